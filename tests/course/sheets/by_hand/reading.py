"""An exercise as a student meets it, and the plain tools to solve it. Nothing of ours computes."""

import re
from fractions import Fraction
from itertools import combinations, product
from math import exp, inf, prod

from scipy.integrate import quad
from scipy.optimize import brentq

from relwidgets import parallel, series

SOLVERS = {}
WORDS = {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "ten": 10}
WORDS |= {"half a": 0.5, "half": 0.5}
NUMBER = rf"-?\d+(?:/\d+|(?:\.\d+)?(?:e-?\d+)?)%?|(?i:{'|'.join(WORDS)})"


def solves(*ids):
    """Register a function of the statement and the parts' texts that yields each answer."""

    def register(solver):
        SOLVERS.update(dict.fromkeys(ids, solver))
        return solver

    return register


def number(text):
    if text.endswith("%"):
        return float(text[:-1]) / 100
    value = WORDS.get(text.lower()) or Fraction(text)
    return int(value) if value == int(value) else value if "/" in text else float(value)


class Text:
    """Markdown without its typesetting. ``text("lasts # h")`` is the number at the #."""

    def __init__(self, markdown, figure=None, options=None):
        self.markdown, self.options = markdown, options
        text = re.sub(r"\{?([\d.]+) \\cdot 10\^\{(-?\d+)\}\}?", r"\1e\2", markdown)
        text = re.sub(r"\{10\^\{(-?\d+)\}\}", r"1e\1", text)
        text = re.sub(r"\\,|\\mathrm|[\\${}*]", "", text)
        self.plain = " ".join(text.split())
        self.figure = figure() if callable(figure) else figure

    def __call__(self, pattern):
        """Also … for a list of numbers, and ~ for any words. The rest must stand as written."""
        marks = {"#": f"({NUMBER})", "…": rf"((?:(?:{NUMBER})(?:, | and | \| )?)+)", "~": ".*?"}
        found = re.search("".join(marks.get(x) or re.escape(x) for x in pattern), self.plain)
        assert found, f"{pattern!r} is not in {self.plain!r}"
        values = [
            number(text) if mark == "#" else list(map(number, re.findall(NUMBER, text)))
            for mark, text in zip(re.findall("[#…]", pattern), found.groups(), strict=True)
        ]
        return values[0] if len(values) == 1 else values

    def __contains__(self, words):
        return words in self.plain

    def option(self, words):
        """The label of the one option that has these words."""
        [label] = (label for label, text in self.options.items() if re.search(words, text))
        return label

    @property
    def diagram(self):
        return getattr(self.figure, "system", self.figure)

    def labelled(self, values):
        """``values``, once any numbers under the diagram's blocks are seen to be the same."""
        for name, label in getattr(self.figure, "labels", {}).items():
            assert number(label.split()[0]) == values[name], f"the label of {name}"
        return values

    def chances(self):
        found = re.findall(rf"p_(\w) = ({NUMBER})", self.plain)
        return self.labelled({name: number(value) for name, value in reversed(found)})


def passes(block, up):
    """Whether the signal gets through a diagram, by following its lines."""
    if hasattr(block, "links"):
        arcs = [(x.tail, x.head) for x in block.links if passes(x.part, up)]
        arcs += [(x.head, x.tail) for x in block.links if passes(x.part, up) and not x.directed]
        reached = {block.source}
        while more := {head for tail, head in arcs if tail in reached} - reached:
            reached |= more
        return block.sink in reached
    if not block.parts:
        return block.name in up if hasattr(block, "name") else block.value
    needed = {"Series": len(block.parts), "Parallel": 1}.get(type(block).__name__) or block.m
    return sum(passes(part, up) for part in block.parts) >= needed


def subsets(names):
    return [set(x) for size in range(len(names) + 1) for x in combinations(names, size)]


def chance(event, p):
    """The probability of the states in which ``event(working names)`` holds."""
    return sum(prod(p[x] if x in up else 1 - p[x] for x in p) for up in subsets(p) if event(up))


def reliability(diagram, p, **known):
    p = p if isinstance(p, dict) else dict.fromkeys(diagram.elements, p)
    return chance(lambda up: passes(diagram, up), p | known)


def paths(diagram):
    return _minimal([up for up in subsets(diagram.elements) if passes(diagram, up)])


def cuts(diagram):
    names = set(diagram.elements)
    return _minimal([down for down in subsets(names) if not passes(diagram, names - down)])


def _minimal(sets):
    return [x for x in sets if not any(other < x for other in sets)]


def modes(chains, q_z, q_p):
    """Open, short and working, for chains of these lengths in parallel, state by state."""

    def outcomes(n):
        totals = dict.fromkeys("zpw", 0)
        for states in product("zpw", repeat=n):
            state = "p" if "p" in states else "w" if "w" in states else "z"
            totals[state] += prod({"z": q_z, "p": q_p, "w": 1 - q_z - q_p}[x] for x in states)
        return totals.items()

    totals = dict.fromkeys("pzw", 0)
    for row in product(*map(outcomes, chains)):
        states = [state for state, _ in row]
        totals["z" if "z" in states else "w" if "w" in states else "p"] += prod(x for _, x in row)
    return list(totals.values())


def survival(rate, corners=()):
    """R(t) for a failure rate, by numerical integration."""
    return lambda t: exp(-quad(rate, 0, t, points=[x for x in corners if x < t] or None)[0])


def area(r, scale):
    return scale * quad(lambda x: r(x * scale), 0, inf)[0]


def hazard(r, t):
    return (r(t * (1 - 1e-5)) - r(t * (1 + 1e-5))) / (2e-5 * t) / r(t)


def when(function, level, low, high):
    return brentq(lambda t: function(t) - level, low, high, xtol=1e-14)


def diagram_of(works, names):
    """The drawing of a student who tries every state: the minimal paths, side by side."""
    found = _minimal([up for up in subsets(names) if works(up)])
    return parallel(*(series(*sorted(path)) for path in found))


def cuts_of(occurs, names):
    return _minimal([down for down in subsets(names) if occurs(down)])
