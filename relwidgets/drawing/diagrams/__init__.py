"""Block diagrams: laying a system out, and drawing it."""
