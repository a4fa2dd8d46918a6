"""The questions of lecture 7, one for each section."""

from relwidgets.checking import Count, Cuts, Formula, Mistake, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice
from relwidgets.systems.building import parallel, series

sheet = Sheet("lecture-7", "Paths and cuts")


add(
    sheet,
    "7.1",
    "Oxygen for intensive care",
    choice(
        "Pipes 2 and 4 are shut for maintenance. Does the ward get oxygen?",
        {"yes": RIGHT, "no": "Each direct route is broken. But try the cross-pipe."},
        "The gas passes line 1, the cross-pipe 3 and riser 5.",
    ),
)

CHAIN_OR_SPARE = parallel(series("a", "b"), "c")

add(
    sheet,
    "7.2",
    "Minimal paths and cuts",
    Cuts(
        "Give all the minimal cuts of this system.",
        CHAIN_OR_SPARE.minimal_cuts(),
        mistakes=[Mistake(CHAIN_OR_SPARE.minimal_paths(), "paths and cuts swapped")],
        hints=["A cut must break both branches."],
        solution="The lower branch is broken only by c, and the upper by either a or b. So "
        r"the minimal cuts are $\{a, c\}$ and $\{b, c\}$.",
    ),
    CHAIN_OR_SPARE,
)

add(
    sheet,
    "7.3",
    "Inclusion and exclusion",
    Formula(
        r"A system's minimal paths are $\{a, b, c\}$ and $\{a, b, d\}$. Every element "
        "works with probability $p$. Find $R$.",
        "2p^3-p^4",
        {"p": (0, 1)},
        mistakes=[
            Mistake("2p^3-p^6", "overlapping paths taken as independent"),
            Mistake("2p^3", "a bound for the exact value"),
        ],
        hints=["How many different elements must work for both paths to work?"],
        solution="Each path works with probability $p^3$. Both work when the four elements a, "
        "b, c and d do, so $R = 2p^3 - p^4$.",
    ),
)

add(
    sheet,
    "7.4",
    "Bounds from plain sums",
    Probability(
        r"A system's minimal cuts are $\{a\}$, $\{b, c\}$ and $\{b, d\}$. Every "
        "element fails with $q = 0.1$. What upper bound on $Q$ does the plain sum give?",
        0.1 + 2 * 0.1**2,
        mistakes=[
            Mistake(
                0.1171,
                "exact for bound",
                "That is the exact Q. The question asks for the plain sum.",
            ),
            Mistake(
                0.5,
                "risks added within a cut",
                "All the elements of a cut must fail: multiply within it.",
            ),
        ],
        hints=["Multiply $q$ within each cut, and add the cuts."],
        solution=r"$Q \le 0.1 + 0.1^2 + 0.1^2 = 0.12$.",
    ),
)

add(
    sheet,
    "7.5",
    "Try your own system",
    Count(
        "A system works while at least 2 of its 4 elements do. How many minimal cuts has it?",
        4,
        mistakes=[
            Mistake(6, "paths and cuts swapped"),
            Mistake(
                3, "size for number", "That is the size of each cut. How many such sets are there?"
            ),
        ],
        hints=["How many elements must fail to stop it?"],
        solution=r"Three failures stop it, and any three will do: $\binom{4}{3} = 4$.",
    ),
)
