"""Named mistakes. The name groups them in the class report; the message is for the student."""

from dataclasses import dataclass
from typing import Any

COMMON = {
    "Q for R": "That is the probability of the opposite event: R and Q = 1 − R have changed "
    "places. Does the question ask about working or about failing?",
    "series and parallel swapped": "Series and parallel have changed places. In series every "
    "element must work; in parallel one is enough.",
    "exactly m for at least m": "That counts exactly m working elements. The system also works "
    "when more than m do.",
    "overlapping paths taken as independent": "The paths share elements, so they are not "
    "independent and the rule for a parallel system does not apply to them.",
    "a bound for the exact value": "That is a bound on the reliability, not its exact value.",
    "paths and cuts swapped": "Paths and cuts have changed places. A path keeps the system "
    "working when its elements work; a cut stops it when its elements fail.",
    "t0 taken as the scale η": "You used t0 as the scale η of other books. In this course "
    "R = exp(−t^m / t0): only t is raised to the power m, and η = t0^(1/m).",
    "q_z and q_p swapped": "q_z and q_p have changed places: q_z is the probability of a short "
    "circuit, q_p of an open circuit.",
    "years for hours": "Years and hours are mixed up. Use one unit of time throughout: a year "
    "has 8760 hours.",
    "percentage without its sign": "That looks like a percentage without its sign. Give a "
    "probability from 0 to 1, or write the % sign (in a cell, within quotes).",
}


@dataclass
class Mistake:
    """The answer that a known slip leads to.

    Parameters
    ----------
    value : any
        That answer, in the form of the question's own.
    name : str
        Groups students in the class report. A name from ``COMMON`` brings its own message.
    message : str
        Plain text for the student, which should not give the answer away.

    Examples
    --------
    >>> Mistake(0.81, "series and parallel swapped").message[:40]
    'Series and parallel have changed places.'
    """

    value: Any
    name: str
    message: str = ""

    def __post_init__(self) -> None:
        self.message = self.message or COMMON.get(self.name, "")
