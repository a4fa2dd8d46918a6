"""What several exercises of sheet 5 share."""

from relwidgets.checking import Mistake

MODES_SWAPPED = "q_z and q_p swapped"


PER_HOUR = r"\ \mathrm{h^{-1}}"


def independence_assumed(value: object) -> Mistake:
    message = "That holds for independent elements. These tend to fail together."
    return Mistake(value, "dependence ignored", message)
