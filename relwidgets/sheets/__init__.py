"""The exercises, one sheet a file."""
