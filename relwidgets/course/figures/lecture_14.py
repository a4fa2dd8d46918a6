"""Lecture 14: fault trees."""

from typing import Any

import numpy as np

from relwidgets.course.pump import LAWS, valve_modes
from relwidgets.drawing.axis import Axis
from relwidgets.drawing.lettering import chance, number
from relwidgets.drawing.marks import Curve, Mark, Points, Rule
from relwidgets.drawing.panels import Ranking
from relwidgets.drawing.plot import Plot
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.trees.diagram import TreeDiagram
from relwidgets.systems.fault_tree import FaultTree
from relwidgets.systems.gates import AND, AT_LEAST, OR
from relwidgets.widgets.any_tree import clickable_tree, tree_verdict
from relwidgets.widgets.controls import Clicked, Selector, Slider
from relwidgets.widgets.explorer import explorer
from relwidgets.widgets.system_parts import two_state_diagram, two_state_verdict

LIGHT = AND("mains", OR("generator", "relay", name="no backup"), name="no light")
SILENCE = AND(
    OR("buzzer", "supply", name="no sound"), OR("pager", "supply", name="no call"), name="no alarm"
)
STRANDS = ("a", "b", "c", "d")
MAINS, BACKUP = 0.03, 0.069
MISSION, RACING = 2000, 0.1  # hours; the share of a controller's failures that race the motor
VALVES = range(1, 5)


def _rare(event: str, start: float) -> Slider:
    return Slider(f"q_{{{event}}}", "", 1e-4, 0.5, start, log=True)


def _labels(q: dict[str, float]) -> dict[str, str]:
    return {name: number(value, 3) for name, value in q.items()}


@explorer(
    "A voting gate and its block diagram",
    k=Slider("k", "breaks needed", 1, 4, 2, step=1),
    failed=Clicked("broken", STRANDS),
)
def voting_gate(k: int, failed: tuple[str, ...]) -> Scene:
    """On the left, a gate that fires when at least k of four strands have broken. On the right, the
    block diagram of the same rope, which needs 5 − k of them to hold."""
    tree = AT_LEAST(k, STRANDS, name="the rope parts")
    rope = tree.system.simplified()
    return Scene(
        [[clickable_tree(tree, failed, height=210), two_state_diagram(rope, failed, height=210)]],
        {
            "the gate": {1: "OR", 4: "AND"}.get(k, f"at least {k} of 4 fail"),
            "the diagram": {1: "series", 4: "parallel"}.get(k, f"at least {5 - k} of 4 work"),
            "as drawn, the rope": two_state_verdict(rope, failed),
        },
    )


@explorer(
    "One supply under two gates",
    supply=_rare("supply", 0.01),
    own=Slider("q", "buzzer, and pager", 0.005, 0.5, 0.02, log=True),
    failed=Clicked("occurred", SILENCE.events),
)
def repeated_event(supply: float, own: float, failed: tuple[str, ...]) -> Scene:
    """The tree of an alarm whose two channels share a supply. Beside it, the probability of no
    alarm against that of the supply's failure: the exact curve lies above the one found gate by
    gate."""

    def q(supply: Any) -> dict[str, Any]:
        return {"buzzer": own, "pager": own, "supply": supply}

    exact, naive = SILENCE.probability(q(supply)), SILENCE.gate_by_gate(q(supply))
    marks: list[Mark] = [
        Curve(lambda x: SILENCE.probability(q(x)), label="exact"),
        Curve(
            lambda x: SILENCE.gate_by_gate(q(x)), dash="dashed", colour="red", label="gate by gate"
        ),
        Points(supply, exact),
        Points(supply, naive, "ring", colour="red"),
    ]
    axes = Axis("q_{supply}", 1e-4, 0.5, log=True), Axis("Q", 1e-5, 1, log=True)
    tree = clickable_tree(SILENCE, failed, labels=_labels(q(supply)), height=280)
    return Scene(
        [[tree, Plot(*axes, marks, 280)]],
        {
            "exact Q": chance(exact),
            "gate by gate": chance(naive),
            "too low by a factor of": number(exact / naive, 3),
            "as drawn, the top event": tree_verdict(SILENCE, failed),
        },
    )


@explorer("How rare is rare?", q=Slider("q", "each event", 0.01, 1, 0.05))
def rare_events(q: float) -> Scene:
    """The probability of no light when all three events have the probability q. The rare-event sum
    hugs the exact curve while q is small, then rises above it and passes 1."""
    exact, total = LIGHT.probability(q), LIGHT.rare_event_sum(q)
    marks: list[Mark] = [
        Rule(y=1, dash="dotted"),
        Curve(LIGHT.probability, label="exact"),
        Curve(LIGHT.rare_event_sum, dash="dashed", colour="red", label="rare-event sum"),
        Points(q, exact),
        Points(q, total, "ring", colour="red"),
    ]
    excess: list[Mark] = [
        Curve(_excess, np.linspace(0.001, 1, 200), colour="red"),
        Points(q, _excess(q), "ring", colour="red"),
    ]
    across = Axis("q of each event", 0, 1)
    left = Plot(across, Axis("Q", 0, 2), marks, 270)
    return Scene(
        [[left, Plot(across, Axis("the sum is too high by, %", 0, 100), excess, 270)]],
        {
            "exact Q": chance(exact),
            "rare-event sum": number(total),
            "too high by": f"{number(_excess(q), 3)}%",
        },
    )


def _excess(q: Any) -> Any:
    return 100 * (LIGHT.rare_event_sum(q) / LIGHT.probability(q) - 1)


@explorer(
    "Which event matters most",
    mains=_rare("mains", MAINS),
    generator=_rare("generator", 0.02),
    relay=_rare("relay", 0.05),
)
def event_importance(mains: float, generator: float, relay: float) -> Scene:
    """Two rankings of the three events behind a dark theatre: by Birnbaum's importance, and by the
    share of the risk that would go if the event were ruled out."""
    q = {"mains": mains, "generator": generator, "relay": relay}
    top, slopes = LIGHT.probability(q), LIGHT.importance(q)
    shares = {name: slopes[name] * q[name] / top for name in q}
    return Scene(
        [[Ranking("importance I", slopes, 130), Ranking("criticality I·q/Q", shares, 130)]],
        {"Q": chance(top), "Q with a perfect relay": chance(LIGHT.probability(q | {"relay": 0}))},
    )


def _with_fuel(sets: int, fuel: float) -> tuple[FaultTree, dict[str, float]]:
    """Each backup set fails with the probability BACKUP in all, of which bad fuel is one cause."""
    own = {f"set {k + 1}": 1 - (1 - BACKUP) / (1 - fuel) for k in range(sets)}
    backup = OR("bad fuel", AND(list(own)) if sets > 1 else "set 1", name="no backup")
    return AND("mains", backup, name="no light"), own | {"mains": MAINS, "bad fuel": fuel}


@explorer(
    "Backup sets that share a fuel tank",
    sets=Slider("n", "backup sets", 1, 4, 2, step=1),
    fuel=Slider("c", "bad fuel", 0, 0.02, 0.01, step=0.001),
)
def shared_fuel(sets: int, fuel: float) -> Scene:
    """The tree of the theatre's light with bad fuel as an event of its own. Beside it, the risk
    against the number of backup sets levels off, where independent sets would go on lowering it."""
    counts = np.arange(1, 5)
    risks = [tree.probability(q) for tree, q in (_with_fuel(n, fuel) for n in counts.tolist())]
    marks: list[Mark] = [
        Curve(risks, counts, label="one tank"),
        Curve(MAINS * BACKUP**counts, counts, "dashed", colour="red", label="independent"),
        Points(sets, risks[sets - 1]),
    ]
    axes = Axis("backup sets n", 0.7, 4.3, whole=True), Axis("Q", 1e-7, 1e-2, log=True)
    tree, q = _with_fuel(sets, fuel)
    return Scene(
        [[TreeDiagram(tree, labels=_labels(q), height=310), Plot(*axes, marks, 310)]],
        {
            "Q": chance(risks[sets - 1]),
            "Q if independent": chance(MAINS * BACKUP**sets),
            "the cut {mains, bad fuel}": chance(MAINS * fuel),
        },
    )


def _harms(valves: int) -> dict[str, tuple[FaultTree, dict[str, float]]]:
    """The two trees of lecture 11's prototype, each with its events' probabilities."""
    part = {name: law.unreliability(MISSION) for name, law in LAWS.items()}
    q_z, q_p = valve_modes(MISSION)
    sensors = dict.fromkeys(("S1", "S2", "S3"), part["sensor"])
    stuck = {f"V{k} open": q_z for k in VALVES[:valves]}
    blocked = {f"V{k} shut": q_p for k in VALVES[:valves]}
    blind = AT_LEAST(2, list(sensors), name="sensors lost")
    runaway = AND("racing", blind, name="unseen runaway")
    overdose = OR(AND(list(stuck), name="free flow"), runaway, name="overdose")
    power = AND("mains", "battery", name="no power")
    blockage = OR(list(blocked), name="blockage")
    no_dose = OR(power, "controller", blind, "motor", blockage, name="no dose")
    q = part | sensors | stuck | blocked | {"racing": RACING * part["controller"]}
    return {tree.name: (tree, {x: q[x] for x in tree.events}) for tree in (overdose, no_dose)}


@explorer(
    "Two harms of one pump",
    harm=Selector("top event", ("overdose", "no dose")),
    valves=Slider("n", "valves in a row", VALVES[0], VALVES[-1], 1, step=1),
    failed=Clicked("occurred", sorted({x for _, q in _harms(VALVES[-1]).values() for x in q})),
)
def pump_harms(harm: str, valves: int, failed: tuple[str, ...]) -> Scene:
    """The infusion pump's fault tree for an overdose, or for no dose. The valves meet in an AND
    gate in the first tree, and in an OR gate in the second."""
    harms = _harms(valves)
    tree, q = harms[harm]
    return Scene(
        [clickable_tree(tree, failed, labels=_labels(q), height=310)],
        {
            **{f"Q of {name}": chance(x.probability(own)) for name, (x, own) in harms.items()},
            "single points of failure": str(sum(len(cut) == 1 for cut in tree.minimal_cuts())),
            "as drawn, the top event": tree_verdict(tree, failed),
        },
    )
