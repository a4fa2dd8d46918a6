"""What Python makes of a beginner's ^ and decimal comma, and a function that never ends."""

import dis
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from types import FrameType
from typing import Any

from relwidgets.checking.mistakes import Mistake

TIME_LIMIT = 2.0  # seconds for one call of a student's function
# "while True: pass" on one line, which Python 3.11 runs without ever reporting a new line.
_JUMP_IN_PLACE = bytes([dis.opmap["JUMP_BACKWARD"], 1])

CARET = "In Python ^ is not a power: write ** for it"
COMMA = "A decimal comma outside quotes does that. Use a decimal point"


def with_carets(value: float) -> dict[int, str]:
    """What Python gives for each usual way of writing a value with ^ between whole numbers.

    >>> with_carets(5e-6)[-56], with_carets(125)[6]
    ('5*10^-6', '5^3')
    """
    found = {}
    if 0 < value < 1e15:
        for power in range(2, 10):
            if (base := round(value ** (1 / power))) > 1 and base**power == round(value, 6):
                found[base ^ power] = f"{base}^{power}"
        _, figures, exponent = Decimal(f"{value:.3g}").normalize().as_tuple()
        factor, power = int("".join(map(str, figures))), int(exponent)
        if abs(power) > 1:
            found[factor * 10 ^ power] = f"{factor}*10^{power}".removeprefix("1*")
    return found


def caret(given: float, true: float) -> Mistake | None:
    """The slip, if ``given`` is what Python makes of the true value written with ^."""
    if given % 1 or int(given) not in with_carets(true):
        return None
    message = f"Did you type ^ outside quotes? {CARET}, or put the whole answer in quotes."
    return Mistake(given, "^ for a power", message)


def explained(error: BaseException) -> str:
    """An error that a student's function raised, with its likely cause if that is a usual one."""
    text = f"raised {type(error).__name__}: {error}"[:200]
    if isinstance(error, TypeError) and "for ^" in text:
        return f"{text}. {CARET}"
    if isinstance(error, TypeError) and "'tuple'" in text:
        return f"{text}. {COMMA}"
    return text


class Endless(BaseException):
    """Stops a student's function. It is no Exception, so ``except Exception`` lets it through."""

    resume: Callable[[], None] | None = None

    def __del__(self) -> None:
        if self.resume:  # a bare "except:" has swallowed it
            self.resume()


@contextmanager
def time_limit(function: Any, seconds: float) -> Iterator[None]:
    """Raise ``Endless`` in a function once it has run for so many seconds.

    The clock is read by a trace function, since Windows has no alarm signal and Pyodide has no
    threads. Libraries run untraced, and one line counts for at most a tenth of the limit, so that a
    slow import is not held against the student.
    """
    own, outer = getattr(function, "__globals__", None), sys.gettrace()
    spent, last, active = 0.0, time.monotonic(), True

    def on_call(frame: FrameType, event: str, argument: Any) -> Any:
        if frame.f_globals.get("__package__") is not None and frame.f_globals is not own:
            return None
        if _JUMP_IN_PLACE in frame.f_code.co_code:
            frame.f_trace_opcodes = True
        return on_line

    def on_line(frame: FrameType, event: str, argument: Any) -> Any:
        nonlocal spent, last
        now = time.monotonic()
        spent, last = spent + min(now - last, seconds / 10), now
        if spent > seconds and event in ("line", "opcode") and active:
            raise stop(frame)
        return on_line

    def stop(frame: FrameType) -> Endless:
        def resume() -> None:  # Python ends tracing when a trace function raises
            if active:
                sys.settrace(on_call)
                frame.f_trace = on_line

        endless = Endless()
        endless.resume = resume
        return endless

    sys.settrace(on_call)
    try:
        yield
    finally:
        active = False
        sys.settrace(outer)
