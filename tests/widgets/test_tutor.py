"""The tutor's model. Every value that these students type comes from brute force."""

import math
import random
from itertools import combinations, product

import pytest
import sympy

import relwidgets as rw
from relwidgets.widgets.tutor import Tutor, merges
from relwidgets.widgets.tutor.view import TutorView
from tests.systems.examples import bridge, chance, good_states, random_system, subsets, works

pytestmark = pytest.mark.filterwarnings("ignore:.*is given more than once")
CHAIN = rw.series("a", rw.parallel("b", "c"), "d")


def solvable(seed):
    system = random_system(seed)
    return system if works(system, system.elements) and not works(system, ()) else bridge()


def acts_as_one(system, group, m):
    """By the truth table: only whether m of the group work matters, and it does matter."""
    rests, seen = subsets([x for x in system.elements if x not in group]), {}
    for up in subsets(group):
        table = [works(system, up | rest) for rest in rests]
        if seen.setdefault(len(up) >= m, table) != table:
            return False
    return seen[True] != seen[False]


class Student:
    """Takes random steps, and works from the values that she wrote down herself."""

    def __init__(self, tutor, values, rng, write=lambda x: x):
        self.tutor, self.values, self.rng, self.write = tutor, dict(values), rng, write
        self.cases = {}  # by the case and its pivots' conditions

    def of(self, system):
        """R; or Q_z and Q_p."""
        good, own = good_states(system), {x: self.values[x] for x in system.elements}
        first = chance(good, {x: v[0] for x, v in own.items()})
        if not self.tutor.givens.three_state:
            return [first]
        bad = set(subsets(system.elements)) - good
        return [first, chance(bad, {x: 1 - v[1] for x, v in own.items()})]

    def give(self, values):
        values = [self.write(x) for x in values]
        remark = self.tutor.answer(*map(str, values))
        assert remark, (remark, values)
        return values

    def step(self):
        tutor, route = self.tutor, self.tutor.route
        here, system = route.here, tutor.system
        if not tutor.task:
            self.move(system)
        elif route.case.values:
            self.give([1 - sum(self.cases[()])])
        elif pivot := route.case.pivot:
            wire, gap = self.cases[*here, True], self.cases[*here, False]
            weights = [self.values[pivot][0], 1 - self.values[pivot][-1]]
            rows = zip(weights, wire, gap, strict=False)
            self.cases[here] = self.give([w * yes + (1 - w) * no for w, yes, no in rows])
        else:
            self.cases[here] = self.give(self.of(system))

    def move(self, system):
        tutor, rng, here = self.tutor, self.rng, self.tutor.route.here
        names, luck = system.elements, rng.random()
        if luck < 0.1 or len(names) < 2:
            assert tutor.pivot(rng.choice(names))
        elif luck < 0.15:
            tutor.redraw()
        elif luck < 0.2:
            assert tutor.open(rng.choice(tutor.route.waiting))
        else:
            group = rng.sample(names, rng.randint(2, min(len(names), 3)))
            m = rng.randint(1, len(group))
            claim = {1: tutor.parallel, len(group): tutor.series}.get(m)
            legal = [k for k in ([m] if claim else [1, 2, 3]) if acts_as_one(system, group, k)]
            assert bool((claim or tutor.vote)(*group)) == bool(legal)
            if legal:
                values = self.give(self.of(rw.m_of_n(legal[0], *group)))
                self.cases[here] = self.values[list(tutor.route.blocks)[-1]] = values

    def solve(self):
        while not self.tutor.done:
            self.step()
        return self.tutor.result


@pytest.mark.parametrize("seed", range(60))
def test_any_valid_route_reaches_the_brute_force_r_despite_rounding(seed):
    system, rng = solvable(seed), random.Random(seed)
    p = {name: rng.randint(30, 99) / 100 for name in system.elements}

    def roughly(x):  # as far off as an answer may be
        return x + rng.choice([-0.004, 0.004]) * min(x, 1 - x) * (abs(x - round(x)) > 1e-12)

    values = {name: [x] for name, x in p.items()}
    result = Student(Tutor(system, p), values, rng, roughly if seed % 2 else float).solve()
    assert result == pytest.approx(chance(good_states(system), p), rel=1e-12)


@pytest.mark.parametrize("seed", range(100, 106))
def test_routes_in_p(seed):
    system, p = solvable(seed), sympy.Symbol("p")
    student = Student(Tutor(system), {x: [p] for x in system.elements}, random.Random(seed))
    true = chance(good_states(system), dict.fromkeys(system.elements, p))
    assert sympy.expand(student.solve() - true) == 0


@pytest.mark.parametrize("seed", range(200, 220))
def test_three_state_routes(seed):
    system, rng = solvable(seed), random.Random(seed)
    q = {name: [rng.randint(5, 30) / 100, rng.randint(5, 30) / 100] for name in system.elements}
    true, good = 0, good_states(system)
    for states in product(range(3), repeat=len(q)):
        short, passing = (frozenset(x for x, s in zip(q, states) if s in k) for k in ([0], [0, 2]))  # noqa: B905
        if passing in good and short not in good:
            true += math.prod([*v, 1 - sum(v)][s] for v, s in zip(q.values(), states, strict=True))
    tutor = Tutor(system, q_z={x: v[0] for x, v in q.items()}, q_p={x: v[1] for x, v in q.items()})
    assert Student(tutor, q, rng).solve() == pytest.approx(true)


@pytest.mark.parametrize("seed", range(300, 330))
def test_hints_alone_lead_to_the_end_and_every_frame_can_be_drawn(seed):
    system = solvable(seed)
    tutor = Tutor(system, 0.8) if seed % 3 else Tutor(system, q_z=0.1, q_p=0.2)
    view = TutorView(tutor)
    for method in "reduce", "sets":
        tutor.switch(method)
        while not tutor.done:
            hints = [str(tutor.hint()).removesuffix(" Press Hint again for more.") for _ in "123"]
            view.frame()
            if tutor.task:  # the formula of the second hint gives the value of the third
                told = hints[1 + ("exactly" in hints[1])]
                assert tutor.answer(*(x.split(" = ")[1] for x in told[:-1].split(" and ")))
            else:
                *names, move = hints[-1][:-1].replace(",", "").split()
                names = [x for x in names if x in tutor.system.elements]
                assert getattr(tutor, move.lower())(*names)
    if seed % 3:
        p = dict.fromkeys(system.elements, 0.8)
        assert tutor.result == pytest.approx(chance(good_states(system), p))


@pytest.mark.parametrize("seed", range(400, 420))
def test_an_illegal_merge_is_refuted_by_the_state_on_the_picture(seed):
    tutor = Tutor(system := solvable(seed), 0.9)
    relevant = system.simplified().elements
    for pair in combinations(relevant, 2):
        if merges.needed(system, pair):
            continue
        up = set(system.elements) - set(tutor.series(*pair).failed)
        assert works(system, up) and len(up & set(pair)) == 1
        up = set(system.elements) - set(tutor.parallel(*pair).failed)
        assert not works(system, up) and works(system, up | set(pair)) and up & set(pair)


def test_shared_elements_votes_and_one_way_links():
    shared = Tutor(rw.from_paths([{"a", "b"}, {"a", "c"}]), 0.9)
    assert "has a in several places" in str(shared.series("a", "b"))
    assert shared.redraw() and shared.system == rw.series("a", rw.parallel("b", "c"))
    kept = Tutor(rw.series(rw.parallel("x", "y"), paths := rw.from_paths([{1, 2}, {1, 3}])), 0.9)
    assert kept.parallel("x", "y") and kept.answer(0.99) and kept.system == rw.series("I", paths)
    vote = Tutor(rw.m_of_n(2, "a", "b", "c"), 0.9)
    assert "branches of a vote" in str(vote.parallel("a", "b", "c"))
    assert vote.vote("a", "b", "c") and "exactly m" in str(vote.answer("3*0.81*0.1"))
    edges = {1: "su", 2: "sv", 3: "uv", 4: "ut", 5: "vt"}
    one_way = Tutor(rw.network({k: tuple(v) for k, v in edges.items()}, directed=[3]), 0.9)
    assert one_way.pivot("3") and not one_way.parallel("1", "2")


def test_a_vote_with_too_many_paths_to_list():
    rope = Tutor(rw.m_of_n(15, range(30)), 0.5)
    assert "a vote" in str(rope.hint()) and rope.vote(*range(30))
    assert rope.answer(0.5 + math.comb(30, 15) / 2**31) and rope.done


def test_wrong_values_are_named_and_change_nothing():
    tutor = Tutor(CHAIN, 0.9)
    tutor.parallel("b", "c")
    for typed, words in [
        ("0.81", "changed places"),
        ("1.8", "counts twice"),
        ("0,01", "opposite event"),
        ("", "Type R_I"),
        ("quite high", "not a number"),
    ]:
        assert not (remark := tutor.answer(typed)) and words in str(remark)
    assert not tutor.series("a", "d") and tutor.system == CHAIN
    assert tutor.answer("99 %") and tutor.system == rw.series("a", "I", "d")


def test_rounding_is_carried_but_earns_no_slack_for_whoever_did_not_round():
    system = rw.series("a", "b", "c")
    for typed, accepted in ("0.2512", True), ("0.25", False):
        tutor = Tutor(system, 0.5)
        assert tutor.series("a", "b") and tutor.answer(typed) and tutor.series("I", "c")
        assert bool(tutor.answer("0.126")) == accepted


def test_formulas_may_use_q_and_the_blocks():
    tutor = Tutor(CHAIN)
    assert tutor.parallel("b", "c") and not tutor.answer("2p") and tutor.answer("1 - q²")
    assert "R_I = 2p − p^2" in repr(tutor)
    assert tutor.series("a", "I", "d") and tutor.answer("R_II = p^2 R_I")
    diodes = Tutor(rw.series("a", "b"), q_z="q_z", q_p="q_p")
    assert diodes.series("a", "b") and not diodes.answer("1-(1-qz)^2", "qp^2")
    assert diodes.answer("qz^2", "1-(1-qp)^2") and diodes.answer("(1-q_p)^2 - q_z^2")


def test_undo_and_restart():
    tutor = Tutor(bridge(), 0.9)
    assert tutor.pivot(3) and tutor.parallel(1, 2) and tutor.answer(0.99)
    reached = tutor.system
    assert tutor.restart() and tutor.system == bridge()
    assert tutor.undo() and tutor.system == reached
    for _ in range(4):
        tutor.undo()
    assert tutor.system == bridge() and not tutor.can_undo


def test_paths_cuts_and_either_bound():
    tutor = Tutor(bridge(), 0.9)
    assert "Not a path" in str(tutor.path(1, 5)) and tutor.remark.failed == {"2", "3", "4"}
    assert "can spare 3" in str(tutor.cut(1, 2, 3))
    assert all(tutor.cut(*cut) for cut in ["12", "45", "135", "234"]) and not tutor.cut(1, 2)
    assert all(tutor.path(*path) for path in ["234", "25", "135", "14"])
    assert "product bound" in str(tutor.answer("1 - (1-0.81)^2 (1-0.729)^2"))
    assert not tutor.answer(0.9) and not tutor.done
    assert "plain sum, R ≥ 0.978. The exact R is 0.97848" in str(tutor.answer("1 - 0.02 - 0.002"))
    assert tutor.done


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"system": "a"}, "must be a system"),
        ({"p": 1.2}, "from 0 to 1"),
        ({"p": {"a": 0.9}}, "no value for"),
        ({"p": [0.1, 0.2]}, "not an array"),
        ({"q_z": 0.1}, "both q_z and q_p"),
        ({"q_z": 0.7, "q_p": 0.6}, "at most 1"),
        ({"system": rw.series(range(31))}, "up to 30"),
        ({"system": rw.parallel("a", rw.ALWAYS)}, "works whatever"),
    ],
)
def test_bad_arguments(arguments, words):
    with pytest.raises(ValueError, match=words):
        rw.tutor(**{"system": CHAIN, **arguments})
