"""A user's own law follows an assigned parameter, with no decorator."""

import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pytest

import relwidgets as rw


class Constant(rw.Law):
    def _hazard(self, t):
        return np.full_like(t, self.rate)

    def _cumulative_hazard(self, t):
        return self.rate * t


class Derived(Constant):
    def __init__(self, mean, factor=1.0):
        if mean <= 0:
            raise ValueError("mean must be above 0")
        self.mean, self.factor = float(mean), factor
        self.rate = factor / mean


class Child(Derived):
    def __init__(self, mean):
        super().__init__(mean)


@dataclass
class Cached(Constant):
    mean: float

    @cached_property
    def rate(self):
        return 1 / self.mean


@dataclass
class Afterwards(Constant):
    mean: float

    def __post_init__(self):
        self.rate = 1 / self.mean


class OnOurs(rw.Exponential):
    def __init__(self, mean):
        self.mean = mean
        super().__init__(1 / mean)


@pytest.mark.parametrize("kind", [Derived, Child, Cached, Afterwards, OnOurs])
def test_the_law_and_all_that_is_built_on_it_follow(kind):
    law = kind(10)
    twin = copy.copy(law)
    built = [law, rw.parallel("a", "b").lifetime(law), rw.standby(law), law.after(3)]
    assert [x.mttf() for x in built] == pytest.approx([10, 15, 20, 10])
    law.mean = 40
    assert [x.mttf() for x in built] == pytest.approx([40, 60, 80, 40])
    assert twin.mttf() == pytest.approx(10)


def test_its_own_check_refuses_and_nothing_is_lost():
    law = Derived(10, factor=2)
    with pytest.raises(ValueError, match="above 0"):
        law.mean = -1
    assert (law.mean, law.rate) == (10, 0.2)


def test_an_argument_that_init_converts_is_not_converted_twice():
    class PerYear(Constant):
        def __init__(self, rate, note=""):
            self.rate, self.note = rate / 8760, note

    law = PerYear(8760)
    law.note = "a fan"
    assert law.rate == 1
    law.rate = 2
    assert law.mttf() == pytest.approx(0.5)


def test_explore_gives_it_sliders():
    figure = rw.explore(Derived(10))
    figure.set(mean=20)
    assert figure.scene.results["T_s"] == "20"
