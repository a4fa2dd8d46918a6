"""The widgets of an explorer: its controls above, and one screen that shows each frame."""

from collections.abc import Callable, Sequence
from typing import Any

import anywidget
import ipywidgets as widgets
import traitlets

from relwidgets.drawing.lettering import as_html, as_plain
from relwidgets.drawing.svg import svg
from relwidgets.widgets import assets
from relwidgets.widgets.controls import Control, Menu, Seed, Selector, Slider, Switch, Typed, Upload
from relwidgets.widgets.figure import LiveFigure
from relwidgets.wording import explained


class Screen(anywidget.AnyWidget):
    """Picture and numbers arrive in one message, so they always agree. Clicks come back."""

    frame = traitlets.Unicode().tag(sync=True)
    problem = traitlets.Unicode().tag(sync=True)
    _esm = assets.text_of("patch.js", "screen.js")
    _css = assets.themed(".rw-explorer", "screen.css")


class Track(widgets.SelectionSlider):
    """A slider that does not echo each move back to the browser, ahead of the frame."""

    index = traitlets.Int(0).tag(sync=True, echo_update=False)


class View:
    def __init__(self, explorer: LiveFigure) -> None:
        self.explorer = explorer
        self.followers: list[Callable[[], None]] = []  # each brings one widget up to date
        self.showing = False
        self.screen = Screen()
        self.screen.on_msg(lambda _, message, __: self.attempt(explorer.click, message["key"]))
        reset = widgets.Button(description="Reset", icon="undo", tooltip="Back to the start")
        reset.on_click(lambda _: self.attempt(explorer.reset))
        rows = [self._row(name, control) for name, control in explorer.controls.items()]
        again = [self._again(name) for name, c in explorer.controls.items() if isinstance(c, Seed)]
        self.box = _box(
            "rw-explorer",
            _box("rw-head", widgets.HTML(as_html(explorer.title)), *again, reset),
            *([] if explorer.guesses is None else [self._guess_row(explorer.guesses)]),
            _box("rw-controls", *filter(None, rows)),
            self.screen,
        )
        explorer.watchers.append(self.show)
        self.show()

    def show(self) -> None:
        scene, visible = self.explorer.visible()
        results = "".join(
            f"<div><span>{as_html(name)}</span> <b>{as_html(value)}</b></div>"
            for name, value in scene.results.items()
        )
        description = (
            "Make a guess first." if self.explorer.awaits_guess else self.explorer.description
        )
        picture = svg(visible, as_plain(description))
        self.screen.frame = (
            f'<div class="rw-picture">{picture}</div><div class="rw-results">{results}</div>'
            + (f'<p class="rw-note">{as_html(scene.note)}</p>' if scene.note else "")
        )
        self.screen.problem = ""
        self.showing = True
        try:
            for follow in self.followers:
                follow()
        finally:
            self.showing = False

    def attempt(self, action: Callable[..., None], *arguments: Any) -> None:
        """Answer the student's move. An error is shown in place: no student reads the log."""
        with self.explorer.lock:
            if self.showing:  # only a widget catching up with the explorer
                return
            try:
                action(*arguments)
            except Exception as error:
                self.screen.problem = explained(error, "This cannot be drawn")

    def _link(
        self,
        widget: widgets.Widget,
        name: str,
        read: Callable[[Any], Any] = lambda value: value,
        write: Callable[[Any], Any] = lambda value: value,
    ) -> widgets.Widget:
        def move(value: Any) -> None:
            self.explorer.set(**{name: read(value)})

        widget.observe(lambda change: self.attempt(move, change.new), "value")
        self.followers.append(lambda: widget.set_trait("value", write(self.explorer.values[name])))
        return widget

    def _row(self, name: str, control: Control) -> widgets.Box | None:
        match control:
            case Slider():
                return self._slider(name, control)
            case Selector():
                short = sum(len(option) + 3 for option in control.options) <= 40
                kind = widgets.ToggleButtons if short else widgets.Dropdown
                parts = [widgets.HTML(as_html(control.label))]
                parts.append(self._link(kind(options=control.options), name))
            case Menu():
                return self._menu(name, control)
            case Switch():
                tick = widgets.Checkbox(description=as_plain(control.label), indent=False)
                parts = [self._link(tick, name)]
            case Typed():
                line = widgets.Text(placeholder=control.example, continuous_update=False)
                line.layout.flex = "1 1 0"
                parts = [widgets.HTML(as_html(control.label)), self._link(line, name)]
            case Upload():
                parts = [self._upload(name, control)]
            case _:
                return None
        return _box("rw-control", *parts)

    def _menu(self, name: str, menu: Menu) -> widgets.Box:
        choice = widgets.Dropdown(options=menu.options)

        def refill() -> None:
            choice.options = tuple(menu.options)
            row.layout.display = None if len(menu.options) > 1 else "none"

        self.followers.append(refill)  # before the value, which must be among the options
        row = _box("rw-control", widgets.HTML(as_html(menu.label)), self._link(choice, name))
        return row

    def _again(self, name: str) -> widgets.Button:
        def draw() -> None:
            self.explorer.set(**{name: self.explorer.values[name] + 1})

        button = widgets.Button(description="Draw again", icon="random")
        button.on_click(lambda _: self.attempt(draw))
        return button

    def _guess_row(self, guesses: Sequence[str]) -> widgets.Box:
        """The guesses on offer. The row stays afterwards, to show the one that was made."""
        explorer = self.explorer
        typed = widgets.Text(placeholder="Type a guess, and press Enter", continuous_update=False)
        typed.observe(lambda change: self.attempt(explorer.guess, change.new), "value")
        buttons = {text: widgets.Button(description=text or "Skip") for text in [*guesses, ""]}
        for text, button in buttons.items():
            button.on_click(lambda _, text=text: self.attempt(commit, text))

        def commit(text: str) -> None:
            if explorer.awaits_guess:
                explorer.guess(text)

        def follow() -> None:
            for text, button in buttons.items():
                chosen = text == explorer.guessed
                button.button_style = "primary" if chosen else ""
                # The chosen one stays enabled, so that it keeps the keyboard's focus.
                button.disabled = not (chosen or explorer.awaits_guess)

        self.followers.append(follow)
        label = widgets.HTML("<b>Your guess</b>")
        return _box("rw-guess", label, *([] if guesses else [typed]), *buttons.values())

    def _slider(self, name: str, slider: Slider) -> widgets.Box:
        def nearest(value: float) -> float:
            return min(slider.stops, key=lambda stop: abs(stop - value))

        # The sliders' own read-outs would take a typed "0,5" for 0, so each has a text box.
        track = Track(options=slider.stops, readout=False)
        typed = widgets.Text(continuous_update=False, tooltip="Type a value and press Enter")
        return _box(
            "rw-control",
            widgets.HTML(f"<span>{as_html(slider.meaning)}</span> <b>{as_html(slider.label)}</b>"),
            self._link(track, name, write=nearest),
            self._link(typed, name, slider.read, lambda x: f"{x:.10g}".replace("e-0", "e-")),
            widgets.HTML(as_html(slider.unit)),
        )

    def _upload(self, name: str, upload: Upload) -> widgets.Widget:
        button = widgets.FileUpload(description=upload.label, accept=upload.accept)

        def take(chosen: Any) -> None:
            for file in chosen:  # one, or none after Reset
                self.explorer.set(**{name: (file["name"], bytes(file["content"]))})

        def forget() -> None:  # or the same file could not be chosen again after Reset
            if self.explorer.values[name] is None:
                button.value = ()

        self.followers.append(forget)
        button.observe(lambda change: self.attempt(take, change.new), "value")
        return button


def _box(css_class: str, *children: widgets.Widget) -> widgets.Box:
    return widgets.Box(children, _dom_classes=[css_class])
