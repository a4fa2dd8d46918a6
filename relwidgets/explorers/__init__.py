"""The live figures, one topic a file."""
