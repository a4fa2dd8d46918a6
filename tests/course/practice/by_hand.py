"""Solves a problem from its words and its picture, by brute force or numerical integration.

Nothing here sees a generator, an answer or a tutor's arguments, or calls the library's evaluation.
A structure is a pair: its elements, and a function that tells whether a set of working ones does.
"""

import re
from itertools import combinations, count, product
from math import comb, exp, inf, log, prod

import numpy as np
from scipy import integrate, linalg, optimize, stats

from relwidgets.systems.structure import Network, Parallel, Series
from tests.course.sheets import typeset

WORDS = {"one": 1, "two": 2, "three": 3}


def numbers(text):
    """The value of each formula that ends in a number."""
    values = (typeset.value(x.rpartition("=")[2]) for x in typeset.formulas(text))
    return [x for x in values if x is not None]


def symbols(text):
    pairs = (x.replace("\\lambda", "λ").split(" = ") for x in typeset.formulas(text))
    return {re.sub(r"[\\{}]", "", x[0]): typeset.value(x[1]) for x in pairs if len(x) == 2}


def indexed(text, letter):
    return {k[2:]: v for k, v in symbols(text).items() if k.startswith(f"{letter}_")}


def drawn_works(system, up):
    if isinstance(system, Network):
        reached = {system.source}
        for _ in system.links:
            for part, a, b, one_way in system.links:
                if (a in reached or (b in reached and not one_way)) and drawn_works(part, up):
                    reached |= {a, b}
        return system.sink in reached
    if not system.parts:
        return system.elements[0] in up
    needed = {Series: len(system.parts), Parallel: 1}.get(type(system)) or system.m
    return sum(drawn_works(part, up) for part in system.parts) >= needed


def occurs(tree, failed):
    if not hasattr(tree, "gate"):
        return tree.name in failed
    inputs = [occurs(part, failed) for part in tree.parts]
    return sum(inputs) >= {"AND": len(inputs), "OR": 1}.get(tree.gate, tree.k)


def from_story(text):
    names, rules = [], []
    for said in re.findall(r"To [^.]*?, it ([^.]*)\.", text):
        if found := re.match(r"has (two|three) (\w+)s", said):
            group = {f"{found[2]} {i + 1}" for i in range(WORDS[found[1]])}
            ways = combinations(group, 1 if "either" in said else 2)
        elif found := re.match("uses the (.*), or else the (.*) and the (.*) together", said):
            group, ways = found.groups(), [[found[1]], [found[2], found[3]]]
        else:
            group = [said.removeprefix("relies on one ")]
            ways = [group]
        names += group
        rules.append(list(map(set, ways)))
    return names, lambda up: all(any(way <= up for way in ways) for ways in rules)


def structure(text, figure):
    if ", it " in text and (told := from_story(text))[0]:
        return told
    if found := re.search(r"finds the minimal (path|cut)s (.*?)\. ", text):
        sets = [set(x.split(", ")) for x in re.findall(r"\{(.*?)\}", found[2])]
        if found[1] == "path":
            return set().union(*sets), lambda up: any(x <= up for x in sets)
        return set().union(*sets), lambda up: all(x & up for x in sets)
    if hasattr(figure, "tree"):
        return figure.tree.events, lambda up: not occurs(figure.tree, {*figure.tree.events} - up)
    return figure.system.elements, lambda up: drawn_works(figure.system, up)


def subsets(names):
    return [frozenset(x) for n in range(len(names) + 1) for x in combinations(names, n)]


class Table:
    """A structure's truth table."""

    def __init__(self, names, works):
        self.names = frozenset(names)
        self.up = {up for up in subsets(self.names) if works(up)}

    def chance(self, p):
        return sum(prod(p[x] if x in up else 1 - p[x] for x in self.names) for up in self.up)

    def paths(self):
        return {up for up in self.up if all(up - {x} not in self.up for x in up)}

    def cuts(self):
        return Table(self.names, lambda down: self.names - down not in self.up).paths()


def by_name(text, names, letter):
    """Each element's value: listed by its letter, given for its sort, or one for all."""
    sorts = re.findall(r"(\$[^$]*\$) for (?:the|each) ([a-z ]+?)(?=,|\.| and \$)", text)
    given = {sort: numbers(value)[0] for value, sort in sorts} | indexed(text, letter)
    return {x: given.get(x.rstrip(" 123"), symbols(text).get(letter)) for x in names}


def area(function, end=inf, scale=1.0, corners=None):
    return scale * integrate.quad(lambda x: function(x * scale), 0, end / scale, points=corners)[0]


def life(r, asked):
    """The answer to any question about one reliability function."""
    given = numbers(asked)
    if "mean life" in asked:
        x, weights = np.polynomial.legendre.leggauss(150)  # in ln t, from 0.001 h to 10⁷ h
        t = 100 * 1e5**x
        return 1e-3 + log(1e5) * np.sum(weights * t * r(t))
    if "fallen to" in asked:
        return optimize.brentq(lambda t: r(t) - given[0], 1e-3, 1e6 if r(3e4) > given[0] else 3e4)
    if "another" in asked:
        return r(sum(given)) / r(given[0])
    t = given[0] * (8760 if "years" in asked else 1)
    return 1 - r(t) if "fails within" in asked else r(t)


def from_rate(rate, corners=()):
    def one(t):
        return exp(-area(rate, t, corners=[x for x in corners if x < t] or None))

    return np.vectorize(one, otypes=[float])


def laws(text, asked, figure):
    v = symbols(text)
    if "delivery" in text:
        failures = stats.poisson.cdf(range(30), v["n"] * v["λ"] * v["t"])
        [x] = numbers(asked)
        return int(np.sum(failures < x)) if "How many" in asked else failures[int(x)]
    if "log-normal" in text:
        return life(lambda t: stats.lognorm.sf(t, v["sigma"], scale=exp(v["mu"])), asked)
    if "records" in text:
        share, seen = numbers(text)[-2:]
        v["t_0"] = exp(
            optimize.brentq(lambda x: exp(-(seen ** v["m"]) / exp(x)) - 1 + share / 100, 0, 40)
        )
        if "Find $t_0$" in asked:
            return v["t_0"]
    if "Weibull" in text:
        return life(lambda t: np.exp(-(t ** v["m"]) / v["t_0"]), asked)
    start = v.get("a") or v.get("λ") or 1 / v.get("T_s", inf)
    return life(from_rate(lambda t: start + (v.get("b") or v.get("k", 0)) * t), asked)


def bathtub(text, asked, figure):
    if "batch" in text:
        percent, weak, sound, *test = numbers(text)

        def r(t):
            return percent / 100 * np.exp(-weak * t) + (1 - percent / 100) * np.exp(-sound * t)

        if test:
            return r(test[0] + numbers(asked)[0]) / r(test[0]) if "another" in asked else r(test[0])
        return life(r, asked)
    start, floor, t1, t2, top, end = numbers(text)
    times, rates = [0, t1, t2, end], [start, floor, floor, top]
    answer = life(from_rate(lambda t: np.interp(t, times, rates), times[1:]), asked)
    assert answer < end  # the statement says nothing of later ages
    return answer


def of_a_system(text, asked, figure):
    table = Table(*structure(text, figure))
    if "Draw" in asked:
        return table
    if "minimal paths." in asked or re.match("Find (all )?the minimal cuts", asked):
        return table.paths() if "paths" in asked else table.cuts()
    if "formula" in asked:
        return lambda p: table.chance(dict.fromkeys(table.names, p))
    if "top event" in text + asked:
        p = {x: 1 - q for x, q in by_name(text, table.names, "q").items()}
    else:
        p = by_name(text + asked, table.names, "p")
    if " sum" in asked:
        return sum(prod(1 - p[x] for x in cut) for cut in table.cuts())
    if found := re.search(r"(?:Element|given that) (\w) (works)?", asked):
        p[found[1]] = int(bool(found[2]))
    return 1 - table.chance(p) if "top event" in asked else table.chance(p)


def m_of_n(text, asked, figure):
    if "Each has the reliability" not in text:
        return of_a_system(text, asked, figure)

    def chance(n, counts):
        states = product([1, 0], repeat=int(n))
        return sum(prod(p if x else 1 - p for x in state) for state in states if counts(sum(state)))

    if "design" in text:
        m, p, target = numbers(text)
        n = next(n for n in count(1) if chance(n, m.__le__) >= target)
        return n if "smallest" in asked else chance(n, m.__le__)
    n, m, p = numbers(text)
    return chance(n, m.__eq__ if "exactly" in asked else m.__le__)


def in_time(text, asked, figure):
    table = Table(*structure(text, figure))
    rates, k = by_name(text, table.names, "λ"), symbols(text).get("k")

    def r(t):
        return table.chance({x: np.exp(-(a * t if a else k * t * t / 2)) for x, a in rates.items()})

    return life(r, asked)


def three_state(text, asked, figure):
    q_z, q_p = numbers(text)
    if figure is None:  # all in series, or all in parallel: count the short and the open ones
        joined = all if "in series" in text else any

        def r(n):
            return sum(
                comb(n, z) * comb(n - z, o) * q_z**z * q_p**o * (1 - q_z - q_p) ** (n - z - o)
                for z in range(n + 1)
                for o in range(n + 1 - z)
                if not joined([1] * z + [0] * (n - z)) and joined([0] * o + [1] * (n - o))
            )

        best = max(range(1, 12), key=r)
        return best if "How many" in asked else r(best)
    names, conducts = structure(text, figure)
    if "Draw" in asked:
        return Table(names, lambda closed: not conducts({*names} - closed))
    table, chances = Table(names, conducts), {"z": q_z, "p": q_p, "w": 1 - q_z - q_p}
    found = {"short": 0, "open": 0, "reliability": 0}
    for state in product("zpw", repeat=len(names)):
        off, on = ({x for x, s in zip(names, state, strict=True) if s in ok} for ok in ("z", "zw"))
        outcome = "short" if off in table.up else "reliability" if on in table.up else "open"
        found[outcome] += prod(map(chances.get, state))
    return next(value for word, value in found.items() if word in asked)


def generator(size, arrows):
    matrix = np.zeros((size, size))
    for (a, b), rate in arrows.items():
        matrix[a, b] += rate
        matrix[a, a] -= rate
    return matrix


def standby(text, asked, figure):
    if figure:  # the life of the element with a spare is the sum of two
        table, [t] = Table(*structure(text, figure)), numbers(asked)
        spared = re.search(r"Element (\w) has", text)[1]
        rates = indexed(text, "λ")
        return table.chance({x: stats.gamma.sf(a * t, 1 + (x == spared)) for x, a in rates.items()})
    v, (needed, *spares) = symbols(text), re.findall(r"\b(one|two|three) ", text)

    def chain(spares):
        """The state is the number of spares used up; the last one is the end."""
        arrows = {}
        for used in range(spares + 1):
            running = WORDS[needed] * v["λ"]
            arrows[used, used + 1] = running * v.get("s", 1) + (spares - used) * v.get("λ_0", 0)
            arrows[used, spares + 1] = arrows.get((used, spares + 1), 0) + running * (
                1 - v.get("s", 1)
            )
        return generator(spares + 2, arrows)[:-1, :-1]

    if "mean life" in asked:
        return -np.linalg.inv(chain(WORDS[spares[0]]))[0].sum()
    t, *target = numbers(asked)
    if target:
        return next(n for n in count() if linalg.expm(chain(n) * t)[0].sum() >= target[0])
    return linalg.expm(chain(WORDS[spares[0]]) * t)[0].sum()


def availability(text, asked, figure):
    v = symbols(text)

    def unit(rate, repair, t=1e4):
        return linalg.expm(generator(2, {(0, 1): rate, (1, 0): repair}) * t)[0, 0]

    if "unnoticed" in text:
        return area(lambda t: 1 - exp(-v["λ"] * t), v["tau"]) / v["tau"]
    if "technician" in text:
        n, needed = map(int, numbers(text)[:2])
        arrows = {(k, k + 1): v["λ"] * (1 if "Only one" in text else n - k) for k in range(n)}
        arrows |= {(k + 1, k): v["mu"] for k in range(n)}
        a = linalg.expm(generator(n + 1, arrows) * 1e4)[0, : n - needed + 1].sum()
    elif "Any repair" in text:
        table = Table(*from_story(text))
        lives = by_name(text, table.names, "T")
        a = table.chance({x: unit(1 / up, 1 / numbers(text)[-1]) for x, up in lives.items()})
    elif "working now" in text:
        a = unit(v["λ"], v["mu"], *numbers(asked))
    else:
        first, down = numbers(text)
        a = unit(first if "rate" in text else 1 / first, 1 / down)
    return (1 - a) * 8760 if "down" in asked else a


SOLVERS = {
    f.__name__: f for f in (laws, bathtub, m_of_n, in_time, three_state, standby, availability)
}


def solve(topic, text, asked, figure):
    return SOLVERS.get(topic, of_a_system)(text, asked, figure)
