"""Exercise 4.10: Where to put the spares."""

from math import prod

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import multiplied, table, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.structures import SWAPPED, drawn
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.building import series


@sheet.exercise("4.10", "Where to put the spares", reread=(9, "Where to put redundancy"))
def spares(pick: Pick) -> Exercise:
    p = {
        "probe": pick("probe", [0.8, 0.7, 0.75]),
        "cable": pick("cable", [0.9, 0.85, 0.65]),
        "monitor": pick("monitor", [0.95, 0.92, 0.98]),
    }
    chain = series(*p)
    doubled = {name: 1 - (1 - value) ** 2 for name, value in p.items()}
    each, whole = chain.reliability(doubled), 1 - chain.unreliability(p) ** 2
    *worse, best = sorted(chain.reliability(p | {name: doubled[name]}) for name in p)
    level = "That is for the other design. Can a part of one chain work with parts of the other?"
    one, weakest = chain.reliability(p), min(p, key=p.__getitem__)
    work = with_values(one=one, weakest=weakest, chain=multiplied(p.values()))
    alone = Mistake(one, "spares left out", "That is for one oximeter, with no spare.")
    twice = Mistake(one**2, SWAPPED, "That needs every spare to work too. One of a pair is enough.")
    return Exercise(
        "A pulse oximeter is a probe, a cable and a monitor in series, with the reliabilities "
        f"{', '.join(map(str, p.values()))}, in that order. A spare is like the part that it "
        "backs up, and runs in parallel. All parts are independent.",
        Probability(
            "Find $R$ when a second complete oximeter is put beside the first.",
            whole,
            mistakes=[Mistake(each, "element and chain redundancy swapped", level)],
            rarer=[
                alone,
                twice,
                added_for_union(2 * one),
                Mistake(
                    1 - one**2,
                    "p for q",
                    "Multiply the chains' probabilities of failing, not of working.",
                ),
            ],
            hints=["Draw the diagram.", "Reduce each chain first, then the two in parallel."],
            solution=work(
                r"""
                One oximeter is three parts in series:
                $$R_1 = @chain = @one$$
                The two complete chains are in parallel, so the measurement is lost only when both
                have failed:
                $$R = 1 - (1 - @one)^2 = @r$$
                """,
                r=whole,
            ),
        ),
        Probability(
            "Find $R$ when instead each of the three parts has its own spare beside it.",
            each,
            mistakes=[Mistake(whole, "element and chain redundancy swapped", level)],
            rarer=[
                alone,
                twice,
                Mistake(
                    prod(1 - x**2 for x in p.values()),
                    "p for q",
                    "A pair fails with (1 − p)², not with p².",
                ),
                Mistake(
                    1 - prod(1 - x for x in doubled.values()),
                    SWAPPED,
                    "All three pairs are needed.",
                ),
                Mistake(best, "one spare only", "That gives only one part its spare."),
                added_for_union(sum(doubled.values()) - 2),
            ],
            hints=["Draw the diagram.", "Reduce each pair first, then the three in series."],
            solution=work(
                r"""
                Each part and its spare are a parallel pair, with the reliability $1 - (1 - p)^2$:

                @pairs

                The three pairs are in series. Either probe can work with either cable and either
                monitor, which is why this beats a second whole chain:
                $$R = @factors = @r$$
                """,
                pairs=lambda: table(
                    ["Part", "Alone", "With its spare"], [(x, p[x], doubled[x]) for x in p]
                ),
                factors=multiplied(doubled.values()),
                r=each,
            ),
        ),
        Probability(
            "There is money for one spare part only. What is the highest $R$ that it can buy?",
            best,
            mistakes=[
                Mistake(r, "spare in the wrong place", "The spare can do more good elsewhere.")
                for r in worse
            ],
            rarer=[
                alone,
                Mistake(
                    doubled[weakest],
                    "pair for the system",
                    "That is for the pair alone. The other parts are still needed.",
                ),
                Mistake(
                    one / p[weakest],
                    "spare taken as perfect",
                    "The part and its spare can both fail.",
                ),
                Mistake(one * p[weakest], SWAPPED, "The spare is in parallel with its part."),
                *(
                    Mistake(r, "too many spares", "That takes three spare parts.")
                    for r in (each, whole)
                ),
            ],
            hints=[
                "By what factor does a spare raise the reliability of one part?",
                "It turns $p$ into $p\\,(2 - p)$. Choose the part with the largest factor.",
            ],
            solution=work(
                r"""
                A spare turns a part's $p$ into $1 - (1 - p)^2 = p\,(2 - p)$, and so multiplies
                the chain's reliability by $2 - p$. That factor is largest for the weakest part,
                the @weakest. Without a spare the chain has
                $$R_1 = @chain = @one$$
                and with one for the @weakest,
                $$R = @one \cdot (2 - @p) = @r$$
                """,
                p=p[weakest],
                r=best,
            ),
        ),
        figure=drawn(chain, p),
        tutor={"system": chain, "p": p, "title": "One oximeter, the first step of (a)"},
        topic="reduction",
    )
