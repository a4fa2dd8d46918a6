"""Endless practice: making problems, choosing the next, and the card. Start at ``topic.py``."""
