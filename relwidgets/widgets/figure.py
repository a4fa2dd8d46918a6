"""The state of a live figure: some controls, and a function from their values to a scene."""

import inspect
import threading
from collections.abc import Callable, Mapping
from typing import Any, Self

from relwidgets.drawing import lettering
from relwidgets.drawing.scene import Scene
from relwidgets.drawing.shapes import Hotspot, Picture, flatten
from relwidgets.widgets.controls import Control

Draw = Callable[..., Scene]
# Given all the values and the name of the one that moved, the values that must give way to it.
Adjust = Callable[[Mapping[str, Any], str], Mapping[str, Any]]


class LiveFigure:
    """Knows nothing of widgets: they register as ``watchers``."""

    def __init__(
        self,
        title: str,
        draw: Draw,
        controls: Mapping[str, Control],
        start: Mapping[str, Any] | None = None,
        adjust: Adjust | None = None,
    ) -> None:
        self.title, self.draw, self.controls, self.adjust = title, draw, controls, adjust
        self.description = " ".join((inspect.getdoc(draw) or title).split("\n\n")[0].split())
        self.values = {name: control.start for name, control in controls.items()}
        self.watchers: list[Callable[[], None]] = []
        self.lock = threading.RLock()  # a slider's callback may run beside a cell's code
        self.guesses: tuple[str, ...] | None = None  # on offer, once ``predict`` is called
        self.guessed: str | None = None
        self._take(start or {})
        self.start = dict(self.values)
        self._redraw(None)

    def set(self, **values: Any) -> None:
        """Move controls, as a student would.

        Parameters
        ----------
        **values
            New values, by the names in ``figure.values``.

        Examples
        --------
        >>> import relwidgets as rw
        >>> figure = rw.explorers.weibull()
        >>> figure.set(m=1, t=250)
        >>> figure.scene.results["R(t)"]
        '0.3679'
        """
        with self.lock:
            self._take(values)
            self._redraw(self.scene)

    def reset(self) -> None:
        """Put every control back where it started."""
        with self.lock:
            self.values = dict(self.start)
            self._redraw(None)

    def predict(self, *guesses: str) -> Self:
        """Veil the figure until the student has picked one of ``guesses``, or has skipped.

        Parameters
        ----------
        *guesses : str
            A few words each. With none to pick from, the student types a guess.

        Returns
        -------
        Explorer
            This figure. Its saved still is veiled too.

        Examples
        --------
        >>> import relwidgets as rw
        >>> rw.explorers.mean_life().predict("more than half", "fewer than half")
        The mean life and the guaranteed life (β = 0.9): make a guess first
        """
        self.guesses, self.guessed = guesses, None
        return self

    def guess(self, text: str = "") -> None:
        """Commit to a guess, or with no text skip it, and lift the veil."""
        with self.lock:
            self.guessed = text.strip()
            self._redraw(self.scene)

    @property
    def awaits_guess(self) -> bool:
        return self.guesses is not None and self.guessed is None

    def hotspots(self) -> dict[str, Hotspot]:
        """The parts of the picture that can be clicked, by their keys."""
        return {s.key: s for s in flatten(self.picture.shapes) if isinstance(s, Hotspot)}

    def click(self, key: str) -> None:
        """Do what a click on that part of the picture does."""
        with self.lock:
            spots = self.hotspots()
            if key not in spots:
                raise ValueError(f"key must be one of {list(spots)}, not {key!r}.")
            self.set(**spots[key].sets)

    def _take(self, values: Mapping[str, Any]) -> None:
        new = dict(self.values)
        for name, value in values.items():
            if name not in self.controls:
                raise ValueError(f"This figure has no {name!r}; it has {', '.join(self.controls)}.")
            new[name] = self.controls[name].checked(name, value)
        if self.adjust:
            for name in values:
                new.update(self.adjust(new, name))
        self.values = new

    def _redraw(self, before: Scene | None) -> None:
        self.scene: Scene = self.draw(**self.values).settled(before)
        self.picture = self.scene.picture()
        for watcher in self.watchers:
            watcher()

    def _settings(self) -> str:
        settings = (c.describe(self.values[name]) for name, c in self.controls.items())
        return "; ".join(filter(None, settings))

    def visible(self) -> tuple[Scene, Picture]:
        """What the student sees: the scene, or its veil while a guess is awaited."""
        if not self.awaits_guess:
            return self.scene, self.picture
        veiled = self.scene.veiled()
        return veiled, veiled.picture()

    def __repr__(self) -> str:
        shown = "make a guess first" if self.awaits_guess else self.scene.summary()
        return lettering.as_plain(f"{self.title} ({self._settings()}): ") + shown
