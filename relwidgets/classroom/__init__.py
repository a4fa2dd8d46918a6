"""The workbook in use: building it, handing it out, and grading what comes back."""
