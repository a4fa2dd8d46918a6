"""The numbers and marks of lecture 10's figures."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import relwidgets as rw
from relwidgets.course.figures.upload import read_options
from relwidgets.drawing.lettering import as_plain
from relwidgets.drawing.svg import svg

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
    content = "\n".join(map(repr, rw.Weibull(2, 250).sample(20_000).tolist())).encode("ascii")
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
