"""Finds every live figure, and the moves that a student can make on it."""

import relwidgets as rw
from relwidgets.widgets.controls import Seed, Selector, Slider, Switch, Upload
from relwidgets.widgets.system_parts import BRIDGE

OWN_SYSTEM = {
    "explore": {},
    "explore in time": {"laws": rw.Exponential(0.01)},
    "explore with three states": {"q_z": 0.2, "q_p": 0.1, "symbol": "diode"},
}
NAMES = [*rw.explorers.__all__, *OWN_SYSTEM]
FILES = [("pumps.csv", b"time,status\n12,failed\n30,failed\n41,failed\n50,running\n")]
FILES.append(("photo.png", b"\x89PNG\x00\x01"))


def open_figure(name):
    if name in OWN_SYSTEM:
        return rw.explore(BRIDGE, **OWN_SYSTEM[name])
    return getattr(rw.explorers, name)()


def settings(control):
    """The values that a control's widget can give; none for one that only clicks set."""
    match control:
        case Slider():
            return control.stops
        case Selector():
            return list(control.options)
        case Switch():
            return [False, True]
        case Seed():
            return [control.start, control.start + 1, control.start + 2]
        case Upload():
            return FILES
    return []


def ends(control):
    values = settings(control)
    return [values[0], values[-1]] if isinstance(control, Slider) else values


def random_move(figure, rng):
    movable = [name for name, control in figure.controls.items() if settings(control)]
    spots = list(figure.hotspots())
    if spots and (not movable or rng.random() < 0.4):
        figure.click(rng.choice(spots))
    else:
        name = rng.choice(movable)
        figure.set(**{name: rng.choice(rng.choice([ends, settings])(figure.controls[name]))})
