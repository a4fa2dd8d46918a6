import re

from playwright.sync_api import expect

from tests.browser.lab import PANEL


def test_typing_resetting_and_a_restarted_kernel(open_notebook):
    start = open_notebook("lectures/00_start_here.ipynb")
    start.run_all()
    explorer = start.explorer(0)
    results, box = explorer.locator(".rw-results"), explorer.locator("[type=text]").nth(1)
    expect(results).to_have_text("results ?")
    expect(box).to_have_attribute("aria-label", re.compile(r" t$"))  # before anything has the focus
    height = explorer.bounding_box()["height"]
    explorer.get_by_role("button", name="half").press("Enter")
    expect(results).to_contain_text("still works at t 77.9 %")
    assert explorer.bounding_box()["height"] == height

    box.fill("5,545")  # 8 ln 2 years, between two stops of the slider
    box.press("Enter")
    expect(results).to_contain_text("still works at t 50 %")
    expect(box).to_have_value("5.545")
    box.fill("soon")
    box.press("Enter")
    expect(explorer.get_by_role("alert")).to_contain_text("needs a number")
    explorer.get_by_text("Reset").click()
    expect(box).to_have_value("2")
    expect(explorer.locator(".rw-problem")).to_be_hidden()

    handle = explorer.locator(".noUi-handle").nth(1)
    handle.press("ArrowRight")
    expect(handle).to_have_attribute("aria-valuetext", "2.1 years")

    start.page.evaluate(f"{PANEL}.sessionContext.restartKernel()")
    expect(explorer).to_have_class(re.compile("disconnected"))
    assert "Run All" in explorer.evaluate("box => getComputedStyle(box, '::before').content")


def test_a_live_figure_follows_the_theme(open_notebook):
    start = open_notebook("lectures/00_start_here.ipynb")
    start.run_all()
    label = start.explorer(0).locator(".rw-picture text[fill='var(--rw-ink)']").first
    expect(label).to_have_css("fill", "rgb(31, 35, 40)")
    try:
        start.set_theme("Dark")
        expect(label).to_have_css("fill", "rgb(236, 236, 236)")
    finally:
        start.set_theme("Light")  # The setting belongs to the server, which other tests share.
