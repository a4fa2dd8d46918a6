"""A decimal comma and a ^ for a power, as a notebook's cells would have them."""

import warnings

import pytest
from IPython.core.interactiveshell import InteractiveShell

import relwidgets as rw

START = "import relwidgets as rw\nlaw = rw.Weibull(2, 250)\npair = rw.parallel('a', 'b')"


@pytest.fixture
def run(monkeypatch):
    """Runs cells, and returns the last one's error and its warnings as text."""
    shell = InteractiveShell.instance()
    monkeypatch.setattr(shell, "showtraceback", lambda *_, **__: None)  # slow, and not read
    monkeypatch.setattr(shell.history_manager, "db_cache_size", 10**6)  # keep these cells
    monkeypatch.setattr(shell.history_manager, "db_input_cache", [])  # out of the user's history

    def cells(*sources):
        for source in (START, *sources):
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                result = shell.run_cell(source, store_history=True)
        return str(result.error_in_exec or ""), [str(x.message) for x in caught]

    yield cells
    InteractiveShell.clear_instance()


@pytest.mark.parametrize(
    ("cell", "meant"),
    [
        ("pair.reliability(0,9)", "0.9"),
        ("pair.reliability(0, 9)", "0.9"),
        ("pair.reliability([0,9, 0,8])", "0.9"),
        ("pair.bounds(0,95)", "0.95"),
        ("pair.three_state(0,1, 0,2)", "0.1"),
        ("pair.decompose('a', 0,9)", "0.9"),
        ("law.reliability(12,5)", "12.5"),
        ("law.time_to(0,9)", "0.9"),
        ("rw.Exponential(0,2)", "0.2"),
        ("rw.Exponential(2,5e-4)", "2.5e-4"),
        ("rw.LogNormal(7, 0,5)", "0.5"),
        ("rw.LogNormal(7,0,5)", "0.5"),
        ("rw.Weibull(0,5,1000)", "0.5"),
        ("rw.Mixture([(0,5, law), (0,5, law)])", "0.5"),
        ("rw.best_count(0,6, 0,2)", "0.6"),
        ("rw.explore(pair, 0,9)", "0.9"),
    ],
)
def test_an_error_that_a_comma_caused_says_so(run, cell, meant):
    error, _ = run(cell)
    assert f"decimal comma, write {meant} with a point" in error


@pytest.mark.parametrize(
    ("cell", "meant"),
    [
        ("rw.Weibull(1,5,1000)", "1.5"),
        ("rw.Weibull(1, 5, 1000)", "1.5"),
        ("rw.Weibull(1,125, 40)", "1.125"),
        ("rw.Weibull(2, 250,5)", "250.5"),
        ("rw.Weibull.from_scale(2,5, 8000)", "2.5"),
        ("pair.simulate(0,9)", "0.9"),
        ("t = 1,5\nlaw.reliability(t)", "1.5"),
    ],
)
def test_a_comma_that_goes_through_gets_one_warning(run, cell, meant):
    error, [warning] = run(cell)
    assert not error
    assert f"write {meant} with a point" in warning


@pytest.mark.parametrize(
    ("cells", "meant"),
    [
        (["rw.Weibull(2, 10^6)"], "10**6"),
        (["w = rw.Weibull(\n    m=2,\n    t0=5 * 10^6,\n)"], "5 * 10**6"),
        (["rw.Exponential(1 / (10^4))"], "10**4"),
        (["rw.Weibull(2, 10^6).reliability(3)"], "10**6"),
        (["t = 10^3\nprint(law.reliability(t))"], "10**3"),
        (["m, big = 2, 10^6", "t0 = 2 * big", "rw.Weibull(m, t0)"], "10**6"),
        (["law.t0 = 10^6"], "10**6"),
        (["pair.simulate(0.9, trials=10^5)"], "10**5"),
    ],
)
def test_a_caret_that_goes_through_gets_one_warning(run, cells, meant):
    error, [warning] = run(*cells)
    assert not error
    assert f"^ is not a power: write {meant}," in warning


def test_an_error_that_a_caret_caused_says_so(run):
    error, _ = run("rw.Exponential(10^-4)")
    assert error.endswith("not -10. In Python ^ is not a power: write 10**-4, not 10^-4.")


@pytest.mark.parametrize(
    "cells",
    [
        ["rw.Weibull(2,250); rw.LogNormal(7,1); law.sample(5,1); pair.simulate(0.9,1001)"],
        ["rw.Weibull(2, 250, 100); rw.Weibull(1, 5, location=1000); rw.Weibull(2,250,100)"],
        ["law.reliability([1,5]); law.reliability((100, 200))"],
        ["rw.Weibull(2, 10**6)  # 10^6\nprint('10^6', 10^6)"],
        ["t0 = 10^6", "t0 = 10**6", "rw.Weibull(2, t0)"],
        ["t0 = 10^6", "for t0 in 1, 2:\n    rw.Weibull(2, t0)"],
        ["t = 10^6\ndef r(t):\n    return law.reliability(t)\nr(3)"],
    ],
)
def test_a_sound_call_is_left_in_peace(run, cells):
    assert run(*cells) == ("", [])


@pytest.mark.parametrize("cell", ["law.m = 1,5", "p = 0,9\npair.reliability(p)"])
def test_a_pair_where_a_number_belongs_is_put_down_to_the_comma_once(run, cell):
    assert run(cell)[0].count("comma") == 1


@pytest.mark.parametrize("cell", ["rw.Weibull(2,0)", "rw.PiecewiseHazard([0,10,5], [1,2,3])"])
def test_another_error_says_nothing_of_commas(run, cell):
    error, _ = run(cell)
    assert "must" in error and "comma" not in error


def test_the_comma_is_named_even_where_there_is_no_source():
    with pytest.warns(UserWarning, match="decimal comma"):
        assert eval("rw.Weibull(1,5,1000)").mttf() == 1005
    with pytest.raises(TypeError, match="decimal comma"):
        eval("rw.series('a').reliability(0,9)", {"rw": rw})


@pytest.mark.parametrize(
    ("times", "warned"),
    [("17,88, 33, 28,92", 1), ("17,88,28,92", 0), ("17, 88, 28, 92", 0), ("17,88,28, 92,5,7", 0)],
)
def test_decimal_commas_in_a_list_of_times(run, times, warned):
    error, said = run(f"rw.fit(rw.Weibull, [{times}])")
    assert not error and ["write 17.88" in sentence for sentence in said] == [True] * warned
