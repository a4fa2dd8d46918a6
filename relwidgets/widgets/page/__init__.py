"""What the forms, the tutor and the editor share: a card on the page, and keeping what is done."""

import threading

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
LOCK = threading.RLock()
"""Held by whatever changes a widget's state: its callback may run beside a cell, in a thread."""
