"""What a lecturer edits: the figures, the exercises, the pump and the data sets."""
