"""Lifetime laws, and how to fit them to failure data."""
