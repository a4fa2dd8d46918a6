"""Calls that a beginner makes: each works, or gets a sentence."""

import math
import warnings

import numpy as np
import pytest
from pytest import approx

import relwidgets as rw

pytestmark = pytest.mark.filterwarnings("error")
VOTE = rw.m_of_n(2, "a", "b", "c")
P = {"a": 0.9, "b": 0.8, "c": 0.7}


@pytest.mark.parametrize(
    "build",
    [
        lambda: rw.parallel("pump", "pump"),
        lambda: rw.series(["pump"] * 3),
        lambda: rw.m_of_n(2, "pump", "pump", "pump"),
        lambda: rw.parallel(rw.series("pump", "q"), "x", rw.series("pump", "q")).given("q", "x"),
        lambda: rw.network([("pump", "s", "t"), ("pump", "t", "s")]),
    ],
)
def test_identical_siblings_are_one_element_and_get_one_warning(build):
    with pytest.warns(UserWarning, match="pump.* more than once") as caught:
        assert build().reliability(0.9) == approx(0.9)
    assert len(caught) == 1


def test_twins_are_found_without_writing_them_out():
    system = rw.series("a", "b")
    with pytest.warns(UserWarning, match='holds "a"'):
        for _ in range(80):  # its text would have 2⁸⁰ names
            system = rw.parallel(system, system)


def test_an_element_shared_by_different_branches_gets_no_warning():
    shared = rw.parallel(rw.series("a", "b"), rw.series("a", "c"), rw.parallel("a", "b"))
    assert rw.series(shared, rw.ALWAYS, rw.ALWAYS).reliability(0.5) == 0.75


def test_a_list_as_long_as_the_elements_gives_its_results_and_a_warning():
    pair = rw.series("a", "b")
    with pytest.warns(UserWarning, match='write {"a": 0.9, "b": 0.8}'):
        assert pair.reliability([0.9, 0.8]) == approx([0.81, 0.64])
    with pytest.warns(UserWarning, match="its own q_z"):
        pair.three_state([0.1, 0.2], 0.1)
    pair.reliability(np.array([0.9, 0.8]))
    pair.reliability([0.9, 0.8, 0.7])
    pair.reliability({"a": [0.9, 0.8], "b": 0.5})


def test_what_is_left_takes_the_whole_systems_mapping_but_no_stranger():
    left = VOTE.given(failed=["a"])
    assert left.reliability(P) == left.reduce(P).reliability == approx(0.56)
    assert left.unreliability(q=P) == approx(0.94)
    assert left.given(working="b").reliability(P) == 0.7
    assert rw.parallel(left, "d").reliability({**P, "d": 0.5}) == approx(0.78)
    assert left.lifetime({x: rw.Exponential(p) for x, p in P.items()}).mttf() == approx(1 / 1.5)
    assert VOTE.given(failed=["a", "b"]).reliability(P) == 0
    assert rw.explore(left, P).scene.results["R"] == "0.56"
    with pytest.raises(ValueError, match="'z', which is not an element"):
        left.reliability({**P, "z": 0.5})


def test_given_leaves_the_parts_of_the_whole_as_strict_as_they_were():
    part = rw.series("b")
    rw.parallel("a", part).given(failed="a")
    with pytest.raises(ValueError, match="'a', which is not an element"):
        part.reliability({"a": 0.5, "b": 0.5})


def test_a_number_among_laws_is_a_probability_at_every_time():
    laws = dict.fromkeys("abc", rw.Exponential(0.01)) | {"voter": 0.99}
    life, r = rw.series(VOTE, "voter").lifetime(laws), math.exp(-0.5)
    assert life.reliability([0, 50]) == approx([0.99, 0.99 * (3 * r**2 - 2 * r**3)])
    assert life.mttf() == approx(0.99 * 500 / 6)
    assert life.hazard(50) == approx(0.06 * (1 - r) / (3 - 2 * r))
    assert life.time_to(0.995) == 0
    assert rw.parallel(VOTE, "voter").lifetime(laws).mttf() == math.inf
    assert rw.explore(life.system, laws=laws).scene.results["T_s"] == "82.5"
    for sure in 0, 1:
        assert life.system.lifetime(laws | {"voter": sure}).mttf() == approx(sure * 500 / 6)
    with pytest.warns(UserWarning, match=r"rw.Exponential\(0.001\)"):
        life.system.lifetime(laws | {"voter": 0.001})


def test_bounds_and_simulate_take_q():
    assert VOTE.bounds(q=0.1) == approx((1 - 3 * 0.1**2, 3 * 0.9**2))
    assert VOTE.simulate(q=0.25).failures == VOTE.simulate(0.75).failures
    assert VOTE.simulate(0.75, seed=np.random.default_rng(0)).failures > 0
    with pytest.raises(ValueError, match="either p"):
        VOTE.simulate(0.9, q=0.1)


@pytest.mark.parametrize(
    "law",
    [
        rw.Exponential(0),
        rw.Weibull(0.5, 30),
        rw.Weibull(2, eta=8000, location=100),
        rw.LogNormal(0, 1),
        rw.Mixture([(0.5, rw.Exponential(0)), (0.5, rw.Rayleigh(1e-6))]),
        VOTE.lifetime(rw.Exponential(0.01)),
    ],
    ids=repr,
)
def test_a_law_can_be_explored_and_is_left_as_it_was(law):
    before = repr(law)
    with warnings.catch_warnings(action="error"):
        figure = rw.explore(law)
        shown = float(figure.scene.results["R(t)"])
        assert shown == approx(law.reliability(figure.values["t"]), rel=1e-3)
        for name, slider in figure.controls.items():
            for end in slider.low, slider.high:
                figure.set(**{name: end})
    assert repr(law) == before


def test_a_laws_slider_moves_its_parameter():
    figure = rw.explore(rw.Exponential(0.01))
    figure.set(rate=0.02, t=50)
    assert (figure.scene.results["T_s"], figure.scene.results["R(t)"]) == ("50", "0.3679")


def test_from_cuts_has_those_cuts():
    bridge = rw.from_cuts([{1, 2}, {4, 5}, {1, 3, 5}, {2, 3, 4}, {1, 2, 3}])
    assert bridge.reliability(0.9) == approx(0.97848)
    assert len(bridge.minimal_cuts()) == 4
    assert (rw.from_cuts([]), rw.from_cuts([set()])) == (rw.ALWAYS, rw.NEVER)
    with pytest.raises(ValueError, match="cuts must be a list of sets"):
        rw.from_cuts(["a", "b"])


class Series:
    """As much of a pandas Series as is read."""

    iloc, ndim = None, 1

    def __init__(self, **values):
        self.index, self.to_dict = list(values), values.copy

    def __array__(self, dtype=None, copy=None):
        return np.array(list(self.to_dict().values()), dtype)


def test_a_series_is_read_by_name_if_its_labels_are_the_elements():
    pair = rw.series("a", "b")
    assert pair.reliability(Series(b=0.8, a=0.9)) == pytest.approx(0.72)
    assert pair.reliability(Series(low=0.8, high=0.9)) == pytest.approx([0.64, 0.81])


def test_a_series_is_a_sweep_for_a_system_with_no_elements():
    assert list(rw.ALWAYS.reliability(Series(low=0.8, high=0.9))) == [1, 1]
