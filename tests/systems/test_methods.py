"""What the written methods say. Their results are checked against brute force elsewhere."""

import re
from fractions import Fraction

import pytest
import sympy
from matplotlib.mathtext import MathTextParser
from pytest import approx

import relwidgets as rw
from tests.systems.examples import BRIDGE, arrows, bridge, exercise_3_8, grid, random_system

METHODS = ["reduce", "decompose", "enumerate", "by_paths", "by_cuts"]


def texts(step):
    return [line.text for line in step.lines]


def test_reduction_gives_symbols_then_numbers():
    system = rw.series("a", rw.parallel("b", "c"))
    first, second, last = system.reduce({"a": 0.9, "b": 0.5, "c": 0.6}).steps
    assert texts(first) == ["R_I = 1 − (1 − p_b)(1 − p_c) = 1 − (1 − 0.5)(1 − 0.6) = 0.8"]
    assert (first.system, first.highlight) == (system, {"b", "c"})
    assert second.lines[0].latex == r"R_{\text{II}} = p_{a}\,R_{\text{I}} = 0.9 \cdot  0.8 = 0.72"
    assert second.system == rw.series("a", "I")
    assert texts(last) == ["R = R_{II} = 0.72"]


def test_a_network_reduces_and_loses_its_dead_end():
    system = rw.network({"a": ("s", "u"), "b": ("u", "t"), "c": ("t", "s"), "x": ("u", "v")})
    working = system.reduce(0.9)
    assert working.steps[0].plain.startswith("Leave out x")
    assert working.reliability == approx(1 - 0.19 * 0.1)


def test_reduction_goes_as_far_as_it_can_and_says_why_it_stalls():
    working = rw.network(BRIDGE | {6: ("s", "u"), 7: ("t", "w")}, sink="w").reduce(0.9)
    assert working.reliability is None
    assert working.steps[0].highlight == {"1", "6"}
    assert "This is a bridge: element 3" in working.steps[-1].plain
    assert working.steps[-1].highlight == {"3"}
    stalled = rw.from_paths(bridge().minimal_paths()).reduce()
    assert "more than one place" in stalled.steps[-1].plain


def test_repeats_that_can_be_redrawn_do_not_stall():
    system = rw.from_paths(map(set, ["ac", "ad", "bc", "bd"]))
    assert system.reduce(0.9).reliability == approx(0.99**2)


def test_decomposition_of_the_bridge():
    opening, closed, opened, total = bridge().decompose(p=0.9).steps
    assert opening.highlight == {bridge().suggest_pivot()} == {"3"}
    assert closed.system == rw.series(rw.parallel(1, 2), rw.parallel(4, 5))
    assert opened.system == rw.parallel(rw.series(1, 4), rw.series(2, 5))
    assert texts(total)[-1].endswith("0.9 · 0.9801 + (1 − 0.9) · 0.9639 = 0.97848")
    assert len(bridge().decompose([1, 5], 0.9).steps) == 6


def test_decomposition_of_a_bridge_with_elements_on_its_nodes():
    system = arrows("s1 s2 13 23 34 35 14 25 4t 5t")
    assert system.suggest_pivot() == "3"
    assert system.given(working=3) == rw.series(rw.parallel(1, 2), rw.parallel(4, 5))


def test_a_case_that_stalls_is_decomposed_in_turn():
    working = grid(3).decompose(0, 0.9)
    assert any("still does not reduce" in step.text for step in working.steps)
    assert working.reliability == approx(grid(3).reliability(0.9))


def test_state_table():
    table = rw.series("a", "b").enumerate({"a": 0.9, "b": 0.8}).steps[0].table
    assert table.header == ("a", "b", "System", "Probability", "Value")
    assert table.rows[:2] == (
        ("1", "1", "works", "p_a p_b", "0.72"),
        ("1", "0", "fails", "p_a q_b", "0.18"),
    )
    assert table.working == ({"a", "b"}, {"a"}, {"b"}, set())


def test_a_shared_element_is_multiplied_in_once():
    working = rw.series("a", rw.parallel("b", "c")).by_paths(0.9)
    assert "P(T_1 ∩ T_2) = p_a p_b p_c = 0.9³ = 0.729" in str(working)
    assert texts(working.steps[-1]) == ["R = S_1 − S_2 = 1.62 − 0.729 = 0.891"]


def test_small_numbers_are_decimals_while_that_is_readable():
    assert texts(rw.series(1, 2).reduce(0.005).steps[-1]) == ["R = R_I = 0.000025"]
    assert texts(rw.series(1, 2).reduce(0.00005).steps[-1]) == ["R = R_I = 2.5·10⁻⁹"]


def test_a_high_reliability_is_not_written_as_one():
    assert texts(rw.parallel(1, 2, 3).reduce(0.999).steps[-1]) == ["R = R_I = 0.999999999"]


@pytest.mark.parametrize("method", METHODS)
def test_without_p_each_element_has_its_symbol(method):
    a, b, c = sympy.symbols("p_a p_b p_c")
    working = getattr(rw.series("a", rw.parallel("b", "c")), method)()
    assert working.reliability == a * b + a * c - a * b * c


def evaluate(side):
    """The value of a side that has only numbers in it, as a student's calculator would read it."""
    side = re.sub(
        "[⁰¹²³⁴-⁹]+", lambda m: "**" + "".join(str("⁰¹²³⁴⁵⁶⁷⁸⁹".index(c)) for c in m[0]), side
    )
    side = side.replace("·10⁻**", "e-").translate(str.maketrans("[]−·", "()-*"))
    return eval(re.sub(r"(?<=[\d)])\s*(?=\()", "*", side))


@pytest.mark.parametrize("seed", range(40))
def test_the_numbers_put_in_give_the_result_shown(seed):
    system = random_system(seed)
    p = [0.9, Fraction(2, 3), {x: (3 + k) / 10 for k, x in enumerate(system.elements)}][seed % 3]
    few = len(system.minimal_paths()) < 7 > len(system.minimal_cuts())
    compared = 0
    for method in METHODS if few else METHODS[:3]:
        for step in getattr(system, method)(p=p).steps:
            for equation in re.sub(r"\n +", " ", "\n".join(texts(step))).splitlines():
                sides = [x for x in equation.split(" = ") if not re.search("[A-Za-z{]", x)]
                found = [evaluate(side) for side in sides]
                assert found == approx(found[:1] * len(found), abs=1e-4), equation
                compared += len(found)
    assert compared


@pytest.mark.parametrize("method", METHODS)
def test_names_are_escaped_and_formulas_parse(method):
    names = ["a_1 & 50%", "<b>*x*</b>", "$^{", "čerpadlo #2"]
    system = rw.series(names[0], rw.m_of_n(2, *names[1:]))
    for p in None, 0.9, sympy.Symbol("p"):
        for step in getattr(system, method)(p=p).steps:
            assert not re.search(r"[<$_]|\*x", step.text)
            for line in step.lines:
                assert not re.search(r"(?<!\\)[$%&#]|<", line.latex)
    for step in getattr(exercise_3_8(), method)(p=0.9).steps:
        for line in step.lines:
            assert MathTextParser("path").parse(f"${line.latex}$").width > 0
    assert names[0] in system.reduce().steps[1].plain


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: bridge().decompose(0.9), r"decompose\(p="),
        (lambda: bridge().decompose("6"), "pivot names '6'"),
        (lambda: bridge().decompose([1, 1]), "two different"),
        (lambda: bridge().decompose([1, 2, 3]), "one element or two"),
        (lambda: bridge().reduce([0.8, 0.9]), "not an array"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
