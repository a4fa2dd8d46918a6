"""How much work is attempted. Beyond these limits a call is refused before it fills the memory."""

DIAGRAM_NODES = 6_000_000  # states met while sweeping a network
DIAGRAM_WIDTH = 400_000  # ... at any one link
FRONTIER = 60  # junctions open at once
COMBINED_NODES = 1_000_000  # steps spent on combining nested parts
LISTED_NODES = 200_000  # ... on a long list of paths or cuts
MINIMAL_SETS = 100_000
FORMULA_TERMS = 20_000
TABLE_ELEMENTS = 12  # a state table of 4096 rows
WORKED_SETS = 12  # paths or cuts in a written inclusion–exclusion
WORKED_ELEMENTS = 200  # elements in a written reduction or decomposition
WORKED_STEPS = 300
TRIALS = 10_000_000


class TooLarge(ValueError):
    """The work asked for is past a limit. The message says what would work instead.

    It is a kind of ValueError.

    Examples
    --------
    >>> import relwidgets as rw
    >>> try:
    ...     rw.series(range(20)).enumerate(0.9)
    ... except rw.TooLarge as error:
    ...     print(str(error).partition(",")[0])
    The state table of 20 elements has 2^20 rows
    """


def too_tangled() -> TooLarge:
    return TooLarge(
        "This system is too densely interconnected to evaluate exactly: its decision diagram "
        "outgrows the limit, which allows about a 10×10 grid or 11 junctions all joined to each "
        "other. system.simulate(p) estimates R at any size."
    )
