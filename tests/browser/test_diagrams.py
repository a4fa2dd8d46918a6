"""Clickable diagrams and the sliders of three-state elements, in the real JupyterLab."""

import pytest
from playwright.sync_api import expect


def figure_of(lecture, call):
    return lecture.cell(lecture.find(call)).locator(".rw-explorer")


def result(figure, name):
    return figure.locator(f".rw-results div:has(> span:text-is('{name}')) b")


def element(figure, name):
    return figure.locator(f"[data-key='{name}']")


def run(open_notebook, name):
    lecture = open_notebook(f"lectures/{name}.ipynb")
    lecture.run_all()
    assert lecture.errors() == []
    return lecture


def test_elements_are_chosen_by_mouse_and_by_keyboard(open_notebook):
    lecture = run(open_notebook, "07_paths_cuts")
    figure = figure_of(lecture, "path_or_cut(bridge)")
    expect(result(figure, "the set")).to_have_text("{1, 3, 4}")
    drawn = figure.locator(".rw-picture").screenshot()

    element(figure, "3").click()
    expect(result(figure, "the set")).to_have_text("{1, 4}")
    expect(result(figure, "a path?")).to_have_text("yes, minimal")
    assert figure.locator(".rw-picture").screenshot() != drawn

    # Every key press replaces the picture, and the focus must survive that.
    keyboard, focused = lecture.page.keyboard, figure.locator(":focus")
    element(figure, "2").focus()
    keyboard.press("Enter")
    expect(result(figure, "the set")).to_have_text("{1, 2, 4}")
    expect(result(figure, "a cut?")).to_have_text("yes, not minimal")
    expect(element(figure, "2")).to_be_focused()
    keyboard.press("Space")
    expect(result(figure, "the set")).to_have_text("{1, 4}")
    expect(element(figure, "2")).to_be_focused()

    keyboard.press("Tab")
    neighbour = focused.get_attribute("data-key")
    assert neighbour in {"1", "3", "4", "5"}
    keyboard.press("Enter")
    chosen = ", ".join(sorted({"1", "4"} ^ {neighbour}))
    expect(result(figure, "the set")).to_have_text("{" + chosen + "}")

    # An element that is drawn twice keeps the focus on the copy that had it.
    figure = lecture.edit("path_or_cut(mine)", "rw.explorers.two_designs()")
    element(figure, "A").last.focus()
    keyboard.press("Enter")
    expect(element(figure, "A").last).to_have_attribute("aria-label", "A, failed")
    expect(element(figure, "A").last).to_be_focused()


def test_diodes_go_round_three_states_and_their_chances_sum_to_at_most_1(open_notebook):
    lecture = run(open_notebook, "08_three_state")
    figure = figure_of(lecture, "rw.explore(spare")
    pair = result(figure, "as drawn")
    for state, verdict in [("short", "short"), ("open", "works"), ("works", "works")]:
        element(figure, "D1").click()
        expect(element(figure, "D1")).to_have_attribute("aria-label", f"D1, {state}")
        expect(pair).to_contain_text(verdict)

    figure = figure_of(lecture, "best_number(")
    figure.get_by_role("button", name="Skip").click()
    q_z, q_p = (figure.locator(".rw-control input").nth(k) for k in range(2))
    handles = figure.locator(".noUi-handle")
    expect(result(figure, "best n")).to_have_text("3")

    lecture.drag(handles.first, 300)  # to the far end
    expect(q_z).to_have_value("1")
    expect(q_p).to_have_value("0")
    expect(result(figure, "R")).to_have_text("0")

    q_p.fill("0,35")
    q_p.press("Enter")
    expect(q_z).to_have_value("0.65")
    track = figure.locator(".noUi-base").first.bounding_box()
    lecture.page.wait_for_timeout(500)  # the handle glides
    handle = handles.first.bounding_box()
    place = (handle["x"] + handle["width"] / 2 - track["x"]) / track["width"]
    assert place == pytest.approx(0.65, abs=0.03)

    q_z.fill("0.05")  # with room to spare, the other slider stays
    q_z.press("Enter")
    expect(result(figure, "R")).to_have_text("0.6")
    expect(q_p).to_have_value("0.35")
