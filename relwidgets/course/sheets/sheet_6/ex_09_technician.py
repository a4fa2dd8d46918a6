"""Exercise 6.9: One technician for all."""

from math import comb, perm

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import added, digits, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import binomial_term, ratio_for_share, up_for_down
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.building import m_of_n


def crew_each(value: float) -> Mistake:
    message = "That repairs all failed analysers at once. One technician mends one at a time."
    return Mistake(value, "independent repair assumed", message)


def same_arrows(value: float) -> Mistake:
    message = "With j analysers working, the arrow towards failure has the rate jλ, not λ."
    return Mistake(value, "λ for jλ", message)


@sheet.exercise("6.9", "One technician for all", reread=(13, "The steady state"))
def technician(pick: Pick) -> Exercise:
    m, n = pick("needed of", [(2, 3), (3, 4), (2, 4)])
    up, down = pick("MTTF", [400, 500, 250, 320]), pick("MTTR", [40, 20, 32])
    rho, a = down / up, up / (up + down)
    short = n - m + 1  # the fewest failed analysers that leave too few
    # Each state's probability over that of all working, by the number that have failed.
    shared = [perm(n, k) * rho**k for k in range(n + 1)]
    own = [comb(n, k) * rho**k for k in range(n + 1)]
    flat = [rho**k for k in range(n + 1)]

    def lacking(weights: list[float], failed: int = short) -> float:
        return sum(weights[failed:]) / sum(weights)

    def balances() -> str:
        return "\n\n".join(
            rf"$$P_{j - 1} = {j if j > 1 else ''}\rho\,P_{j} = {digits(ratio)}\,P_{n}$$"
            for j, ratio in zip(range(n, 0, -1), shared[1:], strict=True)
        )

    def enough() -> str:
        return " + ".join(binomial_term(n, n - k, a) for k in range(short))

    system, alone, u = m_of_n(m, *range(1, n + 1)), 1 - lacking(own), lacking(shared)
    work = with_values(n=n, m=m, up=up, down=down, rho=rho, a=a, first=1 / sum(shared))
    return Exercise(
        f"A laboratory has {n} blood analysers, and keeps up with its work while at least {m} are "
        f"up. Each one that is up runs, whatever the others do, with an MTTF of {up} h. The work "
        f"of one repair takes a mean of {down} h. Both times are exponential, and all questions "
        "are about the long run.",
        Probability(
            "Suppose that each analyser has a technician of its own. Find the probability that "
            "the laboratory keeps up.",
            alone,
            mistakes=[
                up_for_down(1 - alone),
                Mistake(own[n - m] / sum(own), "exactly m for at least m"),
            ],
            rarer=[
                Mistake(a**n, "redundancy left out", "That needs every analyser to be up."),
                Mistake(1 - (1 - a) ** n, "parallel for m of n", "One analyser is not enough."),
                Mistake(a, "one unit for the group", "That is the availability of one analyser."),
                ratio_for_share(
                    sum(comb(n, k) * rho**k * (1 - rho) ** (n - k) for k in range(short))
                ),
                Mistake(1 - u, "one crew for several", "Here no analyser waits for its repair."),
            ],
            hints=[
                "With a technician each, the analysers are independent. Find one's availability.",
                f"Put that in place of $p$ in the binomial sum for at least {m} of {n}.",
            ],
            reread=(13, "Independent repair"),
            solution=work(
                r"""
                With a technician each, the analysers are independent. Each is up with probability
                $@up/(@up + @down) = @a$, and at least @m of the @n must be:
                $$A = @terms$$
                $$A = @alone$$
                """,
                terms=enough,
                alone=alone,
            ),
        ),
        Probability(
            "In fact there is one technician, who repairs one analyser at a time. Find the "
            "probability that all the analysers are up.",
            1 / sum(shared),
            mistakes=[same_arrows(1 / sum(flat))],
            rarer=[
                crew_each(a**n),
                Mistake(
                    1 / sum(shared[: short + 1]),
                    "a state left out",
                    "Analysers go on running, and failing, when too few are up.",
                ),
                Mistake(1 / sum(shared[:-1]), "a state left out", "All of them may be down, too."),
                crew_each((1 - rho) ** n),
                added_for_union(1 - n * (1 - a)),
                Mistake(1 / sum(shared[1:]), "a state left out", "The sum includes all up, too."),
                Mistake(1 - n * rho, "not normalised", "All the states' probabilities sum to 1."),
                Mistake(
                    1 / sum(perm(n, k) / rho**k for k in range(n + 1)),
                    "λ and μ swapped",
                    "Rates are one over the mean times, so λ/μ = MTTR/MTTF.",
                ),
            ],
            hints=[
                rf"Draw the states {n} to 0. From state $j$, failures lead on at $j\lambda$. Every "
                r"arrow back has the rate $\mu$.",
                rf"Balance the flows between neighbours to write every $P_j$ as a multiple of "
                f"$P_{n}$. They sum to 1.",
            ],
            solution=work(
                r"""
                Let the state $j$ be the number that are up. Between neighbours the flows balance,
                $j\lambda P_j = \mu P_{j-1}$. With $\rho = \lambda/\mu = @down/@up = @rho$,

                @balances

                The probabilities sum to 1, so
                $$P_@n = \frac{1}{@weights} = @first$$
                """,
                balances=balances,
                weights=lambda: added(shared),
            ),
        ),
        Probability(
            "With that one technician, find the probability that the laboratory does not keep up.",
            u,
            mistakes=[up_for_down(1 - u), crew_each(1 - alone)],
            rarer=[
                same_arrows(lacking(flat)),
                crew_each(a**n * sum(shared[short:])),
                Mistake(lacking(shared[:-1]), "a state left out", "All of them may be down, too."),
                Mistake(
                    perm(n, short) * (1 - a) ** short,
                    "approximation for the exact value",
                    "That is only the leading term for quick repairs. Add up the states.",
                ),
                Mistake(shared[short] / sum(shared), "a state left out", "Still fewer may be up."),
                Mistake(lacking(shared, n), "parallel for m of n", "One analyser is not enough."),
                Mistake(
                    lacking(shared, short - 1), "a state too many", f"With {m} up, it keeps up."
                ),
                Mistake(
                    sum(shared[short:]), "not normalised", "Those are ratios to the first state."
                ),
                Mistake(
                    lacking(shared, 1), "redundancy left out", "It can do without one analyser."
                ),
            ],
            hints=[
                "In which states are too few analysers up?",
                f"Add the multiples of $P_{n}$ that you found for them, and multiply by (b).",
            ],
            solution=work(
                r"""
                The laboratory falls behind in the states with fewer than @m up. That is likelier
                than with a technician each, because failed analysers now queue. With the ratios
                of (b),
                $$U = @states = (@weights) \cdot @first = @u$$
                """,
                states=" + ".join(f"P_{j}" for j in range(m - 1, -1, -1)),
                weights=lambda: added(shared[short:]),
                u=u,
            ),
            follows=lambda b: b * sum(shared[short:]),
        ),
        figure=system,
        tutor={"system": system, "p": a, "title": "The analysers in (a)"},
        topic="availability",
        like="one_crew",
    )
