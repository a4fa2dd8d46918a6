"""Answer forms, and the keeping of what is typed in them. Start reading at ``sheet.py``."""
