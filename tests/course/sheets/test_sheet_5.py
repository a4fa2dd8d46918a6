"""Sheet 5: the shown slips, the ties, and the open design."""

from fractions import Fraction
from itertools import product

import pytest

import relwidgets as rw
from relwidgets.course.pump import ROOM
from relwidgets.course.sheets import slips
from relwidgets.course.sheets.loader import load
from relwidgets.course.sheets.pump_brief import Brief
from relwidgets.course.sheets.sheet_5.ex_13_design import BRIEFS
from relwidgets.course.sheets.structures import bridge

P = dict(zip("12345", (0.9, 0.8, 0.75, 0.6, 0.7), strict=True))
LAMPS = dict(zip("abc", map(rw.Exponential, (1, 2, 4)), strict=True))
CALCULATIONS = [
    (slips.wear, (2e-9, 2), slips.WEAR, rw.Rayleigh(2e-9).unreliability(17520)),
    (slips.paths, (0.8, 0.6, 0.55), slips.PATHS, 0.8 * (1 - 0.4 * 0.45)),
    (slips.diodes, (0.15, 0.2), slips.DIODES, 0.8**3 - 0.15**3),
    (slips.bridge, (P,), slips.BRIDGE, bridge(1, 2, 3, 4, 5).reliability(P)),
    (slips.mean_life, ((1, 2, 4),), slips.MEAN_LIFE, rw.parallel(*LAMPS).lifetime(LAMPS).mttf()),
]


def design(*counts):
    return dict(zip(ROOM, counts, strict=True))


@pytest.mark.parametrize(("calculate", "data", "known", "right"), CALCULATIONS)
def test_a_slip_first_shows_in_its_own_line(calculate, data, known, right):
    sound, result = calculate(*data, "")
    assert result == pytest.approx(right)
    for name, slip in known.items():
        lines = calculate(*data, name)[0]
        assert [a == b for a, b in zip(lines, sound, strict=True)].index(False) == slip.line - 1


def test_every_tie_is_exact():
    for variant in load(5).exercises["5.3"].variants():
        q_z, q_p = map(Fraction, variant.numbers["modes"].split())
        r = {n: (1 - q_z) ** n - q_p**n for n in range(1, 9)}
        low, high = (n for n in r if r[n] == max(r.values()))
        question = variant.parts["5.3b"]
        assert question.options[question.answer] == f"{low} and {high} equally"


def test_no_count_or_best_buy_hangs_on_rounding():
    for variant in load(5).exercises["5.2"].variants():
        assert 0.05 < rw.break_even_count(**variant.numbers) % 1 < 0.95
    for variant in load(5).exercises["5.10"].variants():
        _, chances, prices = variant.numbers.values()
        p = dict(zip("abcd", chances, strict=True))
        importance = variant.exercise.figure.importance(p)
        gains = [(importance[x] * p[x] * (1 - p[x]) / prices[i], x) for i, x in enumerate(p)]
        (second, _), (first, best) = sorted(gains)[-2:]
        assert best == variant.parts["5.10c"].answer
        assert first > 1.05 * second, variant.numbers


@pytest.mark.parametrize(("id", "given"), [("5.12a", 0.0241), ("5.12b", 0.0113)])
def test_the_lectures_approximation_is_recognised(id, given):
    assert rw.sheet(5, False).judge(id, given).mistake == "βq for the common cause"


def test_q_s_is_explained():
    result = rw.sheet(5, False).judge("5.3a", "q_p^n (1 - q_p) - (1 - q_s)^n q_s")
    assert result.mistake == "the handout's q_s"


@pytest.mark.parametrize("numbers", BRIEFS)
def test_several_designs_pass_and_the_naive_ones_do_not(numbers):
    brief = Brief(*numbers)
    designs = [design(*row) for row in product(*(range(a, b + 1) for a, b in ROOM.values()))]
    pumps = [pump for pump in map(brief.pump, designs) if pump.cost <= brief.budget]
    r = [pump.life.reliability(brief.t) for pump in pumps]
    passing = [pump.counts for pump, x in zip(pumps, r, strict=True) if x >= brief.target]
    assert len(passing) >= 3
    assert not any(map(brief.missed, passing))
    assert min(abs(x - brief.target) for x in r) > 2e-4  # no verdict hangs on rounding
    basic = design(1, 1, 3, 1, 1)
    all_on_one = [basic | {part: most} for part, (_, most) in ROOM.items()]
    lecture, doubled, full = design(2, 1, 4, 2, 2), design(2, 2, 4, 2, 2), design(3, 3, 4, 3, 6)
    assert all(map(brief.missed, [basic, lecture, doubled, full, *all_on_one]))


@pytest.mark.parametrize(
    ("counts", "mistake", "words"),
    [
        ((1, 1, 3, 1, 1), "target missed", ["misses the target", "within the budget"]),
        ((2, 2, 4, 2, 2), "over budget", ["€15 too much", "reaches the target"]),
        ((3, 3, 2, 1, 1), "over budget", ["misses the budget", "misses the target"]),
        ((2, 1, 4, 2, 2), "common causes ignored", ["misses the target", "independent"]),
        ((2, 1, 4, 2, 4), "too many valves", ["misses the target", "more harm"]),
    ],
)
def test_feedback_names_the_limit(counts, mistake, words):
    result = rw.sheet(5, False).judge("5.13", design(*counts))
    assert (result.status, result.mistake) == ("wrong", mistake)
    assert all(word in result.message for word in words)


@pytest.mark.parametrize(
    "given",
    [
        design(2, 1, 4, 3, 2),
        {"Batteries": 3, "controllers": 1.0, "sensors": 4, "Motor": 2, "valves": 2},
        "battery=3, controller=1, sensor=4, motor=2, valve=2",
        str(design(3, 1, 4, 2, 2)),
        "battery 3, controller 1, sensor 4, motor 2, valve 2",
        "3 batteries, 1 controller, 4 sensors, 2 motors and 2 valves.",
        "Battery 3,controller 1;sensor x4 motor 2 valve 2",
    ],
)
def test_a_design_as_students_type_it(given):
    assert rw.sheet(5, False).judge("5.13", given)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"motor": 2}, "no number for battery"),
        (design(3, 1, 4, 2, 10**9), "from 1 to 6"),
        (design(3, 1, 4, 1.5, 2), "whole number"),
        (design(3, 1, 4, 2, 2) | {"common_cause": 0}, "not “common_cause”"),
        (design(3, 1, 4, 2, 2) | {"motors": 3}, "twice"),
        ([3, 1, 4, 2, 2], "in the form"),
        ("battery 3 or 2, controller 1, sensor 4, motor 2, valve 2", "not “or”"),
        ("battery 3, controller, sensor 4 1, motor 2, valve 2", "in the form"),
        ("battery -3, controller 1, sensor 4, motor 2, valve 2", "from 0 to 3"),
    ],
)
def test_what_is_no_design(given, words):
    result = rw.sheet(5, False).judge("5.13", given)
    assert result.status == "unreadable"
    assert words in result.message
