"""Exercise 3.4: A steel rope."""

from math import comb

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import added, digits, with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.common import counting_slips, exactly, rarer_counting_slips
from relwidgets.systems.building import m_of_n
from relwidgets.wording import in_words


@sheet.exercise("3.4", "A steel rope", reread=(5, "At least m of n"))
def rope(pick: Pick) -> Exercise:
    m, n = pick("strands", [(2, 4), (2, 5), (3, 5), (3, 6), (4, 6), (4, 7)])
    p = pick("p", [0.9, 0.7, 0.75, 0.8, 0.85])
    system = m_of_n(m, *range(1, n + 1))
    terms = {k: exactly([k], n, p) for k in range(m, n + 1)}
    work = with_values(m=m, n=n, p=p, q=1 - p, r=system.reliability(p))

    def lines() -> str:
        return "\n\n".join(
            rf"$$P({k}) = {comb(n, k)} \cdot {p}^{k} \cdot {digits(1 - p)}^{n - k} = {digits(x)}$$"
            for k, x in terms.items()
        )

    return Exercise(
        f"A steel rope has {n} strands and holds while at least {m} of them do. Each strand holds "
        f"with probability $p = {p}$, independently of the others.",
        Probability(
            "What is the probability that the rope holds?",
            system.reliability(p),
            mistakes=[
                Mistake(system.unreliability(p), "Q for R"),
                *(Mistake(x.value(m, n, p), x.name, x.message) for x in counting_slips()),
            ],
            rarer=[*(Mistake(x.value(m, n, p), x.name, x.message) for x in rarer_counting_slips())],
            hints=[
                "With which numbers of sound strands does the rope hold?",
                rf"Add $\binom{{{n}}}{{k}} p^k (1-p)^{{{n}-k}}$ for $k$ from {m} to {n}, or call "
                "your function from 3.1.",
            ],
            solution=work(
                r"""
                The rope holds with @counts sound strands. Exactly $k$ of the @n hold with the
                probability $P(k) = \binom{@n}{k} p^k q^{@n-k}$, where $q = 1 - p = @q$ and the
                binomial coefficient counts the ways to choose them:

                @lines

                These cases exclude one another, so they add:
                $$R = @terms = @r$$
                """,
                counts=in_words(terms).replace("and", "or"),
                lines=lines,
                terms=added(terms.values()),
            ),
        ),
        figure=system,
        tutor={"system": system, "p": p},
        topic="m_of_n",
        like="alike",
    )
