"""Sheets 0 to 2, solved from their words. ``s`` is the statement, and a, b, c are the parts."""

import re
from math import exp, log

import numpy as np
from scipy import stats
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

import relwidgets as rw
from tests.course.sheets.by_hand.reading import area, chance, hazard, solves, survival, when


@solves("0.1")
def thermometers(s, a):
    bought, failed = s("bought # thermometers. After a year, # of them have failed")
    a("still works after a year")
    yield (bought - failed) / bought


@solves("0.2")
def torch(s, a):
    s("needs both of its batteries")
    yield lambda p: chance(lambda up: len(up) == 2, {1: p, 2: p})


@solves("1.1")
def tyre(s, a, b, c):
    k, year, month = s("k = # h^-2. A year has # hours, and a month ~, # hours")
    r = survival(lambda t: k * t)

    def span(part, verb):
        return (
            part(verb + " # months") * month if "months" in part else part(verb + " # year") * year
        )

    yield r(span(a, "lasts"))
    yield 1 - r(span(b, "fails within"))
    c("mean time to failure ~Unit: h)")
    yield area(lambda t: exp(-k * t * t / 2), year)


@solves("1.2")
def bearing(s, a):
    m, t0 = s("m = # and t_0 = #")
    yield stats.weibull_min.sf(a("R(#)"), m, scale=t0 ** (1 / m))


@solves("1.3")
def fleet(s, a, b):
    n, *lost = s("starts # new ~ first year # fail, and in the second year another #")
    yield 1 - sum(lost[: a("reliability at # years")]) / n
    yield lost[1] / (n - sum(lost[: b("works after # year fails in the second year")]))


@solves("1.4")
def datasheet(s, a, b, c):
    mttf, year = s("MTTF of # h~runs # hours a year")
    r = stats.expon(scale=mttf / year).sf
    a("Unit: 1/h")
    yield 1 / mttf
    yield r(b("new supply lasts # years"))
    used, more = c("run for # years~lasts # more")
    yield r(used + more) / r(used)


@solves("1.5")
def which_law(s, a, b):
    r = stats.weibull_min(a("m = #")).sf
    yield "rising" if hazard(r, 2) > hazard(r, 1) else "falling"
    m, t0 = b("m = # and t_0 = #")
    yield hazard(lambda t: exp(-(t**m) / t0), 1000) / 1000


@solves("1.6")
def tube(s, a, b, c):
    m, eta = s("m = # and the scale eta = # years")
    law = stats.weibull_min(m, scale=eta)
    yield -1 / law.logsf(1)
    yield law.mean()
    yield law.isf(c("R has fallen to beta = #"))


@solves("1.7")
def wire(s, a, b):
    mu, sigma = s("in months~mean mu = # and standard deviation sigma = #")
    law = stats.lognorm(sigma, scale=exp(mu))
    yield law.ppf(a("have # of the wires broken"))
    yield law.cdf(b("breaks within # months"))


@solves("1.8")
def spares(s, a, b):
    n, each, rate, days = s("runs # monitors day and night. Each has # ~rate # h^-1~every # days")
    law = stats.poisson(n * each * rate * days * 24)
    yield law.cdf(a("at most # sensor"))
    yield int(law.ppf(b("at least #")))


@solves("1.9")
def from_rate(s, first, second):
    n = s("lambda(t) = a + bt^#")
    yield lambda a, b, t: survival(lambda u: a + b * u**n)(t)
    yield lambda a, b, t: (a + b * t**n) * survival(lambda u: a + b * u**n)(t)


@solves("1.10")
def from_density(s, a, b, c):
    end, above, below = s("outlives # years~f(t) = #t/#")

    def moment(k, low=0, high=end):
        return quad(lambda t: t**k * above * t / below, low, high)[0]

    yield moment(0, *a("new battery fails between # and # years"))
    yield hazard(lambda t: moment(0, t), b("rate at # years"))
    yield moment(2) - moment(1) ** 2


@solves("1.11")
def compressor(s, a, b, c):
    r1, t1, r2, t2 = s("R = # at # years and R = # at # years")
    m = when(lambda m: r1 ** ((t2 / t1) ** m), r2, 0.1, 9)
    yield m

    def r(t):
        return r1 ** ((t / t1) ** m)

    age, more = b("still works at # years~for # more year")
    yield r(age + more) / r(age)
    yield when(lambda t: hazard(r, t), c("reach # per year"), 1, 15)


def mixture(share, weak, sound):
    return lambda t: share * exp(-weak * t) + (1 - share) * exp(-sound * t)


@solves("2.1")
def electrodes(s, a, b):
    r = mixture(*s("electrodes, # come~lambda_1 = # h^-1. The others~lambda_2 = # h^-1"))
    yield r(a("lasts # hours"))
    yield area(r, 100)


@solves("2.2")
def regions(s, a, b):
    signs = {"I": "first week|at first", "II": "all ages|any age", "III": "more and more|far more"}
    [region] = (x for x, words in signs.items() if re.search(words, s.plain))
    yield region
    yield b.option({"I": "before it goes", "II": "overload", "III": "fixed age"}[region])


@solves("2.3")
def computers(s, a, b):
    s("has two identical computers~One working computer is enough")
    yield a.option("new use|new version|first day")
    hardware, software = s("hardware of each fails with probability #~arrives with probability #")
    p = {1: 1 - hardware, 2: 1 - hardware, "program": 1 - software}
    yield 1 - chance(lambda up: "program" in up and len(up) > 1, p)


@solves("2.4")
def survivors(s, a, b):
    share, short, long, t = s(", # have a leaky seal~of # h. The rest~of # h~worked for # h")
    r = mixture(share, 1 / short, 1 / long)
    yield share * exp(-t / short) / r(t)
    yield hazard(r, t)


@solves("2.5")
def oven(s, a, b, c):
    share, weak, sound = s(", # are weak, with lambda_1 = # h^-1~lambda_2 = # h^-1")
    hours, factor = s("for # h in an oven, where both kinds fail # times")
    hot = mixture(share, weak * factor, sound * factor)
    yield 1 - hot(hours)
    left = share * exp(-weak * factor * hours) / hot(hours)
    yield mixture(left, weak, sound)(b("lasts # h in service"))
    some, of = c("only # surviving board in # be")
    yield when(lambda t: share * exp(-weak * factor * t) / hot(t), some / of, 0, 1000)


@solves("2.6")
def bathtub(s, a, b, c):
    start, floor, t1, t2, k = s(
        "from # h^-1 at t = 0 to # h^-1 at t_1 = # h~t_2 = # h~slope # h^-2"
    )

    def rate(t):
        return np.interp(t, [0, t1], [start, floor]) + k * max(t - t2, 0)

    curve = s.figure.marks[0]
    assert np.allclose(curve.y, [rate(t) for t in curve.x], atol=0)
    r = survival(rate, [t1, t2])
    yield 1 - r(a("new pump fails within # h"))
    yield 1 - r(b("new pump fails within # h"))
    yield when(r, c("fallen to beta = #"), 1, 50_000)


@solves("2.7")
def inspections(s, a, b):
    n, width, failed = s("starts # new~every # h~Failed | …")
    s(" | ".join(f"{i * width}–{(i + 1) * width}" for i in range(len(failed))))
    left = n - np.cumsum([0, *failed])
    yield left[a("R(#)") // width] / n
    b("third interval, from the mean number")
    yield failed[2] / left[2:4].mean() / width


def likeliest(log_likelihood, low, high):
    best = minimize_scalar(
        lambda x: -log_likelihood(exp(x)), bounds=(log(low), log(high)), options={"xatol": 1e-9}
    )
    return exp(best.x), -best.fun


def weibull_fit(failures, censored, m):
    """The best t0 for this shape, and its ln L."""
    failures, times = np.array(failures, float), np.array([*failures, *censored], float)
    return likeliest(
        lambda t0: np.log(m / t0 * failures ** (m - 1)).sum() - (times**m).sum() / t0, 1e-3, 1e15
    )


@solves("2.8")
def short_test(s, a, b):
    n, end, failures = s("tests # pulse oximeters for # h~fail at … h")
    yield 1 / weibull_fit(failures, [end] * (n - len(failures)), 1)[0]
    n, rate, confidence = b("with # units~lambda < # h^-1 with # confidence")
    yield when(lambda t: exp(-rate * t) ** n, 1 - confidence, 0, 1e6)


def kaplan_meier(failures, censored, t):
    return float(stats.ecdf(stats.CensoredData(failures, right=censored)).sf.evaluate(t))


@solves("2.9")
def leads(s, a, b):
    n, r, failures, censored = s(
        "follows # pacemaker leads. # fail, at … months~working at … months"
    )
    assert (n, r) == (len(failures + censored), len(failures))
    yield sum(t >= a("failure at # months") for t in failures + censored)
    yield kaplan_meier(failures, censored, b("R(#)"))


@solves("2.10")
def by_hand(s, a, b, c):
    n, times, offset, ends = s("# membranes~They last … days~Q = (i - #)/N~failures at … days")
    assert n == len(times)
    heights = [log(-log(1 - (times.index(t) + 1 - offset) / n)) for t in ends]
    m, intercept = np.polyfit(np.log(ends), heights, 1)
    yield m
    yield exp(-intercept)
    yield when(lambda t: 1 - exp(-(t**m) * exp(intercept)), c("have # of such"), 1, 500)


@solves("2.11")
def chance_or_wear(s, a, b, c):
    n, r, failures, running, end = s(
        "Of # X-ray tubes, # failed, at … years. The other # ~at # years"
    )
    assert (n, r) == (r + running, len(failures))
    data = failures, [end] * running
    t0, worn = weibull_fit(*data, a("m = #"))
    yield t0
    steady, free = (
        weibull_fit(*data, 1)[1],
        likeliest(lambda m: weibull_fit(*data, m)[1], 0.1, 15)[1],
    )
    yield 2 - 2 * steady
    assert c("(a) has ln L = #. ~has ln L = #") == [round(worn, 2), round(free, 2)]
    aic = {"exponential": 2 - 2 * steady, "Rayleigh": 2 - 2 * worn, "Weibull": 4 - 2 * free}
    first, second, _ = sorted(aic, key=aic.get)
    assert aic[second] - aic[first] > 0.03  # the printed digits leave no doubt
    yield first


@solves("2.12")
def published(s, a, b, c):
    records = rw.dataset(re.search(r'dataset\("(\w+)"\)', s.plain)[1])
    data = records.failures, records.censored
    assert s("at # dialysis" if "dialysis" in s else "of # generator") == sum(map(len, data))
    yield kaplan_meier(*data, a("R(#)"))
    m, best = likeliest(lambda m: weibull_fit(*data, m)[1], 0.3, 3)
    yield (-weibull_fit(*data, m)[0] * log(b("beta = #"))) ** (1 / m)
    settled = 2 * (best - weibull_fit(*data, 1)[1]) > stats.chi2.ppf(c("By the # confidence"), 1)
    yield c.option("could be" if not settled else "it falls" if m < 1 else "it rises")
