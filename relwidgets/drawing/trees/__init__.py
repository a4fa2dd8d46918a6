"""Fault trees: where their gates and events go, and how they look."""
