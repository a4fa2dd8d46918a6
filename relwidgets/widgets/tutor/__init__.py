"""Solving a system step by step, on the student's own route."""

from relwidgets.widgets.tutor.shown import Tutor

__all__ = ["Tutor"]
