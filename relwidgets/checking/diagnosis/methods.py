"""What a system's answer becomes with one slip in the diagram, the numbers or the method."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import combinations
from math import comb, prod
from typing import Any

import numpy as np

from relwidgets.checking.diagnosis import slip
from relwidgets.checking.diagnosis.diagrams import MAX_SETS, misreadings, named, replaced
from relwidgets.checking.diagnosis.models import Chances, Model, exact_r
from relwidgets.checking.diagnosis.reruns import Rerunnable
from relwidgets.checking.diagnosis.slip import LN10, Guess
from relwidgets.systems.structure import ALWAYS, NEVER, Element, MOfN, Parallel, Series
from relwidgets.systems.system import System


def system_slips(model: Model, source: Rerunnable) -> list[Guess]:
    found = [g._replace(value=model.answer(system=g.value)) for g in misreadings(model.system)]
    found += (g._replace(value=model.answer(p=g.value)) for g in _wrong_chances(model, source))
    if not model.is_exact:
        return found
    wrong = [*_in_a_group(model), *_overlap(model.system, model.p)]
    found += (guess._replace(value=model.finish(guess.value)) for guess in wrong)
    found += _modes(model) if len(model.weights) == 2 else ()
    wrong = [*(_rates(model, source) if source.is_timed() else ()), *_terms(model)]
    vaguer = [guess._replace(value=model.finish(guess.value)) for guess in wrong]
    if whole := model.whole:
        arrows = (guess for guess in misreadings(whole.system) if "arrow" in guess.what)
        vaguer += (guess._replace(value=whole.answer(system=guess.value)) for guess in arrows)
    # Many a missing term is only an element left out, seen in the algebra.
    for guess in vaguer:
        if not np.isclose([g.value for g in found], guess.value, 1e-9, 0).all(axis=1).any():
            found.append(guess)
    return found


def _modes(model: Model) -> Iterator[Guess]:
    """The two ways in which a three-state circuit fails, put together wrongly."""
    conducts, short = exact_r(model.system, model.p).T
    if all(model.weights):
        for value in conducts, 1 - short:
            yield Guess("one failure mode forgotten", "allowed for one way of failing only", value)
        what = "multiplied 1 − Q_z by 1 − Q_p, though short and open exclude one another"
        yield Guess("short and open taken as independent", what, conducts * (1 - short))
        working = {name: x[:, 0] - x[:, 1] for name, x in model.p.items()}
        what = "used the rule for two-state elements"
        yield Guess("two-state rule for three states", what, exact_r(model.system, working))
    else:
        other = short if model.weights[0] else 1 - conducts
        yield Guess("short and open swapped", "mixed up Q_z (short) and Q_p (open)", other)


def _wrong_chances(model: Model, source: Rerunnable) -> Iterator[Guess]:
    p = model.p

    def all_(change: Any) -> Chances:
        return {name: np.clip(change(x), 0, 1) for name, x in p.items()}

    if len(model.weights) == 2:
        yield Guess("q_z and q_p swapped", "exchanged q_z and q_p", all_(lambda x: 1 - x[:, ::-1]))
    elif len(model.weights) == 1:
        what = "used the chance of failing for that of working, or the reverse, in {}"
        yield Guess(slip.P_FOR_Q, what, all_(lambda x: 1 - x), "every element")
        for name, x in p.items():
            yield Guess(slip.P_FOR_Q, what, p | {name: 1 - x}, named(Element(name)))
        for digits in 2, 3:
            what = f"rounded the elements' reliabilities to {digits} places, which is too early"
            yield Guess("rounded too early", what, all_(lambda x, n=digits: x.round(n)))
    for factor in 10, 0.1:
        if not source.is_timed():
            what = "lost or gained a factor of ten in the elements' chances of failing"
            yield Guess(slip.TEN, what, all_(lambda x, k=factor: 1 - k * (1 - x)))
            continue
        what = "lost or gained a factor of ten in {}"
        yield Guess(slip.TEN, what, all_(lambda x, k=factor: x**k), "the rates or the time")
        for name, x in p.items():
            yield Guess(
                slip.TEN, what, p | {name: x**factor}, f"the rate of {named(Element(name))}"
            )
    if source.is_timed() and len(model.weights) <= 2:
        for units, ratio in source.conversions():
            yield Guess(
                slip.TIME, f"mixed {units} without converting", all_(lambda x, k=ratio: x**k)
            )
        yield Guess(slip.LOG, "raised 10 where e is meant", all_(lambda x: x**LN10))
        yield Guess(slip.LINEAR, "taken 1 − λt for each e^(−λt)", all_(lambda x: 1 + np.log(x)))


def _in_a_group(model: Model) -> Iterator[Guess]:
    """R is linear in the reliability of a group, so any wrong value can be put in for that."""
    system, p = model.system, model.p
    for group in system.walk():
        if isinstance(group, Series | Parallel | MOfN) and group.elements:
            works, fails = (replaced(system, group, state) for state in (ALWAYS, NEVER))
            if set(works.elements).isdisjoint(group.elements):
                high, low = exact_r(works, p), exact_r(fails, p)
                for guess in _group_values(group, p, inner=group is not system):
                    value = low + (high - low) * guess.value
                    if guess.name != slip.ADDED or len(model.weights) <= 2:  # else, mean lives
                        yield guess._replace(value=value, place=named(group))


def _group_values(group: System, p: Chances, inner: bool) -> Iterator[Guess]:
    parts = [exact_r(part, p) for part in group.parts]
    if inner:
        yield Guess(slip.P_FOR_Q, "carried on with Q in place of R for {}", 1 - exact_r(group, p))
    if isinstance(group, Series | Parallel):
        for value in sum(parts), 1 - sum(1 - x for x in parts):
            yield Guess(
                slip.ADDED, "added probabilities in {}, where they must be multiplied", value
            )
        if inner and isinstance(group, Parallel):
            yield Guess(slip.P_FOR_Q, "multiplied p in place of q in {}", 1 - prod(parts))
    elif isinstance(group, MOfN) and all(np.array_equal(x, parts[0]) for x in parts):
        n, x = len(parts), parts[0]
        ways = {k: x**k * (1 - x) ** (n - k) for k in range(group.m, n + 1)}
        terms = [comb(n, k) * way for k, way in ways.items()]
        yield Guess("exactly m for at least m", "counted exactly m working in {}", terms[0])
        yield Guess(
            "binomial coefficient left out",
            "left out the binomial coefficients for {}",
            sum(ways.values()),
        )
        for term in terms[1:] if len(terms) > 2 else ():
            yield Guess(slip.TERM, "left one term out of the sum for {}", sum(terms) - term)


def _overlap(system: System, p: Chances) -> Iterator[Guess]:
    def as_drawn(part: System, values: list[Any]) -> Any:
        if isinstance(part, Series):
            return prod(values)
        return 1 - prod(1 - x for x in values) if isinstance(part, Parallel) else exact_r(part, p)

    lower, upper = system.bounds(p, "product")
    yield Guess(slip.OVERLAP, "taken the paths as independent, though they share elements", upper)
    yield Guess(slip.OVERLAP, "taken the cuts as independent, though they share elements", lower)
    yield Guess(slip.OVERLAP, "taken one element, drawn twice, for two", system.fold(as_drawn))


def _terms(model: Model) -> Iterator[Guess]:
    """R with a term lost or mis-signed, in each of the ways to write it as a sum."""
    system, p = model.system, model.p
    true, q = exact_r(system, p), {name: 1 - x for name, x in p.items()}
    for guess in _errors_in_a_union(system.minimal_paths(), p):
        yield guess._replace(value=true - guess.value, place="paths")
    for guess in _errors_in_a_union(system.minimal_cuts(), q) if len(model.weights) <= 2 else ():
        yield guess._replace(value=true + guess.value, place="cuts")
    for term in _multiplied_out(system, p):
        yield Guess(slip.TERM, "lost a term in multiplying out", true - term)


def _errors_in_a_union(sets: list[frozenset[str]], chances: Chances) -> Iterator[Guess]:
    """How much each slip takes away from an inclusion–exclusion over these sets."""
    sizes = range(2, len(sets) + 1) if len(sets) <= 6 else ()
    orders = [
        [-((-1) ** size) * _all_of(chosen, chances) for chosen in combinations(sets, size)]
        for size in sizes
    ]
    where = "the inclusion–exclusion over the {}"
    for index, terms in enumerate(orders):
        rest = sum(map(sum, orders[index:]))
        if index:
            yield Guess(slip.TERM, f"left out the last terms of {where}", rest)
        else:
            yield Guess(slip.ADDED, "added up the {}, and not taken off their overlap", rest)
        yield Guess(slip.SIGN, f"slipped on a sign in {where}", 2 * sum(terms))
        for term in [*terms, sum(terms)] if len(sets) <= 4 else ():
            yield Guess(slip.TERM, f"left a term out of {where}", term)


def _all_of(sets: Iterable[frozenset[str]], chances: Chances) -> Any:
    return prod(chances[name] for name in frozenset().union(*sets))


def _multiplied_out(system: System, p: Chances) -> Iterator[Any]:
    """The terms of R as a polynomial, where all the elements have the same p."""
    x, *others = p.values()
    paths = system.minimal_paths()
    if (
        len(paths) <= MAX_SETS
        and len(paths) > 2
        and all(np.array_equal(x, other) for other in others)
    ):
        powers: Counter[int] = Counter()
        for size in range(1, len(paths) + 1):
            for chosen in combinations(paths, size):
                powers[len(frozenset().union(*chosen))] -= (-1) ** size
        yield from (factor * x**power for power, factor in powers.items() if factor)


def _rates(model: Model, source: Rerunnable) -> Iterator[Guess]:
    """One exponential law for the whole system, from the elements' λt."""
    spent = -np.log(list(model.p.values()))
    wrong = [("added the mean lives", 1 / (1 / spent).sum(axis=0))]
    if (spent != spent[0]).any():
        wrong.append(("averaged the rates", spent.mean(axis=0)))
        wrong.append(("averaged the mean lives", 1 / (1 / spent).mean(axis=0)))
    for t in [x for x in source.picked if x > 1][:3] if model.times is None else [model.times]:
        rates = (spent / t)[:, :, [spent.shape[2] // 2]]
        wrong.append(("multiplied the rates", rates.prod(axis=0) * t))
    for what, exponent in wrong:
        yield Guess(slip.COMBINED, what, np.exp(-np.nan_to_num(exponent)))
    if len(model.weights) == 1:
        yield Guess(
            slip.LINEAR, "taken 1 − λt for e^(−λt)", 1 + np.log(exact_r(model.system, model.p))
        )
