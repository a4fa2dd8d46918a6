"""Exercise 3.7: Chains of diodes."""

from math import prod

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.diodes import mode_forgotten, two_states_assumed
from relwidgets.course.sheets.phrasing import multiplied, table, with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.sheet_3.circuits import DIODE, MODES_SWAPPED, SWAPPED_DIODES
from relwidgets.course.sheets.structures import SWAPPED, drawn, swapped
from relwidgets.course.sheets.usual import (
    added_for_union,
    both_modes_multiplied,
    working_for_not_failed,
)
from relwidgets.systems.building import parallel, series
from relwidgets.wording import in_words


@sheet.exercise("3.7", "Chains of diodes", reread=(8, "Any structure"))
def diode_chains(pick: Pick) -> Exercise:
    lengths = pick("chains", [(5, 4, 2), (4, 3, 2), (5, 3, 2), (3, 2, 2), (4, 2), (5, 4, 3, 2)])
    q_p = pick("q_p", [0.2, 0.15, 0.25])
    q_z = pick("q_z", [0.05, 0.08, 0.1])
    chains = [[f"{row}{i + 1}" for i in range(n)] for row, n in zip("ABCD", lengths, strict=False)]
    system = parallel(*map(series, chains))
    true, exchanged = system.three_state(q_z, q_p), system.three_state(q_p, q_z)
    dual = swapped(system).three_state(q_z, q_p)
    opens, shorts = [1 - (1 - q_p) ** n for n in lengths], [q_z**n for n in lengths]
    work = with_values(q_p=q_p, q_z=q_z, open=true.open, short=true.short, r=true.reliability)
    p = 1 - q_z - q_p

    def by_chain(heading: str, values: list[float]) -> str:
        return table(["Chain", "Diodes $n$", heading], zip("ABCD", lengths, values, strict=False))

    return Exercise(
        f"Chains of {in_words(lengths)} diodes are joined in "
        f"parallel. {DIODE} Here $q_p = {q_p}$ and $q_z = {q_z}$.",
        Probability(
            "Find $Q_p$, the probability that the circuit is open.",
            true.open,
            mistakes=[
                Mistake(exchanged.open, MODES_SWAPPED),
                Mistake(dual.open, SWAPPED, SWAPPED_DIODES.format("open")),
            ],
            rarer=[
                working_for_not_failed(prod(1 - p**n for n in lengths)),
                Mistake(
                    true.short,
                    "short and open swapped",
                    "That is the circuit's other way of failing.",
                ),
                Mistake(
                    q_p ** sum(lengths),
                    "every diode needed",
                    "One open diode is enough to open its chain.",
                ),
                Mistake(
                    1 - (1 - q_p) ** sum(lengths),
                    "chains put in series",
                    "One open chain does not open the circuit.",
                ),
                Mistake(sum(opens), "probabilities added", "Every chain must be open at once."),
                Mistake(
                    prod(1 - x for x in opens),
                    "none for all",
                    "That is the probability that no chain is open.",
                ),
                added_for_union(prod(n * q_p for n in lengths)),
            ],
            hints=[
                "Treat each chain as one three-state element. When is a chain open?",
                "A chain of $n$ is open with probability $1 - (1 - q_p)^n$. The circuit is open "
                "when every chain is.",
            ],
            solution=work(
                r"""
                First replace each chain by one three-state element. A chain is open if at least
                one of its $n$ diodes is, which has the probability $1 - (1 - @q_p)^n$:

                @chains

                The chains are in parallel, so the circuit is open only when every chain is:
                $$Q_p = @factors = @open$$
                """,
                chains=lambda: by_chain("Open", opens),
                factors=lambda: multiplied(opens),
            ),
        ),
        Probability(
            "Find $Q_z$, the probability that it is short.",
            true.short,
            mistakes=[
                Mistake(exchanged.short, MODES_SWAPPED),
                Mistake(dual.short, SWAPPED, SWAPPED_DIODES.format("short")),
            ],
            rarer=[
                added_for_union(sum(shorts)),
                Mistake(
                    max(shorts), "longer chains left out", "That is for the shortest chain alone."
                ),
                Mistake(
                    true.open,
                    "short and open swapped",
                    "That is the circuit's other way of failing.",
                ),
                Mistake(
                    prod(shorts),
                    "every diode needed",
                    "One short chain is enough to short the circuit.",
                ),
                Mistake(
                    1 - (1 - q_z) ** sum(lengths),
                    "one diode shorts its chain",
                    "A chain is short only if all its diodes are.",
                ),
            ],
            hints=[
                "When is a chain short? How many short chains make the circuit short?",
                "A chain of $n$ is short with probability $q_z^n$. Find the probability that no "
                "chain is, and take it from 1.",
            ],
            solution=work(
                r"""
                A chain is short only if all its $n$ diodes are, which has the probability
                $@q_z^n$:

                @chains

                One short chain is enough to short the circuit, so most of the risk comes from the
                one with the fewest diodes. Find the probability that no chain is short, and take
                it from 1:
                $$Q_z = 1 - @factors = @short$$
                """,
                chains=lambda: by_chain("Short", shorts),
                factors="".join(f"(1 - {q_z}^{n})" for n in lengths),
            ),
        ),
        Probability(
            "Find its reliability $R$.",
            true.reliability,
            mistakes=[
                Mistake(exchanged.reliability, MODES_SWAPPED),
                both_modes_multiplied((1 - true.open) * (1 - true.short)),
                mode_forgotten(1 - true.open),
                two_states_assumed(system.reliability(1 - q_z - q_p)),
            ],
            rarer=[
                mode_forgotten(1 - true.short),
                Mistake(
                    1 - true.open + true.short,
                    "a sign lost",
                    "Both ways of failing must be subtracted from 1.",
                ),
                Mistake(
                    1 - true.open * true.short,
                    "both failures needed",
                    "Either failure is the end, and they cannot happen together.",
                ),
                Mistake(p, "one element for the group", "That is for a single diode."),
            ],
            hints=["The circuit has three states, like a diode.", "$R = 1 - Q_p - Q_z$."],
            solution=work(
                r"""
                Like a diode, the circuit is open, short or working, and never two of these at
                once. So the three probabilities add up to 1. Subtract (a) and (b); multiplying
                $(1 - Q_p)(1 - Q_z)$ would treat the two failures as independent.
                $$R = 1 - Q_p - Q_z = 1 - @open - @short = @r$$
                """
            ),
            follows=lambda a, b: 1 - a - b,
        ),
        figure=drawn(system, symbol="diode"),
        tutor={"system": system, "q_z": q_z, "q_p": q_p, "symbol": "diode"},
        topic="three_state",
        like="deep_groups",
    )
