"""Grading saved notebooks without running them.

``sources`` finds the files, ``reading`` takes the answers out of one, and ``marking`` judges them.
``identity`` and ``borrowing`` raise flags, ``batch`` joins these steps, and ``results`` writes.
"""
