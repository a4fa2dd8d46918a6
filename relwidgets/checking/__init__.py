"""Reading answers, judging them, and saying what went wrong."""
