"""Wherever the course's handouts print a wrong value, some exercise recognises it."""

import pytest

import relwidgets as rw

P = 0.904837


@pytest.mark.parametrize(
    ("place", "id", "printed"),
    [
        ("tyre, T_s", "1.1c", "17 550"),
        ("tyre, probability of failure", "1.1b", "0,825"),
        ("mixture, f under the integral", "2.1b", 1),
        ("decomposition example, middle line", "4.12a", "(A + B - A B) C + A D (1 - C)"),
        ("n in parallel, products", "5.9b", 1.75 - 1 / 2 - 1 / 4 - 1 / 8 + 1 / 7),
        ("n in parallel, neighbours", "4.5b", "1/λ1+1/λ2+1/λ3-1/(λ1+λ2)-1/(λ2+λ3)+1/(λ1+λ2+λ3)"),
        ("a–(b ∥ c) from its paths", "4.8a", "2p^2 - p^4"),
        ("its lower bound", "4.8b", "-1 + 3p + p^2"),
        ("best n in parallel", "3.13a", "ln(q_s/(1-q_p)) / ln(q_p/(1-q_s))"),
        ("exercise 3.5", "3.5c", "p^3 + 3 q_z p^2 + 3 q_z p^2"),
        ("exercise 3.8a", "3.8a", 0.6563),
        ("exercise 3.10, middle lines", "3.10", "p (1 - (1 - p^2)^2) + (1 - p)(1 - (1 - p^3)^2)"),
        ("bridge, p = 0.9", "4.2", 0.981),
        ("bridge, pivot failed", "4.11b", 1 - (1 - 0.9 * 0.8) * (1 - 0.6 * 0.7)),
        ("bridge, upper bound", "4.3b", 1 - (1 - P**2) ** 3 * (1 - P**3)),
        ("e^(−0.1)", "4.3a", 0.92),
        ("the lower bound from it", "4.3a", 0.978),
        ("the upper bound from it", "4.3b", 0.9976),
    ],
)
def test_the_printed_value_is_named(place, id, printed):
    result = rw.sheet(id[0], False).judge(id, printed)
    assert result.status == "wrong"
    source = "Ukrainian notes" if id[:4] in ("4.2", "4.3a", "4.3b", "4.11") else "Czech"
    assert f"handout ({source}" in result.message


@pytest.mark.parametrize("value", [0.8545, 0.8546])
def test_exercise_3_7_passes_with_either_rounding(value):
    assert rw.sheet(3, False).judge("3.7c", value)
