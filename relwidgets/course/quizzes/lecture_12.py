"""The questions of lecture 12, one for each section."""

from math import exp

from relwidgets.checking import Choice, Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import add

sheet = Sheet("lecture-12", "Standby")


add(
    sheet,
    "12.1",
    "A filter in a five-hour operation",
    Probability(
        "With three filters side by side, what is the chance that at least one "
        "lasts the five hours?",
        1 - (1 - exp(-1)) ** 3,
        mistakes=[
            Mistake(exp(-3), "series for parallel", "One working filter is enough."),
            Mistake((1 - exp(-1)) ** 3, "Q for R", "That is the chance that all three block."),
        ],
        hints=["Find the chance that one filter blocks, and then that all three do."],
        solution=r"Each blocks with probability $1 - e^{-1} = 0.6321$, so "
        r"$R = 1 - 0.6321^3 = 0.7474$.",
    ),
)

add(
    sheet,
    "12.2",
    "Cold, warm and hot spares",
    Number(
        "A better filter has a mean life of 6 h. One runs, and two wait as cold spares. "
        "What is the mean life of the group, in hours?",
        18,
        unit="h",
        mistakes=[
            Mistake(12, "running unit left out", "The filter that runs first has a life too."),
            Mistake(11, "parallel for standby", "That holds if all three run from the start."),
        ],
        hints=["How many filters get a turn, and how long is a turn on average?"],
        solution=r"Each starts new in its turn, so the lives add: $3 \cdot 6 = 18$ h.",
    ),
)

add(
    sheet,
    "12.3",
    "Cold spares and the Erlang law",
    Probability(
        r"An operation lasts 10 h. One filter runs at $\lambda = 0.2\ \mathrm{h^{-1}}$, and two "
        "wait as cold spares. "
        "What is the probability that the filters last?",
        5 * exp(-2),
        mistakes=[
            Mistake(3 * exp(-2), "a term short", "Two spares can make good two failures."),
            Mistake(7 * exp(-2), "factorial left out", "The term in (λt)² is divided by 2!."),
            Mistake(1 - (1 - exp(-2)) ** 3, "parallel for standby", "Cold spares do not run."),
            Mistake(1 - 5 * exp(-2), "Q for R"),
        ],
        hints=[r"Find $\lambda t$. How many failures can the group survive?"],
        solution=(
            r"At most two failures may come, and $\lambda t = 2$. So "
            r"$R = e^{-2}(1 + 2 + 2^2/2) = 0.6767$."
        ),
    ),
)

add(
    sheet,
    "12.4",
    "A switch that may fail",
    Probability(
        r"A unit with $\lambda = 0.1\ \mathrm{h^{-1}}$ has one cold spare. The changeover works "
        "with probability 0.8. "
        "Find $R$ at 5 h.",
        1.4 * exp(-0.5),
        mistakes=[
            Mistake(1.5 * exp(-0.5), "switch left out", "That is with a perfect switch."),
            Mistake(
                1.2 * exp(-0.5),
                "switch in series",
                "If the first unit lasts, the switch is never needed.",
            ),
        ],
        hints=["Either the first unit lasts, or it fails and the changeover works."],
        solution=(
            r"Only the term with a changeover gets the factor $s$: "
            r"$R = e^{-0.5}(1 + 0.8 \cdot 0.5) = 0.8491$."
        ),
    ),
)

add(
    sheet,
    "12.5",
    "Warm spares, and several needed",
    Number(
        "Two fans must run, and each fails at 0.2 per year. One spare waits, and fails at 0.1 per "
        "year while it does. The switch is perfect. "
        "What is the mean life of the group, in years?",
        4.5,
        unit="years",
        mistakes=[
            Mistake(5, "spare taken as cold", "The waiting fan can fail too."),
            Mistake(2, "last stage left out", "The group goes on when its spare is gone."),
            Mistake(1 / 0.3 + 5, "one needed", "Two fans run, so their rates add."),
        ],
        hints=["Find the rate of a loss while the spare waits, and then when it is gone."],
        solution=(
            r"The first loss comes at the rate $2 \cdot 0.2 + 0.1 = 0.5$, and the second at "
            r"0.4. So $T_s = 1/0.5 + 1/0.4 = 4.5$ years."
        ),
    ),
)

add(
    sheet,
    "12.6",
    "Spares that wear out",
    Number(
        "A battery runs a monitor for 20 h on average, with a standard deviation of 4 h. Nine are "
        "used one after another. "
        "What is the standard deviation of their total life, in hours?",
        12,
        unit="h",
        mistakes=[
            Mistake(36, "deviations added", "Variances add; standard deviations do not."),
            Mistake(144, "variance for deviation", "That is the variance. Take its root."),
            Mistake(4 / 3, "mean for sum", "That is the deviation of their average life."),
        ],
        hints=["Find the variance of one life. The variances of the nine add."],
        solution=r"The variances add to $9 \cdot 4^2 = 144$, whose root is 12 h.",
    ),
)

add(
    sheet,
    "12.7",
    "Load sharing",
    Choice(
        r"Three pumps share a load. Each fails at the rate $\lambda$ while three run, and at "
        r"$2\lambda$ while two run. "
        "What rate stands on the arrow from state 2 to state 1?",
        "4λ",
        ["2λ", "3λ", "4λ"],
        mistakes=[
            Mistake("2λ", "one unit's rate", "That is one pump's rate. Either may fail."),
            Mistake("3λ", "the wrong arrow", "That is the arrow from state 3 to state 2."),
        ],
        solution=r"Two pumps run, each at $2\lambda$, and the rates of competing failures add.",
    ),
)
