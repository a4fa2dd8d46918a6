"""Structures of elements, their exact evaluation, and the methods taught by hand."""
