"""Grading saved notebooks without running them.

``sources`` finds the files, ``reading`` takes the answers out of one, and ``marking`` judges them.
``layouts`` recognises the download, ``evidence`` weighs whom one file points to, and ``identity``
settles the class, with the teacher's ``decisions``. ``batch`` joins the steps; ``results`` writes.
"""
