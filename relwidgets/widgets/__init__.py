"""The machinery of everything live: figures, answer forms, the tutor and the editor."""
