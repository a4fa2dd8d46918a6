"""The worked solution of exercise 5.13: the pump, stage by stage and purchase by purchase."""

from math import prod

from relwidgets.course.pump import LAWS, PRICES, ROOM, InfusionPump, ValveChain
from relwidgets.course.sheets.phrasing import multiplied, table, with_values
from relwidgets.course.sheets.pump_brief import Brief
from relwidgets.lifetimes.families import Weibull

Counts = dict[str, int]
Stages = dict[str, dict[int, float]]  # by part and by how many of it there are

SOLUTION = r"""
    The pump is five stages in series, so $R$ is a product of five numbers, and each choice
    changes only one of them. At @t h, single parts have these reliabilities $p$:

    @parts

    Copies share a common cause with $\beta = @beta$. Write $x = p^{1-\beta}$. Then $n$ copies give
    $$\text{in parallel: } p^\beta\,[1 - (1 - x)^n]$$
    $$\text{sensors, two needed: } p^\beta\,[1 - (1 - x)^n - nx(1 - x)^{n-1}]$$
    $$\text{valves: } e^{-\beta\lambda t}\,[(1 - q_p)^n - q_z^n]$$
    where $\lambda = \lambda_z + \lambda_p$ is a valve's total rate. It fails on its own with
    probability $1 - e^{-(1-\beta)\lambda t}$, which $q_z$ and $q_p$ share in the ratio
    $\lambda_z : \lambda_p$. The batteries are in parallel with the mains. So the stages are:

    @stages

    Start from the prototype. Each time, buy the part that gains the most per euro, of those
    that the budget of €@budget still allows:

    @purchases

    @outcome It costs €@cost, and has
    $$R = @factors = @r$$
    That reaches the target of $@target$. Other designs may pass too; this one is

    @design
    """


def designed(brief: Brief) -> str:
    laws = {**LAWS, "motor": Weibull.from_scale(2, brief.eta)}
    p = {part: law.reliability(brief.t) for part, law in laws.items()}
    stages = _stages(brief, p)
    bought = _purchases(brief, stages)
    design, outcome = bought[-1][1], "The last row is good enough."
    if _reliability(stages, design) < brief.target:
        design = brief.example()
        outcome = (
            "The money has run out just short of the target, so trade purchases, by the table of "
            f"stages. One trade that works leads to {_typed(design)}."
        )
    most = range(1, 5)
    return with_values(
        t=brief.t,
        beta=brief.common_cause,
        budget=brief.budget,
        target=brief.target,
        parts=table(list(p), [list(p.values())]),
        stages=table(
            ["Stage", *(f"$n = {n}$" for n in most)],
            [
                (
                    part.replace("battery", "mains and battery"),
                    *(stages[part].get(n, "") for n in most),
                )
                for part in ROOM
            ],
        ),
        purchases=table(
            ["Step", "Cost, €", "$R$"],
            [(step, brief.pump(x).cost, _reliability(stages, x)) for step, x in bought],
        ),
        outcome=outcome,
        cost=brief.pump(design).cost,
        factors=multiplied(stages[part][n] for part, n in design.items()),
        r=_reliability(stages, design),
        design=f"`{_typed(design)}`",
    )(SOLUTION)()


def _stages(brief: Brief, p: dict[str, float]) -> Stages:
    beta = brief.common_cause

    def stage(part: str, n: int) -> float:
        if part == "valve":
            return ValveChain(n, beta).reliability(brief.t)
        x = p[part] ** (1 - beta)
        only_one = n * x * (1 - x) ** (n - 1) if part == "sensor" else 0
        copies = p[part] ** beta * (1 - (1 - x) ** n - only_one)
        return 1 - (1 - p["mains"]) * (1 - copies) if part == "battery" else copies

    return {x: {n: stage(x, n) for n in range(low, high + 1)} for x, (low, high) in ROOM.items()}


def _reliability(stages: Stages, counts: Counts) -> float:
    return prod(stages[part][n] for part, n in counts.items())


def _purchases(brief: Brief, stages: Stages) -> list[tuple[str, Counts]]:
    """Each best buy and the design after it, until the target is met or nothing more helps."""
    counts = InfusionPump().counts
    bought = [("the prototype", counts)]
    while _reliability(stages, counts) < brief.target:
        money = brief.budget - brief.pump(counts).cost
        gains = {
            part: (stages[part].get(n + 1, 0) / stages[part][n] - 1) / PRICES[part]
            for part, n in counts.items()
            if PRICES[part] <= money
        }
        if max(gains.values(), default=0) <= 0:
            break
        best = max(gains, key=gains.__getitem__)
        counts = counts | {best: counts[best] + 1}
        bought.append((f"one more {best}", counts))
    return bought


def _typed(counts: Counts) -> str:
    return ", ".join(f"{part} {n}" for part, n in counts.items())
