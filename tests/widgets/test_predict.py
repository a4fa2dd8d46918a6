import inspect

import ipywidgets as widgets

import relwidgets as rw
from relwidgets.widgets.view import View
from tests.widgets.test_view import descendants


def opened(figure):
    view = View(figure)
    return view, {button.description: button for button in descendants(view.box, widgets.Button)}


def test_nothing_is_given_away_before_the_guess():
    figure = rw.explorers.population().predict("exactly 70", "near 70")
    view, buttons = opened(figure)
    saved, _ = figure._repr_mimebundle_()
    assert "74" not in saved["text/plain"] and "74 of 100" not in view.screen.frame
    assert saved["image/png"] != rw.explorers.population()._repr_mimebundle_()[0]["image/png"]
    assert figure.visible()[1].height == figure.picture.height
    buttons["Reset"].click()
    assert "74 of 100" not in view.screen.frame
    buttons["near 70"].click()
    assert "74 of 100" in view.screen.frame
    buttons["exactly 70"].click()
    assert figure.guessed == "near 70"


def test_the_names_of_the_results_are_veiled_too():
    view, buttons = opened(rw.explorers.state_table().predict("in 5", "in 8"))
    assert "5 working rows" not in view.screen.frame
    buttons["in 8"].click()
    assert "5 working rows" in view.screen.frame


def test_a_guess_may_be_typed_or_skipped():
    typed, skipped = (rw.explorers.mean_life().predict() for _ in range(2))
    descendants(View(typed).box, widgets.Text)[0].value = "half"
    opened(skipped)[1]["Skip"].click()
    assert (typed.guessed, skipped.guessed) == ("half", "")
    assert "4.431" in repr(typed) and "4.431" in repr(skipped)


def test_draw_again_gives_another_fleet_and_reset_the_first():
    view, buttons = opened(rw.explorers.population())
    frames = [view.screen.frame]
    for name in ("Draw again", "Draw again", "Reset"):
        buttons[name].click()
        frames.append(view.screen.frame)
    assert len(set(frames)) == 3 and frames[-1] == frames[0]


def test_help_names_each_control():
    assert str(inspect.signature(rw.explorers.mean_life)) == "(*, beta=0.9)"
    assert "reliability β, from 0.01 to 1" in rw.explorers.mean_life.__doc__
    assert "Lectures 0 and 1" in rw.explorers.mean_life.__doc__
