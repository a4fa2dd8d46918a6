"""Questions about three-state elements, for sheet 3."""

import re
from collections.abc import Callable
from functools import cached_property

from relwidgets.checking import Formula, Mistake
from relwidgets.checking.answers import Answer
from relwidgets.checking.functions import Point
from relwidgets.checking.result import Result, Unreadable
from relwidgets.systems.system import System

MODES = {"q_z": (0, 1), "q_p": (0, 1)}
MODES_AND_P = MODES | {"p": (0, 1)}


class ModeFormula(Formula):
    """A formula in q_z and q_p. If p is among its variables, it stands for 1 − q_z − q_p."""

    @cached_property
    def points(self) -> list[Point]:
        points = super().points
        if "p" not in self.variables:
            return points
        return [at | {"p": round(1 - at["q_z"] - at["q_p"], 12)} for at in points]

    def _judge(self, answer: Answer) -> Result:
        text = answer.get("text", "")
        if re.search(r"(?<![a-z])q_?\{?s(?!qrt)", text, re.IGNORECASE):
            message = (
                "There is no q_s: the handout (Czech slides) misprints it in the best n in "
                "parallel. An element is short with probability q_z and open with probability q_p."
            )
            return Result("wrong", message, "a formula with q_s", "the handout's q_s")
        result = super()._judge(answer)
        capitals = re.findall(r"Q_?\{?([zp])", text.rpartition("=")[2])
        if capitals and not result and not result.mistake:
            names = " and ".join(f"Q_{mode}" for mode in dict.fromkeys(capitals))
            raise Unreadable(
                f"A capital Q belongs to the whole circuit. In place of {names}, put your formula "
                "in q_z and q_p, which belong to one element."
            )
        return result


def outcome(system: System, name: str, exchange: bool = False) -> Callable[..., float]:
    """The probability of "open", "short" or "reliability", as a function of q_z and q_p."""

    def value(q_z: float, q_p: float) -> float:
        return getattr(system.three_state(*((q_p, q_z) if exchange else (q_z, q_p))), name)

    return value


def mode_forgotten(value: object) -> Mistake:
    message = "That allows for one way of failing only. The circuit can fail open or fail short."
    return Mistake(value, "one failure mode forgotten", message)


def two_states_assumed(value: object) -> Mistake:
    message = "That is the rule for two-state elements. Here it matters how an element has failed."
    return Mistake(value, "two-state rule for three states", message)
