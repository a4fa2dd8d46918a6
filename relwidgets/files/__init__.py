"""Text encodings and tables, as people save them."""
