import math
import random

import pytest
import sympy

from relwidgets.checking import Formula, Function, Mistake
from relwidgets.checking.reading.expressions import parse

CUBIC = Formula("", lambda p: 3 * p**3 - 2 * p**4, {"p": (0, 1)})
DIODES = Formula(
    "",
    lambda q_p: 1 - (1 - q_p) ** 3,
    {"q_z": (0, 1), "q_p": (0, 1)},
    mistakes=[Mistake("1 - (1-q_z)^3", "q_z and q_p swapped")],
)
DECAY = Formula("", "exp(-λ*t)", {"λ": (0.1, 2), "t": (0, 3)})
p, lam, t = sympy.symbols("p lambda t")


def at_least(m, n, p):
    return sum(math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(m, n + 1))


def exactly(m, n, p):
    return math.comb(n, m) * p**m * (1 - p) ** (n - m)


M_OF_N = Function(
    "",
    at_least,
    [(3, 3, 0.5), (2, 4, 0.9), (0, 5, 0.3)],
    mistakes=[Mistake(exactly, "exactly m for at least m")],
)


@pytest.mark.parametrize(
    ("question", "given"),
    [
        (CUBIC, "p^3(3-2p)"),
        (CUBIC, "3p³ − 2p⁴"),
        (CUBIC, "R(p) = P^3 + 2ppp[1 - p]"),
        (CUBIC, "2p^{3}·(1,5 - p)"),
        (CUBIC, sympy.factor(3 * p**3 - 2 * p**4)),
        (CUBIC, lambda x: x**3 * (3 - 2 * x)),
        (DIODES, "R = 1-(1-qp)**3"),
        (DIODES, "3q_p - 3q_{p}^2 + qₚ³"),
        (DIODES, "1 - (abs(1-qz-qp) + qz)^3"),  # equal only where q_z + q_p ≤ 1
        (DIODES, lambda qp, qz: 1 - (1 - qp) ** 3),
        (DECAY, "e^(-λt)"),
        (DECAY, "e^-λt"),
        (DECAY, "1/np.exp(lambda*t)"),
        (DECAY, "2.71828^(-lam t)"),
        (DECAY, sympy.exp(-lam * t)),
        (DECAY, lambda t, lam: math.exp(-lam * t)),
    ],
)
def test_equivalent_forms_pass(judge, question, given):
    assert judge(question, given).status == "correct"


@pytest.mark.parametrize(
    "given", ["p^3(3-2p) + 1e-5", "1.001p^3(3-2p)", "p^2(3-2p)", "sqrt(p-0.5)", 0.5, p**3]
)
def test_other_formulas_fail_with_an_input(judge, given):
    result = judge(CUBIC, given)
    assert result.status == "wrong"
    assert "For p = " in result.message


def test_mistakes_in_any_form(judge):
    assert judge(DIODES, "3qz - 3qz^2 + qz^3").mistake == "q_z and q_p swapped"
    assert judge(DIODES, lambda q_z: 1 - (1 - q_z) ** 3).mistake == "q_z and q_p swapped"
    assert judge(DIODES, "(1-qp)^3").mistake == "Q for R"


@pytest.mark.parametrize("given", ["1 - Rho^3", sympy.Symbol("Rho") ** 3, lambda Rho: Rho])
def test_an_unknown_variable_is_named(judge, given):
    result = judge(DIODES, given)
    assert result.status == "unreadable"
    assert "“Rho”" in result.message
    assert "q_z, q_p" in result.message


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("9^9^9^9", "too large"),
        ("t^9^9^9^9", "too large"),
        ("(" * 400 + "t" + ")" * 400, "nested"),
        ("-" * 900 + "t", "nested"),
        ("t^" * 400 + "t", "nested"),
        ("sqrt " * 150 + "t", "nested"),
        ("t+" * 100_000 + "t", "too long"),
        ("1/λt", "two ways"),
        ("__import__('os').getcwd()", "Unknown variable"),
        ("t.real", "“real”"),
    ],
    ids=lambda text: text[:12],
)
def test_refusals(judge, given, cause):
    result = judge(DECAY, given)
    assert result.status == "unreadable"
    assert cause in result.message


def test_the_parser_and_its_echo_agree_with_python():
    rng = random.Random(1)

    def formula(depth):
        if depth == 0:
            return rng.choice(["p", "2.0", "0.5", "-p", "3.0"])
        text = formula(depth - 1) + rng.choice(["+", "-", "*", "/", "**"]) + formula(depth - 1)
        return rng.choice([text, f"({text})"])

    compared = 0
    for text in (formula(3) for _ in range(400)):
        expression = parse(text, ["p"])
        if (value := expression.value({"p": 0.7})) is not None:
            assert value == pytest.approx(eval(text, {"p": 0.7})), text
            assert parse(expression.text, ["p"]).value({"p": 0.7}) == value, text
            compared += 1
    assert compared > 200


def test_sampling_keeps_to_the_domain():
    assert all(point["q_z"] + point["q_p"] < 1 for point in DIODES.points)
    question = Formula("", "m", {"m": range(1, 6), "n": range(1, 6)}, where=lambda m, n: m < n)
    assert len(question.points) >= 12
    assert all(point["m"] < point["n"] and type(point["n"]) is int for point in question.points)


def test_variables_that_read_alike_are_refused():
    with pytest.raises(ValueError, match="letter case"):
        Formula("", "t", {"t": (0, 1), "T": (0, 1)})


def test_a_function_is_judged_from_its_stored_values(judge):
    assert judge(M_OF_N, lambda a, b, c: 1 - sum(exactly(k, b, c) for k in range(a)))
    result = judge(M_OF_N, exactly)
    assert result.mistake == "exactly m for at least m"
    assert "m = 2, n = 4, p = 0.9" in result.message
    assert "0.9963" not in result.message
    stored = M_OF_N.encode(at_least)
    del stored["calls"][1]
    assert M_OF_N.judge(stored).status == "unreadable"


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (
            lambda m, n, p: at_least(m, n, p) * m / m,
            "m = 0, n = 5, p = 0.3 your function raised Zero",
        ),
        (lambda m, n: 1, "TypeError"),
        (lambda m, n, p: math.nan, "returned nan"),
        (lambda m, n, p: True, "type bool"),
        (lambda m, n, p: at_least(m, n, p) if m else None, "returned nothing"),
    ],
)
def test_a_faulty_function_gets_feedback(judge, function, words):
    result = judge(M_OF_N, function)
    assert result.status == "wrong"
    assert words in result.message


def test_an_unwritten_function_is_blank_and_a_value_is_no_function(judge):
    assert judge(M_OF_N, lambda m, n, p: None).status == "blank"
    assert judge(M_OF_N, lambda m, n, p: ...).status == "blank"
    assert judge(M_OF_N, 0.9963).status == "unreadable"
