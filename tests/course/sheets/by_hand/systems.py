"""Sheets 3 to 5, solved from their words and diagrams, state by state."""

import re
from itertools import combinations, count, product
from math import exp, prod, sqrt

from scipy import stats
from scipy.integrate import quad

from tests.course.sheets import typeset
from tests.course.sheets.by_hand.reading import (
    area,
    chance,
    cuts,
    hazard,
    modes,
    paths,
    reliability,
    solves,
    survival,
    when,
)


def in_time(diagram, rates):
    return lambda t: reliability(diagram, {x: exp(-rate * t) for x, rate in rates.items()})


def chains(diagram):
    return sorted(map(len, paths(diagram)))


@solves("3.1")
def at_least(s, a):
    s("at least m of them")
    yield lambda m, n, p: stats.binom.sf(m - 1, n, p)


@solves("3.2", "3.3")
def extreme(s, a):
    s("at least m of its n")
    yield {"1": "parallel", "n": "series"}[re.search(r"m = (\w)", a.plain)[1]]


@solves("3.4")
def rope(s, a):
    n, m, p = s("has # strands and holds while at least # ~p = #")
    assert chains(s.diagram)[0] == m and len(s.diagram.elements) == n
    yield stats.binom.sf(m - 1, n, p)


def asked(part):
    """Which of ``modes`` a part asks for."""
    [index] = (i for i, x in enumerate(["is open", "is short", "reliability"]) if x in part)
    return index


@solves("3.5", "3.6")
def diodes(s, *parts):
    n = s("has # identical~short with probability q_z, open with probability q_p")
    lengths = [n] if "diodes in series" in s else [1] * n
    assert chains(s.diagram) == lengths
    for part in parts:
        yield lambda q_z, q_p, part=part: modes(lengths, q_z, q_p)[asked(part)]


@solves("3.7")
def diode_chains(s, *parts):
    lengths, q_p, q_z = s("Chains of … diodes are joined in parallel~q_p = # and q_z = #")
    assert (len(s.diagram.elements), len(s.diagram.parts)) == (sum(lengths), len(lengths))
    assert [len(chain.elements) for chain in s.diagram.parts] == lengths
    yield from (modes(lengths, q_z, q_p)[asked(part)] for part in parts)


@solves("3.8")
def enumeration(s, a, b):
    yield float(reliability(s.diagram, s.labelled(a.chances())))
    yield lambda p: reliability(s.diagram, p)


@solves("3.9")
def decomposition(s, a, b, c):
    a("given that b works"), b("given that b has failed")
    yield lambda p: reliability(s.diagram, p, b=1)
    yield lambda p: reliability(s.diagram, p, b=0)
    yield lambda p: reliability(s.diagram, p)


@solves("3.10")
def cross_link(s, a):
    yield lambda p: reliability(s.diagram, p)


@solves("3.11")
def valves(s, a, b, c):
    p = s.chances()
    a("told to open~oxygen flows"), b("told to close~flow stops")
    yield chance(lambda obey: len(obey) == 2, p)
    yield chance(bool, p)
    first, also = c("given that valve # fails to close~fails too with probability #")
    yield p[str(first)] + (1 - p[str(first)]) * (1 - also)


@solves("3.12")
def telemetry(s, a, b):
    yield reliability(s.diagram, s.chances())
    b("Element b is found to have failed")
    yield reliability(s.diagram, s.chances(), b=0)


def best(arrange, q_z, q_p):
    return max((modes(arrange(n), q_z, q_p)[2], n) for n in range(1, 9))


@solves("3.13")
def contacts(s, a, b, c):
    s("in parallel~(short) with probability q_z~(open) with probability q_p")

    def break_even(q_z, q_p):
        def gain_over_loss(n):
            return (q_p / (1 - q_z)) ** n * (1 - q_p) / q_z

        return when(gain_over_loss, 1, -5, 200)

    yield break_even
    r, n = best(lambda n: [1] * n, *b("q_z = # and q_p = #"))
    yield from (n, r)


@solves("4.1")
def paths_and_cuts(s, a, b):
    assert ("both ways" in s) == any({"2", "3", "4"} <= path for path in paths(s.diagram))
    a("minimal paths"), b("minimal cuts")
    yield from (paths(s.diagram), cuts(s.diagram))


@solves("4.2")
def exact_bridge(s, a):
    yield reliability(s.diagram, s("reliability p = #"))


@solves("4.3")
def bounds(s, a, b):
    p = exp(-prod(s("lambda = # h^-1~lasts # h")))
    a("lower bound"), b("upper bound")
    yield prod(1 - (1 - p) ** len(cut) for cut in cuts(s.diagram))
    yield 1 - prod(1 - p ** len(path) for path in paths(s.diagram))


@solves("4.4")
def incubator(s, a, b, c):
    values, t = s("its heater, its fan and its sensor~rates … per hour, in that order~lasts # h")
    rates = s.labelled(dict(zip(["heater", "fan", "sensor"], values, strict=True)))
    yield exp(-rates[re.search(r"the (\w+) lasts", a.plain)[1]] * t)
    yield in_time(s.diagram, rates)(t)
    yield area(in_time(s.diagram, rates), t)


@solves("4.5")
def vacuum_pumps(s, a, b, c):
    def life(*rates):
        return in_time(s.diagram, dict(zip("123", rates, strict=True)))

    assert s("# pumps run~and # is enough") == [len(paths(s.diagram)), *{*chains(s.diagram)}]
    rates = s("lambda_1 = #, lambda_2 = # and lambda_3 = # per year")
    yield life(*rates)(a("after # years"))
    yield lambda l1, l2, l3: area(life(l1, l2, l3), 1)
    yield area(life(*rates), 1)


@solves("4.6")
def supplies(s, a, b):
    r = in_time(
        s.diagram, dict(zip("12", s("lambda_1 = # and lambda_2 = # per year"), strict=True))
    )
    assert chains(s.diagram) == [1] * s("has # independent power supplies in parallel")
    yield hazard(r, a("age of # years"))
    yield hazard(r, 150)


@solves("4.7")
def voting(s, a, b, c):
    m, n, rate, year = s("at least # of its # pressure~rate # h^-1~A year has # hours")
    assert chains(s.diagram) == [m] * n

    def r(t):
        return stats.binom.sf(m - 1, n, exp(-rate * t))

    yield r(a("after # years") * year)
    yield area(r, 1 / rate)
    c("Unit: years")
    yield when(lambda t: r(t) - exp(-rate * t), 0, 100, 3 / rate) / year


@solves("4.8")
def overlapping(s, a, b, c):
    b("lower bound"), c("upper bound")
    yield lambda p: reliability(s.diagram, p)
    yield lambda p: 1 - sum((1 - p) ** len(cut) for cut in cuts(s.diagram))
    yield lambda p: sum(p ** len(path) for path in paths(s.diagram))


@solves("4.9")
def from_cuts(s, a, b, c):
    p = s.chances()
    yield cuts(s.diagram)
    yield 1 - sum(prod(1 - p[x] for x in cut) for cut in cuts(s.diagram))
    yield reliability(s.diagram, p)


@solves("4.10")
def spares(s, a, b, c):
    values = s("a probe, a cable and a monitor in series, with the reliabilities …, in that order")
    one = s.labelled(dict(zip(["probe", "cable", "monitor"], values, strict=True)))
    p = {(x, copy): one[x] for x in one for copy in (1, 2)}

    def each_part(up):
        return {x for x, _ in up} == set(one)

    a("second complete oximeter"), b("its own spare"), c("one spare part only")
    yield chance(lambda up: any(all((x, copy) in up for x in one) for copy in (1, 2)), p)
    yield chance(each_part, p)
    yield max(
        chance(each_part, p | {(x, 2): 0 for x in lacking}) for lacking in combinations(one, 2)
    )


@solves("4.11")
def unequal_bridge(s, a, b, c):
    tie, p = str(s("A tie (#)")), s.chances()
    a("tie works"), b("tie has failed")
    yield from (reliability(s.diagram, p | {tie: state}) for state in (1, 0, p[tie]))


@solves("4.12")
def ventilator(s, first, second, third):
    rates, year = s("A, B, C and D are … per million hours, in that order. A year has # hours")
    yield lambda a, b, c, d: reliability(s.diagram, {"A": a, "B": b, "C": c, "D": d})
    r = in_time(s.diagram, {x: rate / 1e6 for x, rate in zip("ABCD", rates, strict=True)})
    yield r(second("after # years") * year)
    yield area(r, year)


@solves("4.13")
def two_pivots(s, a, b, c):
    tie, p = s("each has the reliability #. Every other element has the reliability #")
    a("both ties work"), b("x works and y has failed")
    yield from (reliability(s.diagram, p, x=x, y=y) for x, y in [(1, 1), (1, 0), (tie, tie)])


@solves("5.1")
def fans(s, a, b):
    q, second, third = s(
        "probability #.~B does so too with probability #.~C does so with probability #"
    )
    yield q * second * third
    yield (1 - q) - (q - q * second)  # A works, less the case that B fails and A does not


@solves("5.2")
def stack(s, a, b):
    r, n = best(lambda n: [n], *s("in series. Each fails short with q_z = # and open with q_p = #"))
    yield from (n, r)


@solves("5.3")
def side_by_side(s, a, b):
    s("in parallel~(short) with probability q_z~(open circuit) with probability q_p")
    yield lambda q_z, q_p, n: modes([1] * (n + 1), q_z, q_p)[2] - modes([1] * n, q_z, q_p)[2]
    r = {n: modes([1] * n, *b("q_z = # and q_p = #"))[2] for n in range(1, 7)}
    yield b.option("^" + " and ".join(str(n) for n in r if r[n] == max(r.values())) + " equally")


@solves("5.4")
def simulated(s, a, b):
    failures, trials = s("fails in # of # trials")
    q = failures / trials
    yield stats.binom.std(trials, q) / trials
    z, margin = b("in all ~pm #sigma to pm #")
    yield when(lambda n: z * sqrt(q * (1 - q) / n), margin, 1, 1e9)


def first_wrong_line(s, right):
    """The first numbered line whose last number is not the one that it should be."""
    lines = re.findall(r"^\d\. (.*)", s.markdown, re.MULTILINE)
    for number, (line, value) in enumerate(zip(lines, right, strict=True), 1):
        if value is not None and abs(typeset.value(typeset.chains(line)[-1][-1]) - value) > 2e-6:
            return str(number)


@solves("5.5")
def worn_tyre(s, a, b):
    k, years, year = s("k = # h^-2~fails within # years? (A year has # hours")
    t = years * year
    r = survival(lambda t: k * t)(t)
    yield first_wrong_line(s, [t, quad(lambda t: k * t, 0, t)[0], r, 1 - r])
    yield 1 - r


@solves("5.6")
def two_paths(s, a, b):
    p = s.chances()
    r = reliability(s.diagram, p)
    yield first_wrong_line(s, [chance({"a", "c"}.issubset, p), prod(p.values()), r])
    yield r


@solves("5.7")
def three_diodes(s, a, b):
    n, q_z, q_p = s("# independent diodes are in series~short with q_z = # and open with q_p = #")
    p, r = 1 - q_z - q_p, modes([n], q_z, q_p)[2]
    shorts = [stats.multinomial.pmf([k, 0, n - k], n, [q_z, q_p, p]) for k in range(n)]
    yield first_wrong_line(s, [p, *shorts, r])
    yield r


@solves("5.8")
def bridged(s, a, b):
    p = s.chances()
    cases = [reliability(s.diagram, p | {"3": state}) for state in (1, 0, p["3"])]
    yield first_wrong_line(s, cases)
    yield cases[-1]


@solves("5.9")
def three_lamps(s, a, b):
    rates = s("lambda_1 = #, lambda_2 = #, lambda_3 = # per year")
    assert s("any of its # independent") == len(rates)
    sums = [sum(1 / sum(some) for some in combinations(rates, k)) for k in (1, 2, 3)]
    mean = area(lambda t: 1 - prod(1 - exp(-rate * t) for rate in rates), 1)
    yield first_wrong_line(s, [None, *sums, mean])
    yield mean


@solves("5.10")
def monitor(s, a, b, c):
    p = s.chances()

    def rise(name, new):
        return reliability(s.diagram, p | {name: new}) - reliability(s.diagram, p)

    a("of element b")
    yield rise("b", 1) - rise("b", 0)
    yield rise("b", b("p_b = #"))
    prices = dict(zip("abcd", c("a, b, c or d costs €#, €#, €# or €#, in that order"), strict=True))
    yield max(p, key=lambda x: rise(x, 1 - (1 - p[x]) ** 2) / prices[x])


def competing(rate_z, rate_p, t):
    return [quad(lambda u, x=x: x * exp(-(rate_z + rate_p) * u), 0, t)[0] for x in (rate_z, rate_p)]


@solves("5.11")
def clamps(s, a, b, c):
    q_z, q_p = competing(*s("sticks open~lambda_z = # h^-1, and blocks at lambda_p = # ~lasts # h"))
    yield q_z
    yield modes([b("of # such valves")], q_z, q_p)[2]
    yield next(n for n in count(1) if q_z**n < c("below #"))


def with_common_cause(needed, n, p, beta):
    return p**beta * stats.binom.sf(needed - 1, n, p ** (1 - beta))


@solves("5.12")
def compressors(s, a, b, c):
    n, rate, share, t = s("has # compressors in parallel~lambda = # h^-1~beta = # ~lasts # h")
    yield 1 - with_common_cause(1, n, exp(-rate * t), share)
    yield 1 - with_common_cause(1, 100, exp(-rate * t), share)
    n, needed = c("take # pressure sensors, of which # must")
    yield lambda p, beta: with_common_cause(needed, n, p, beta)


@solves("5.13")
def design(s, a):
    """Lecture 11 gives the other parts' laws. Every design that passes, and the rest."""
    t, target, budget, m, eta, beta, mains = s(
        "last # h~at least #, for at most €#.~m = # ~eta = # h~beta = #.~costs €#"
    )
    parts = re.search(r"Part \| ([a-z |]*?) \| \|", s.plain)[1].split(" | ")
    prices = s("Price, € | …")
    room = [range(int(x), int(y) + 1) for x, y in re.findall(r"(\d) to (\d)", s.plain)]
    q_z, q_p = competing(2e-5 * (1 - beta), 5e-6 * (1 - beta), t)
    sensor = 0.05 * exp(-2e-3 * t) + 0.95 * exp(-2e-5 * t)
    stage = {
        "battery": lambda n: (
            1 - (1 - exp(-5e-5 * t)) * (1 - with_common_cause(1, n, exp(-1e-7 * t * t / 2), beta))
        ),
        "controller": lambda n: with_common_cause(1, n, exp(-1e-5 * t), beta),
        "sensor": lambda n: with_common_cause(2, n, sensor, beta),
        "motor": lambda n: with_common_cause(1, n, exp(-((t / eta) ** m)), beta),
        "valve": lambda n: exp(-beta * 2.5e-5 * t) * modes([n], q_z, q_p)[2],
    }
    choices = [[(n, stage[x](n)) for n in counts] for x, counts in zip(parts, room, strict=True)]
    verdicts = {}
    for row in product(*choices):
        cost = mains + sum(price * n for price, (n, _) in zip(prices, row, strict=True))
        r = prod(x for _, x in row)
        if cost <= budget + 20 and r >= target - 0.005:  # the rest are far from passing
            typed = ", ".join(f"{x} {n}" for x, (n, _) in zip(parts, row, strict=True))
            verdicts[typed] = cost <= budget and r >= target
    yield verdicts
