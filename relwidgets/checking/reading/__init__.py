"""Reading what a student typed. Text is never given to ``eval``, or to sympy, which uses it.

The text is first tidied (``latex``, ``tidy``), and the claim in it is found (``claims``) and held
against the question (``asked``). Then ``quantities``, ``formulas``, ``options`` or ``groups`` reads
it as a number, a formula, an option or sets of elements. ``signs`` and ``words`` hold the
spellings, and ``forks`` sees to it that text with two meanings is read both ways.
"""
