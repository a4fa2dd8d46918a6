"""The one look: colours, line patterns and sizes, in pixels."""

from typing import Literal

Colour = Literal["blue", "red", "green", "purple", "gold", "ink", "grey", "faint", "paper"]
Dash = Literal["solid", "dashed", "dotted"]

# (on a light page, on a dark page). The hues are Okabe and Ito's, chosen to stay apart under
# colour blindness; their lightness is tuned for a contrast of at least 3:1 with the page.
COLOURS: dict[Colour, tuple[str, str]] = {
    "blue": ("#0072b2", "#56b4e9"),
    "red": ("#c85200", "#ff8a47"),
    "green": ("#00866a", "#3fd0a5"),
    "purple": ("#b0508a", "#e79bc6"),
    "gold": ("#b58500", "#f0e442"),
    "ink": ("#1f2328", "#ececec"),
    "grey": ("#6a7079", "#a4a9b1"),
    "faint": ("#e3e6ea", "#34373c"),
    "paper": ("#ffffff", "#111111"),
}
DASHES: dict[Dash, tuple[float, ...]] = {"solid": (), "dashed": (7, 5), "dotted": (2, 4)}

WIDTH = 660  # of a picture; with its numbers beside it, it fits a 1280-pixel window
FONT = 13.0
SMALL = 12.0
