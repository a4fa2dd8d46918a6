"""A teacher's sheet that lists no mistakes. Each wrong answer is worked out here, by hand."""

import json
import random
from math import exp, gamma, log, log10, sqrt

import pytest

import relwidgets as rw
from relwidgets.checking import Count, Cuts, Exercise, Formula, Number, Paths, Probability, Sheet
from relwidgets.checking.marker import Marker
from relwidgets.course.sheets.loader import builtin_names, load
from tests.checking.written_forms import SLIPS as WRITTEN
from tests.checking.written_forms import STUDENT

sheet = Sheet("lab", "")
ONE_WAY = rw.network(
    {1: ("s", "u"), 2: ("s", "v"), 3: ("u", "v"), 4: ("u", "t"), 5: ("v", "t")}, directed=[3]
)


def either(*chances):
    none = 1
    for chance in chances:
        none *= 1 - chance
    return 1 - none


@sheet.exercise("1", "")
def monitor(pick):
    p = dict(zip("abcde", pick("p", [(0.93, 0.81, 0.72, 0.64, 0.87)]), strict=True))
    system = rw.series("a", rw.parallel("b", rw.series("c", "d")), "e")
    return Exercise(
        "A monitor.",
        Probability("Find R.", system.reliability(p)),
        Probability("Find Q given that b has failed.", system.unreliability(p | {"b": 0})),
        Formula("Find R for any p.", system.reliability, {"p": (0, 1)}),
        figure=system,
    )


@sheet.exercise("2", "")
def bridge(pick):
    p = pick("p", [0.83])
    return Exercise(
        "A bridge.",
        Probability("Find R.", ONE_WAY.reliability(p)),
        Paths("List the paths.", ONE_WAY.minimal_paths()),
        Cuts("List the cuts.", ONE_WAY.minimal_cuts()),
        Formula("Find R.", "2p^2 + p^3 - 3p^4 + p^5", {"p": (0, 1)}),
        figure=ONE_WAY,
    )


@sheet.exercise("3", "")
def pumps(pick):
    a, b, c = pick("a", [2e-5]), pick("b", [3.5e-5]), pick("c", [6e-5])
    years = pick("years", [2])
    system = rw.parallel("x", "y", "z")
    law = system.lifetime(dict(zip("xyz", map(rw.Exponential, (a, b, c)), strict=True)))
    return Exercise(
        f"Pumps fail at {a}, {b} and {c} per hour.",
        Probability(f"Find R after {years} years.", law.reliability(years * 8760)),
        Number("Find the mean life.", law.mttf(), "h"),
        Number("Find the mean life of the same pumps in series.", 1 / (a + b + c), "h"),
        figure=system,
    )


@sheet.exercise("4", "")
def lamp(pick):
    m, eta, beta, days = pick("m", [2.5]), pick("eta", [900]), pick("b", [0.93]), pick("d", [20])
    return Exercise(
        f"A lamp follows a Weibull law with m = {m} and the scale {eta} h.",
        Probability(
            f"Find the chance that it fails in {days} days.", 1 - exp(-((24 * days / eta) ** m))
        ),
        Number(f"When is R = {beta}?", eta * (-log(beta)) ** (1 / m), "h"),
        Number("Find the mean life.", eta * gamma(1 + 1 / m), "h"),
        Formula(
            "Find R if the rate is a + bt.", "exp(-a t - b t^2/2)", dict.fromkeys("abt", (0, 1))
        ),
        Count("How many lamps?", 4),
    )


@sheet.exercise("5", "")
def diodes(pick):
    q_z, q_p = pick("q_z", [0.07]), pick("q_p", [0.12])
    system = rw.parallel(rw.series("a", "b"), "c")
    true = system.three_state(q_z, q_p)
    return Exercise(
        "Diodes fail short or open.",
        Probability("Find R.", true.reliability),
        Probability("Find Q_p.", true.open),
        figure=system,
    )


@sheet.exercise("6", "")
def vote(pick):
    system = rw.m_of_n(3, *"abcde")
    return Exercise(
        "Three of five.",
        Probability("Find R.", system.reliability(0.86)),
        tutor={"system": system, "p": 0.86},
    )


@sheet.exercise("7", "")
def unnamed(pick):
    return in_a_helper(rw.parallel(rw.series(1, 2), 3).reliability({1: 0.91, 2: 0.77, 3: 0.68}))


def in_a_helper(answer):
    return Exercise("The system has no name and no figure.", Probability("Find R.", answer))


LAB = Marker(sheet)
A, B, C, D, E = 0.93, 0.81, 0.72, 0.64, 0.87
P, Q = 0.83, 0.17
RATES = L1, L2, L3 = 2e-5, 3.5e-5, 6e-5
SHORT, OPEN = either(0.07**2, 0.07), either(0.12, 0.12) * 0.12


def pumps_at(t):
    return either(*(exp(-rate * t) for rate in RATES))


SLIPS = [
    ("1a", A * either(B, C * D), "an element left out", "element e"),
    ("1a", A * either(B, C) * E, "an element left out", "element d"),
    ("1a", A * either(B, C, D) * E, "series and parallel swapped", "c and d to be in parallel"),
    ("1a", A * B * C * D * E, "series and parallel swapped", "b, c and d to be in series"),
    ("1a", A * either(1 - B, C * D) * E, "p for q", "element b"),
    ("1a", A * (1 - B) * (1 - C * D) * E, "p for q", "b, c and d"),
    ("1a", either(A * B * E, A * C * D * E), "overlapping paths taken as independent", "paths"),
    ("1a", A * (B + C * D) * E, "probabilities added", "b, c and d"),
    ("1b", 1 - A * C * D, "an element left out", "element e"),
    ("1c", "p(p + p^2 - p^3)", "an element left out", "element a or element e"),
    ("1c", "p^2(1 - q^3)", "series and parallel swapped", "c and d"),
    (
        "2a",
        2 * P**2 + 2 * P**3 - 5 * P**4 + 2 * P**5,
        "a one-way link taken as two-way",
        "element 3",
    ),
    ("2a", either(P**2, P**2, P**3), "overlapping paths taken as independent", "paths"),
    ("2a", 2 * P**2 + P**3 - 3 * P**4, "a term missing", "term"),
    ("2b", "14, 25, 135, 234", "a one-way link taken as two-way", "{2, 3, 4} is not a path"),
    ("2b", "14, 25, 234", "an arrow reversed", "element 3"),
    ("2b", "14, 25", "an element left out", "element 3"),
    ("2b", "12, 45, 15, 234", "paths and cuts swapped", "paths and cuts"),
    ("2c", "12, 45, 135, 234", "a one-way link taken as two-way", "element 3"),
    ("2d", "2p^2 - 3p^4 + p^5", "a term missing", "term"),
    ("2d", "2q^2 + q^3 - 3q^4 + q^5", "p for q", "every element"),
    ("3a", pumps_at(2 * 876), "a factor of ten", "the rates or the time"),
    ("3a", pumps_at(2), "a time unit not converted", "hours and years"),
    ("3a", exp(-sum(RATES) / 3 * 17520), "rates or means combined wrongly", "averaged the rates"),
    ("3a", either(exp(-L1 * 17520), exp(-L3 * 17520)), "an element left out", "element y"),
    ("3b", 1 / L1 + 1 / L2 + 1 / L3, "rates or means combined wrongly", "added the mean lives"),
    (
        "3b",
        1 / L1 + 1 / L2 + 1 / L3 - 1 / (L1 + L2) - 1 / (L2 + L3) + 1 / sum(RATES),
        "a term missing",
        "term",
    ),
    (
        "3c",
        (1 / L1 + 1 / L2 + 1 / L3) / 3,
        "rates or means combined wrongly",
        "averaged the inverses",
    ),
    ("3c", 1 / sum(RATES) / 8760, "a time unit not converted", "hours and years"),
    ("3c", 1 / (L1 + L2), "a number left out", "6e-05"),
    ("4a", 1 - exp(-((20 / 900) ** 2.5)), "a time unit not converted", "hours and days"),
    ("4a", 1 - exp(-((480 / 9000) ** 2.5)), "a factor of ten", "900"),
    ("4a", 1 - 10 ** -((480 / 900) ** 2.5), "log10 for ln", "10 and e"),
    ("4b", 900 * (-log10(0.93)) ** 0.4, "log10 for ln", "log₁₀"),
    ("4b", 900 * (-log(0.07)) ** 0.4, "p for q", "0.93"),
    ("4c", 90 * gamma(1.4), "a factor of ten", "ten"),
    ("4d", "exp(-b t^2/2)", "a term missing", "in an exponent"),
    ("4d", "exp(-at - bt^2)", "a factor missing", "in an exponent"),
    ("4d", "exp(at + bt^2/2)", "a wrong sign", "in an exponent"),
    ("5a", 1 - OPEN, "one failure mode forgotten", "one way"),
    ("5b", either(0.07, 0.07) * 0.07, "q_z and q_p swapped", "q_z and q_p"),
    ("5b", 0.12**2, "an element left out", "element a or element b"),
    ("7", either(0.91, 0.68), "an element left out", "element 2"),
    ("6", 10 * 0.86**3 * 0.14**2, "exactly m for at least m", "exactly"),
    ("6", 10 * 0.86**3 * 0.14**2 + 5 * 0.86**4 * 0.14, "a term missing", "one term"),
]


@pytest.mark.parametrize(("id", "given", "name", "place"), SLIPS)
def test_one_slip_is_found_and_placed(id, given, name, place):
    result = LAB.judge(id, given)
    assert (result.status, result.mistake) == ("wrong", name)
    assert result.advice.startswith("A guess: you may have ")
    assert place in result.advice


def test_an_answer_rounded_to_four_digits_is_still_explained():
    small = [row for row in SLIPS if isinstance(row[1], float) and not 0.99 < row[1] < 1]
    named = [LAB.judge(id, f"{given:.4g}").mistake == name for id, given, name, _ in small]
    assert sum(named) >= 0.9 * len(small)


def test_no_guess_where_two_slips_fit():
    # Exchanging q_z with q_p gives the same R as exchanging series with parallel.
    exchanged = 1 - either(0.12**2, 0.12) - either(0.07, 0.07) * 0.07
    assert LAB.judge("5a", exchanged).mistake is None


def test_no_guess_at_a_count_or_when_none_is_wanted():
    assert LAB.judge("4e", 40).mistake is None
    assert LAB.judge_stored("1a", {"number": SLIPS[0][1]}, guess=False).mistake is None


def test_an_exercise_that_cannot_take_other_numbers_does_no_harm(capsys):
    fussy = Sheet("fussy", "")

    @fussy.exercise("1", "")
    def root(pick):
        x = pick("x", [3.0])
        print("building")
        while x == 0:
            pass
        return Exercise("", Number("", sqrt({3.0: 3.0}[x])))

    marker = Marker(fussy)
    assert marker.judge("1", 10 * sqrt(3)).mistake == "a factor of ten"
    assert capsys.readouterr().out == "building\n"


@pytest.mark.parametrize("digits", [1, 2, 3, 4, 6])
def test_few_random_numbers_get_a_diagnosis(digits):
    """Half are drawn from anywhere, and half from near the answer, where the slips crowd."""
    rng, wrong = random.Random(digits), []
    for marker in LAB, *(Marker(load(name)) for name in builtin_names()):
        for id in marker.ids:
            question = marker.question(id)
            if type(question) not in (Number, Probability):
                continue
            true = float(question.answer)
            for _ in range(10):
                far = rng.random() if question.is_probability else true * 10 ** rng.uniform(-1, 1)
                near = true + rng.uniform(-1, 1) * (
                    min(true, 1 - true) if question.is_probability else true / 2
                )
                results = (marker.judge(id, float(f"{x:.{digits}g}")) for x in (far, near))
                wrong += [result for result in results if result.status == "wrong"]
    assert len(wrong) > 1500
    assert sum(bool(result.mistake) for result in wrong) <= 0.05 * len(wrong)


@pytest.mark.parametrize("digits", [3, 5])
def test_nine_in_ten_real_slips_are_rightly_named(digits):
    """Each row has a part, a wrong answer, the slip that made it, and that slip's name."""
    markers, rows = {name: Marker(load(name), STUDENT) for name in "123456"}, json.loads(WRITTEN)
    right = 0
    for id, given, _, name in rows:
        typed = given if isinstance(given, str) else float(f"{given:.{digits}g}")
        told = markers[id[0]].judge(id, typed).mistake
        assert told in (name, None), (id, typed)
        right += told == name
    assert right >= 0.9 * len(rows)


def test_no_exponent_is_blamed_where_there_is_none():
    assert Marker(load(1), STUDENT).judge("1.3a", "400/332").mistake is None


def test_a_slip_that_gives_the_common_answer_is_still_offered():
    spares = Sheet("spares", "")

    @spares.exercise("1", "")
    def paths(pick):
        system = rw.series("a", rw.parallel(*pick("spares", ["bc", "bcd"])))
        return Exercise("", Paths("", system.minimal_paths()), figure=system)

    markers = (Marker(spares, str(number)) for number in range(20))
    own = next(marker for marker in markers if marker.variant("1").numbers["spares"] == "bcd")
    advice = own.judge("1", "ab, ac").advice
    assert "common numbers" in advice
    assert "left out element d" in advice


@pytest.mark.parametrize("text", ["1e-320", "-5e-324", "1e-305"])
def test_a_vanishingly_small_answer_is_plainly_wrong(text):
    result = Marker(load("0")).judge("0.1", text)
    assert (result.status, bool(result.mistake)) == ("wrong", False)
