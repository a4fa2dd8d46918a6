"""Exercise 3.1: At least m of n."""

from relwidgets.checking import Exercise, Function, Pick
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import at_least, counting_slips, rarer_counting_slips


@sheet.exercise("3.1", "At least m of n", reread=(5, "At least m of n"))
def m_of_n_function(pick: Pick) -> Exercise:
    inputs = [(3, 5, 0.6), (2, 3, 0.8), (1, 4, 0.3), (4, 4, 0.7), (1, 1, 0.25), (7, 12, 0.55)]
    work = with_values()
    return Exercise(
        "A system has $n$ independent elements, each of which works with probability $p$. It "
        "works while at least $m$ of them do.",
        Function(
            "Write a Python function of `(m, n, p)` that gives the system's reliability with "
            "`return`, not `print`. Write it in the cell below. "
            "(`comb(n, k)` is the binomial coefficient.)",
            at_least,
            inputs,
            mistakes=counting_slips(),
            rarer=rarer_counting_slips(),
            hints=[
                "Start with the probability that exactly $k$ elements work. Which $k$ will do?",
                r"Exactly $k$ work with probability $\binom{n}{k} p^k (1-p)^{n-k}$.",
                "Start from `total = 0`, add one term in each round of "
                "`for k in range(m, n + 1):`, and end with `return total`.",
            ],
            solution=work(
                r"""
                Take one particular set of $k$ elements. The probability that these work and the
                other $n - k$ have failed is $p^k (1-p)^{n-k}$. There are $\binom{n}{k}$ such
                sets, and no two of these states can occur together, so their probabilities add.
                The system works for $k = m$, and for every larger $k$:
                $$R = \sum_{k=m}^{n} \binom{n}{k} p^k (1-p)^{n-k}$$
                Python's `range` stops before its second argument, so the loop must run to `n +
                1`:

                ```python
                from math import comb
                def at_least(m, n, p):
                    total = 0
                    for k in range(m, n + 1):
                        total += comb(n, k) * p**k * (1 - p) ** (n - k)
                    return total
                ```
                """
            ),
        ),
        topic="m_of_n",
        like="alike",
    )
