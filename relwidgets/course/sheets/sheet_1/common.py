"""What several exercises of sheet 1 share."""

from relwidgets.checking import Mistake

YEAR = 8760


def age_ignored(value: float) -> Mistake:
    message = "That is for a unit that is new. This one is known to have survived so far."
    return Mistake(value, "survival so far ignored", message)
