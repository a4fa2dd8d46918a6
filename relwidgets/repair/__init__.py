"""Spares and repair: standby groups and Markov chains."""
