"""The methods of lectures 5, 7 and 9, each written out step by step as a ``Working``."""
