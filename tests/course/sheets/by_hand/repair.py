"""Standby and repair on sheet 6, solved from the words as Markov chains, with no closed form."""

from itertools import count
from math import exp, sqrt

import numpy as np
from scipy import stats
from scipy.integrate import quad
from scipy.linalg import expm, null_space
from scipy.optimize import minimize_scalar

from tests.course.sheets.by_hand.reading import area, chance, diagram_of, paths, solves, when


def generator(onward, back=(), leak=0):
    """States in a row, from 0. Only the share 1 − leak of a step onward arrives."""
    size = len(onward)
    back = [0, *back] + [0] * (size - 1 - len(back))
    arrivals = np.diag(onward[:-1], 1) * (1 - leak) + np.diag(back[1:], -1)
    return arrivals - np.diag(np.add(onward, back))


def lasts(matrix, t):
    return expm(matrix * t)[0].sum()


def mean_life(matrix):
    return np.linalg.inv(-matrix)[0].sum()


def steady(onward, back):
    weights = null_space(generator([*onward, 0], back).T)[:, 0]
    return weights / weights.sum()


@solves("6.1")
def sampling_lines(s, a, b, c):
    rate, spares, t = s("lambda = #~One line is fitted, and # spares~cannot fail~for # h")
    yield mean_life(generator([rate] * (spares + 1)))
    yield lasts(generator([rate] * (spares + 1)), t)
    target = c("number of spares~at least #")
    yield next(n for n in count() if lasts(generator([rate] * (n + 1)), t) >= target)


@solves("6.2")
def relay(s, a, b, c):
    rate, switch, t = s("rate of # per year while it runs~succeeds~s = #~repaired for # years")

    def standby(switch):
        return lasts(generator([rate, rate], leak=1 - switch), t)

    yield standby(switch)
    b("both compressors run from the start")
    yield (both := lasts(generator([2 * rate, rate]), t))
    yield when(standby, both, 0, 1)


@solves("6.3")
def lamps(s, a, b, c):
    mean, sd, k = s("the mean # h and the standard deviation # h~owns # new lamps in all")

    def total(k):
        return stats.norm(k * mean, sqrt(sum([sd**2] * k)))

    yield total(k).std()
    yield total(k).sf(b("at least # h"))
    hours, target = c("in all, that gives # h~at least #")
    yield next(k for k in count(1) if total(k).sf(hours) >= target)


@solves("6.4")
def modules(s, a, b):
    m, n, rate, dormant = s("needs # power~has # more~rate of # per year under load, and # per")
    yield mean_life(generator([m * rate + j * dormant for j in range(n, -1, -1)]))
    m, n, t = b("needs # such modules, but has only # that waits~for # years")
    yield lasts(generator([m * rate + j * dormant for j in range(n, -1, -1)]), t)


@solves("6.5")
def fans(s, a, b, c):
    rate, alone = s("While both run, each fails at the constant rate of #~then fails at # per")
    pair = generator([2 * rate, alone])
    yield mean_life(pair)
    yield lasts(pair, b("at least one fan still runs after # years"))
    yield mean_life(pair - c("fails independently at # per year") * np.eye(2))


@solves("6.6")
def steriliser(s, a, b, c):
    up, wait, job = s("mean of # h from a repair to~waits a mean of # h~takes a mean of # h")
    rates = [1 / up], [1 / (wait + job)]
    yield steady(*rates)[0]
    yield expm(generator([*rates[0], 0], rates[1]) * b("It works now~working # h from now"))[0, 0]
    yield when(lambda down: steady([1 / up], [1 / down])[0], c("availability of #"), 0.1, up)


@solves("6.7")
def water(s, a, b, c):
    s("All the water~passes through a softener~does not affect the water~MTTF (h) | MTTR (h)")
    names = ["softener", "pump 1", "pump 2", "filter 1", "filter 2"]
    assert all(f"`{name}`" in a for name in names)
    is_tied = "Pump 1 feeds only filter 1, and pump 2 only filter 2" in s
    assert is_tied != ("Both pumps feed one pipe" in s)
    needed = 2 if "a filter passes only half" in s else 1

    def works(up):
        pumps = [i for i in "12" if f"pump {i}" in up]
        fed = [i for i in "12" if f"filter {i}" in up and (i in pumps if is_tied else pumps)]
        return "softener" in up and len(fed) >= needed

    yield diagram_of(works, names)
    times = {x: s(f"| {x.split()[0]} | # | # |") for x in names}
    shares = {x: steady([1 / up], [1 / down])[0] for x, (up, down) in times.items()}
    yield chance(works, shares)
    yield c("hours of a year (# h) is the ward short") * chance(lambda up: not works(up), shares)


@solves("6.8")
def alarm(s, a, b, c):
    rate, days = s("lambda = # h^-1~every # days")
    yield quad(lambda t: 1 - exp(-rate * t), 0, 24 * days)[0] / (24 * days)
    d = b("off duty for # h~Use the approximation")
    best = minimize_scalar(lambda tau: rate * tau / 2 + d / tau, bounds=(1, 1e4))
    yield best.x
    yield best.fun


@solves("6.9")
def technician(s, a, b, c):
    n, m, up, down = s("has # blood~at least # are up~whatever the others do~MTTF of # h~of # h")
    assert (len(s.diagram.elements), len(paths(s.diagram)[0])) == (n, m)
    failures = [(n - k) / up for k in range(n)]
    a("a technician of its own~laboratory keeps up")
    yield steady(failures, [(k + 1) / down for k in range(n)])[: n - m + 1].sum()
    shared = steady(failures, [b("there is # technician") / down] * n)
    yield shared[0]
    c("does not keep up")
    yield shared[n - m + 1 :].sum()


@solves("6.10")
def suction(s, a, b, c):
    n, m, up, down = s("has # vacuum pumps, and needs #.~MTTF is # h, and its MTTR is # h")
    most = n if "Every pump that is up runs" in s else s("Only # run at a time")
    running = [min(j, most) for j in range(n, m - 1, -1)]

    def life(λ, μ):
        return mean_life(generator([j * λ for j in running], [μ] * (n - m)))

    yield area(lambda t: running[1] / up * exp(-running[1] * t / up) * exp(-t / down), down)
    yield life
    yield life(1 / up, 1 / down)
