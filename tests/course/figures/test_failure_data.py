"""The numbers and marks of lecture 10's figures."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import relwidgets as rw
from relwidgets.drawing.lettering import as_plain
from relwidgets.drawing.svg import svg
from relwidgets.widgets.own_file import read_options
from relwidgets.widgets.view import View

pytestmark = pytest.mark.filterwarnings("error")
AMBIGUOUS = ("pumps.csv", b"time,status\n10,1\n20,1\n35,1\n55,0\n")


def shown(figure, name):
    return float(figure.scene.results[name].split()[0].replace("−", "-"))


def test_a_large_fleet_is_counted_close_to_the_truth():
    figure = rw.explorers.counts(n=10_000)
    assert shown(figure, "counted λ") == approx(2 * 4.5 / 25, rel=0.05)


def test_censoring_and_its_shortcuts():
    figure = rw.explorers.censoring(t=11, shortcuts=True)
    assert shown(figure, "Kaplan–Meier R(t)") == approx(7 / 8 * 5 / 6 * 3 / 4, abs=5e-4)
    assert (shown(figure, "censored left out"), shown(figure, "censored as failed")) == (
        1 / 4,
        3 / 8,
    )


def test_the_best_fit_stays_hidden_until_it_is_revealed():
    figure = rw.explorers.fit_by_eye(m=2, t0=0.64)
    times = rw.dataset("ball_bearings").failures / 100
    expected = stats.weibull_min.logpdf(times, 2, scale=0.8).sum()
    assert shown(figure, "your ln L") == approx(expected, abs=0.005)
    assert "best" not in figure.scene.summary()
    figure.set(reveal=True)
    assert (shown(figure, "best m"), shown(figure, "best η")) == (2.102, 0.8188)


def test_the_interval_narrows_with_units_and_widens_with_censoring():
    def width(**values):
        low, high = rw.explorers.confidence(**values).scene.results["interval for m"].split(" to ")
        return float(high) - float(low)

    assert width(n=80) == approx(width(n=20) / 2, rel=0.1)
    assert width(n=80, running=75) > 2 * width(n=80)


def test_aarsets_bars_form_a_bathtub():
    rates = rw.explorers.aarset().scene.grid()[0][0].marks[0].y
    assert rates[0] == approx(13 / (43.5 * 15))
    assert rates[0] > 2 * rates[2] < rates[-1] / 5


def test_weibull_quantiles_lie_on_the_papers_line():
    times = rw.Weibull(m=3, t0=1000).time_to(1 - (np.arange(20) + 0.5) / 20)
    points = rw.weibull_plot(times).grid()[0][0].marks[-1]
    assert np.polyfit(np.log(points.x), np.log(points.y), 1) == approx([3, -np.log(1000)])


def drawn(figure, plot):
    """The labelled marks of one plot of a figure, as they are drawn."""
    scene = getattr(figure, "scene", None) or figure.settled()
    plots = [panel for row in scene.grid() for panel in row if hasattr(panel, "marks")]
    return {mark.label: mark for mark in reversed(plots[plot].marks)}


def assert_follows(mark, function, **tolerance):
    assert np.size(mark.x) > 2
    assert np.asarray(mark.y) == approx(function(np.asarray(mark.x)), **tolerance)


def scipy_fit(family, failures=(), **kinds):
    return family(*family.fit(stats.CensoredData(failures, **kinds), floc=0))


def test_the_counted_dots_and_bars_are_those_of_the_fleet():
    figure, lives = rw.explorers.counts(width=2, seed=7), rw.Weibull(2, 25).sample(100, 7)
    shares, rates = drawn(figure, 0), drawn(figure, 1)

    def working(t):
        return (lives > t[:, None]).sum(axis=1)

    assert_follows(shares["true"], lambda t: np.exp(-(t**2) / 25))
    assert_follows(rates["true"], lambda t: 2 * t / 25)
    assert_follows(shares["counted"], lambda t: working(t) / 100)
    assert_follows(
        rates["counted"],
        lambda t: (working(t - 1) - working(t + 1)) / (working(t - 1) + working(t + 1)),
    )


def test_the_sensors_staircases_and_histories():
    figure = rw.explorers.censoring(t=16, shortcuts=True)
    histories, steps = drawn(figure, 0), drawn(figure, 1)
    assert (list(histories["failed"].x), list(histories["censored"].x)) == (
        [3, 7, 10, 15],
        [5, 8, 12],
    )
    assert list(steps["K–M"].x) == [0, 3, 7, 10, 15, 16]
    assert steps["K–M"].y == approx(np.cumprod([1, 7 / 8, 5 / 6, 3 / 4, 1 / 2, 1]))
    assert steps["left out"].y == approx([1, 0.75, 0.5, 0.25, 0, 0])
    assert_follows(
        steps["as failed"], lambda t: (t[:, None] < [3, 5, 7, 8, 10, 12, 15, 18]).mean(1)
    )


def test_the_curves_of_aarset_and_of_the_fit_by_eye():
    lives, figure = rw.dataset("aarset_devices").failures, rw.explorers.aarset(m=2)
    law = stats.weibull_min(2, scale=np.sqrt(np.mean(lives**2)))
    assert_follows(drawn(figure, 0)["Weibull"], lambda t: law.pdf(t) / law.sf(t))
    assert_follows(drawn(figure, 1)["Weibull"], law.sf)
    assert_follows(drawn(figure, 1)["data"], lambda t: (lives > t[:, None]).mean(axis=1))
    figure = rw.explorers.fit_by_eye(m=3, t0=0.5, reveal=True)
    best = scipy_fit(stats.weibull_min, rw.dataset("ball_bearings").failures / 100)
    assert_follows(drawn(figure, 0)["yours"], lambda t: np.exp(-(t**3) / 0.5))
    assert_follows(drawn(figure, 1)["yours"], lambda t: t**3 / 0.5)
    assert_follows(drawn(figure, 0)["best"], best.sf, abs=1e-4)
    assert_follows(drawn(figure, 1)["best"], lambda t: -best.logsf(t), rel=1e-3)


def test_the_curves_and_the_cross_of_a_life_test():
    figure = rw.explorers.confidence(n=40, running=50, test=3)
    lives = np.sort(rw.Weibull(2, 25).sample(40, 3))
    best = scipy_fit(stats.weibull_min, lives[:20], right=[lives[19]] * 20)
    assert_follows(drawn(figure, 0)["fit"], best.sf, abs=1e-4)
    assert_follows(drawn(figure, 0)["true"], lambda t: np.exp(-(t**2) / 25))
    cross = drawn(figure, 1)
    assert (cross["true"].x, cross["true"].y) == (2, 5)
    assert cross["95% intervals"].y == approx([best.isf(1 / np.e)] * 2, rel=1e-3)


@pytest.mark.parametrize(
    ("law", "family"),
    [
        ("Weibull", stats.weibull_min),
        ("exponential", stats.expon),
        ("Rayleigh", stats.rayleigh),
        ("log-normal", stats.lognorm),
    ],
)
def test_each_law_is_drawn_as_scipy_fits_it(law, family):
    fans, figure = rw.dataset("generator_fans"), rw.explorers.which_law(law=law)
    best = scipy_fit(family, fans.failures, right=fans.censored)
    assert_follows(drawn(figure, 0)[law], best.sf, abs=1e-4)
    assert_follows(drawn(figure, 1)[law], lambda t: -best.logsf(t), rel=2e-3)
    estimate = stats.ecdf(stats.CensoredData(fans.failures, right=fans.censored))
    assert_follows(drawn(figure, 0)["data"], estimate.sf.evaluate)


def test_the_drawn_bands():
    figure, rates = rw.explorers.which_law(law="exponential"), stats.chi2.interval(0.95, 24)
    plain, paper = (drawn(figure, plot)["95% band"] for plot in (0, 1))
    low, high = np.array(rates) / (2 * 344_440)
    assert np.r_[plain.low, plain.high] == approx(np.exp(-np.r_[high * plain.x, low * plain.x]))
    assert np.r_[paper.low, paper.high] == approx(np.r_[low * paper.x, high * paper.x])
    marks = drawn(rw.explorers.confidence_band(), 0)
    shade, curve = marks["95% band"], marks["Weibull fit"]
    assert_follows(curve, lambda t: np.exp(-((t / 26296.8) ** 1.05845)), abs=1e-5)
    fitted = np.interp(shade.x, curve.x, curve.y)
    assert (shade.low <= fitted).all() and (fitted <= shade.high).all()
    at_8000 = [np.interp(8000, shade.x, ends) for ends in (shade.low, shade.high)]
    assert at_8000 == approx([0.63, 0.87], abs=0.005)  # as the lecture says


def test_the_fans_line_reaches_63_per_cent():
    plot = rw.weibull_plot(rw.dataset("generator_fans")).grid()[0][0]
    assert plot.x.high > 26_297 and plot.y.high > 1


def test_inspections_on_weibull_paper_and_in_their_figure():
    marks = drawn(rw.weibull_plot(rw.dataset("heat_exchanger_tubes")), 0)
    assert list(marks["data"].x) == [1, 2, 3]
    assert marks["data"].y == approx(-np.cumsum(np.log([296 / 300, 192 / 197, 95 / 97])))
    assert_follows(marks["fitted Weibull law"], lambda t: (t / 23.6199) ** 1.34552, rel=1e-4)
    marks = drawn(rw.explorers.inspections(width=3, seed=2), 0)
    lives = rw.Weibull(2, 25).sample(200, 2)
    found = 3 * np.ceil(lives / 3)
    best = scipy_fit(stats.weibull_min, interval=np.column_stack([found - 3, found]))
    assert_follows(marks["fitted to the intervals"], best.sf, abs=1e-4)
    assert_follows(marks["failed when found"], scipy_fit(stats.weibull_min, found).sf, abs=1e-4)
    assert_follows(marks["counted"], lambda t: (lives > t[:, None]).mean(axis=1))


def test_which_test_tells_more_depends_on_the_age():
    """The spreads that the lecture quotes, of ln t_0.9 and of ln η."""

    def spreads(n):
        tests = [np.sort(rw.Weibull(2, 25).sample(n, seed))[:20] for seed in range(600)]
        laws = [rw.fit(rw.Weibull, x, [x[-1]] * (n - 20)).law for x in tests]
        return np.log([law.time_to([0.9, 1 / np.e]) for law in laws]).std(axis=0)

    assert [*spreads(20), *spreads(200)] == approx([0.26, 0.12, 0.11, 0.27], rel=0.1)


def test_columns_are_chosen_from_lists_that_follow_the_file():
    figure = rw.explorers.own_data(law="exponential")
    menus = [box.children[1] for box in View(figure).box.children[1].children[2:5]]
    figure.set(file=("a.csv", b"week,age,arrest\n20,27,2\n52,18,1\n8,30,2\n40,41,2"))
    assert menus[0].options == ("automatic", "week", "age", "arrest")
    assert figure.scene.grid()[0][0].rows[1] == ["2", "20", "27", "2", "?"]
    menus[0].value, menus[1].value = "week", "arrest"
    assert menus[2].options == ("automatic", "1", "2")
    menus[2].value = "2"
    assert figure.law.mttf() == approx(120 / 3)
    assert figure.scene.grid()[0][0].rows[:3] == [
        ["used as", "time", "–", "status", ""],
        ["2", "20", "27", "2", "1 failed at 20"],
        ["3", "52", "18", "1", "1 running at 52"],
    ]
    figure.set(file=("b.csv", b"lower,upper,count\n0,1,4\n1,2,5\n2,,90"))
    assert [menu.value for menu in menus] == ["automatic"] * 3
    assert figure.scene.grid()[0][0].rows[2][-1] == "5 failed between 1 and 2"


def test_an_upload_asks_and_then_fits():
    figure = rw.explorers.own_data(file=AMBIGUOUS, law="exponential")
    assert "failed=1" in figure.scene.note
    with pytest.raises(ValueError, match=r"No law.*row 2"):
        figure.law.mttf()
    figure.set(options="failed=1")
    assert figure.law.mttf() == approx(120 / 3)
    figure.set(file=("next.csv", AMBIGUOUS[1]))
    assert figure.values["options"] == ""


@pytest.mark.parametrize("law", ["Weibull", "exponential", "Rayleigh", "log-normal", "lowest AIC"])
def test_the_line_to_copy_makes_the_same_law(law):
    figure = rw.explorers.own_data(file=AMBIGUOUS, options="failed=1", law=law)
    copy = eval(as_plain(figure.scene.note).partition("elsewhere: ")[2], {"rw": rw})
    assert copy.time_to([0.9, 0.1]) == approx(figure.law.time_to([0.9, 0.1]), rel=1e-4)


@pytest.mark.parametrize("law", ["Weibull", "exponential", "lowest AIC"])
@pytest.mark.parametrize(
    "content",
    [b"", b"5", b"0\n5", b"t,failed\n0,1\n5,0", b"10\n10\n10.001", b"t,failed\n1,0", b"1e-9\n1e9"],
)
def test_odd_files_give_a_picture_or_a_reason(content, law):
    figure = rw.explorers.own_data(file=("<b>x.csv", content), law=law)
    picture = svg(figure.picture, "")
    assert "nan" not in picture and "<b>" not in picture
    assert ("elsewhere" in figure.scene.note) != (figure.scene.results == {"law": "none yet"})


def test_a_large_file_draws_few_points():
    content = "\n".join(map(repr, rw.Weibull(2, 250).sample(20_000, seed=1).tolist())).encode(
        "ascii"
    )
    assert len(svg(rw.explorers.own_data(file=("big.csv", content)).picture, "")) < 60_000


def test_options_are_read_and_never_run():
    assert read_options("decimal=‘,’, skip_rows=[2, 3].") == {"decimal": ",", "skip_rows": [2, 3]}
    for text in ("failed", "time=print(1)", "decimal=,", "colour='red'", "time=1)(time=2"):
        with pytest.raises(ValueError, match="option"):
            read_options(text)


@pytest.mark.parametrize(
    ("law", "family"), [("Weibull", stats.weibull_min), ("log-normal", stats.lognorm)]
)
def test_the_choice_of_law_shows_in_the_mean_life(law, family):
    fans = rw.dataset("generator_fans")
    data = stats.CensoredData(uncensored=fans.failures, right=fans.censored)
    text = rw.explorers.which_law(law=law).scene.results["T_s by this law"]
    assert float("".join(text.split())) == approx(family.mean(*family.fit(data, floc=0)), rel=1e-3)
