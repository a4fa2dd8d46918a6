"""What the figures of lecture 14 draw, and the figures in its prose, against formulas."""

from math import exp, prod

import pytest

from relwidgets.course.figures.lecture_14 import _harms
from tests.course.figures.test_drawn_curves import figures, holds, plots


@pytest.mark.parametrize("k", [1, 2, 3, 4])
def test_the_gate_fires_as_the_diagram_stops(k):
    figure = figures.voting_gate(k=k)
    for broken, strand in enumerate("abcd", 1):
        figure.click(strand)
        [[tree, blocks]] = figure.scene.grid()
        whole = [x for x in "abcd" if x not in blocks.states]
        assert tree.tree.occurs(tree.occurred) == (broken >= k) != blocks.system.works(whole)


def test_repeated_event():
    curves = [lambda s: s + (1 - s) * 0.1**2, lambda s: (1 - 0.9 * (1 - s)) ** 2]
    holds(*plots(figures.repeated_event(own=0.1, supply=0.003)), "Q", curves)
    assert list(figures.repeated_event().scene.results.values())[:3] == [
        "0.0104",
        "0.000888",
        "11.7",
    ]


def test_rare_events():
    left, right = plots(figures.rare_events(q=0.18))
    holds(left, "Q", [lambda q: 2 * q**2 - q**3, lambda q: 2 * q**2])
    holds(right, "too high", [lambda q: 100 * q / (2 - q)])


@pytest.mark.parametrize("mains", [0.03, 0.003])
def test_event_importance(mains):
    [[slopes, shares]] = figures.event_importance(mains=mains).scene.grid()
    expected = {"mains": 0.069, "generator": mains * 0.95, "relay": mains * 0.98}
    assert slopes.values == pytest.approx(expected)
    assert shares.values == pytest.approx({"mains": 1, "generator": 19 / 69, "relay": 49 / 69})


@pytest.mark.parametrize(
    ("sets", "c", "quoted"),
    [(1, 0.01, 0.00207), (2, 0.01, 41e-5), (3, 0.01, 31e-5), (2, 0.005, 27e-5)],
)
def test_shared_fuel(sets, c, quoted):
    figure = figures.shared_fuel(sets=sets, fuel=c)
    own = (0.069 - c) / (1 - c)
    holds(*plots(figure), "Q", [lambda n: 0.03 * (c + (1 - c) * own**n), lambda n: 0.03 * 0.069**n])
    assert round(float(figure.scene.results["Q"]), 5) == quoted


@pytest.mark.parametrize(
    ("n", "quoted"),
    [(1, (0.039, 0.123)), (2, (0.0016, 0.131)), (3, (0.0001, 0.14)), (4, (0.000044, 0.148))],
)
def test_the_pumps_two_harms(n, quoted):
    sensor, valve = 0.05 * exp(-4) + 0.95 * exp(-0.04), 1 - exp(-0.05)
    sensors, power = 3 * sensor**2 - 2 * sensor**3, 1 - (1 - exp(-0.1)) * (1 - exp(-0.2))
    overdose = 1 - (1 - (0.8 * valve) ** n) * (1 - 0.1 * (1 - exp(-0.02)) * (1 - sensors))
    no_dose = 1 - prod([power, exp(-0.02), sensors, exp(-0.0625), (1 - 0.2 * valve) ** n])
    assert (float(f"{overdose:.2g}"), round(no_dose, 3)) == quoted
    for harm, expected in {"overdose": overdose, "no dose": no_dose}.items():
        [[drawn]] = figures.pump_harms(harm=harm, valves=n).scene.grid()
        assert drawn.tree.probability(_harms(n)[harm][1]) == pytest.approx(expected)
        labelled = {name: float(label) for name, label in drawn.labels.items()}
        assert drawn.tree.probability(labelled) == pytest.approx(expected, rel=0.005)
