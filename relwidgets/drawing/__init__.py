"""Plots and block diagrams in one style."""
