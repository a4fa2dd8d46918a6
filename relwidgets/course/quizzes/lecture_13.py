"""The questions of lecture 13, one for each section."""

from relwidgets.checking import Choice, Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice

sheet = Sheet("lecture-13", "Repair and availability")


add(
    sheet,
    "13.1",
    "A scanner that keeps coming back",
    choice(
        "The hospital finds an engineer who repairs twice as fast. "
        "What happens to the scanner's R(t)?",
        {
            "It rises.": "R(t) is about the first failure. Does any repair come before that?",
            "It stays the same.": RIGHT,
            "It falls.": "The failure rate has not changed.",
        },
        "R(t) ends at the first failure, and is blind to all that follows. "
        "Yet the hospital is clearly better off, so we need a new measure.",
    ),
)

add(
    sheet,
    "13.2",
    "Availability is not reliability",
    Probability(
        "A steriliser runs for 190 h on average before it fails. A repair takes 10 h on average. "
        "What is its steady availability?",
        0.95,
        mistakes=[
            Mistake(0.05, "U for A", "That is the share of the time that it is down."),
            Mistake(18 / 19, "up time for the cycle", "A whole cycle includes the repair."),
        ],
        hints=["How long is a whole cycle, and what share of it is spent up?"],
        solution="It is up for 190 h in every cycle of 200 h, so $A = 190/200 = 0.95$.",
    ),
)

add(
    sheet,
    "13.3",
    "The availability of one unit",
    Choice(
        "Two machines are alike, but today one works and the other is being repaired. "
        "Which is the more likely to be working a year from now, if a repair takes a day?",
        "practically equal",
        ["the working one", "the other one", "practically equal"],
        mistakes=[
            Mistake("the working one", "R for A", "How long does the exponential term last?"),
            Mistake("the other one", "age assumed", "At a constant rate, nothing ages."),
        ],
        solution=(
            r"The start only sets the factor of $e^{-(\lambda + \mu)t}$, which has vanished "
            r"within a week or two. Both then have $A = \mu/(\lambda + \mu)$."
        ),
    ),
)

add(
    sheet,
    "13.4",
    "Independent repair",
    Probability(
        "The X-ray archive needs the network ($A = 0.98$) and one of two servers ($A = 0.9$ each). "
        "All three fail and are repaired independently. "
        "What is the availability of the archive?",
        0.98 * 0.99,
        mistakes=[
            Mistake(0.98 * 0.81, "servers in series", "One server is enough."),
            Mistake(0.99, "network left out", "The network is needed too."),
            Mistake(0.98 * 0.9, "second server left out", "There are two servers."),
        ],
        hints=["Treat each $A$ as a $p$. Begin with the pair of servers."],
        solution=r"Put $A_i$ for $p_i$: $A = 0.98 \cdot (1 - 0.1^2) = 0.9702$.",
    ),
)

add(
    sheet,
    "13.5",
    "Markov chains",
    Choice(
        "A second technician is hired, so that both compressors can be repaired at once. "
        "Which is now the equation of state 1?",
        "B",
        {
            "A": r"$P_1' = 2\lambda P_2 + \mu P_0 - (\lambda + \mu)\,P_1$",
            "B": r"$P_1' = 2\lambda P_2 + 2\mu P_0 - (\lambda + \mu)\,P_1$",
            "C": r"$P_1' = 2\lambda P_2 + 2\mu P_0 - (\lambda + 2\mu)\,P_1$",
        },
        mistakes=[
            Mistake("A", "one crew", "In state 0, two repairs are under way, and either may end."),
            Mistake("C", "idle crew counted", "In state 1, how many compressors need repair?"),
        ],
        solution=(
            r"Arrows enter from state 2, at $2\lambda$, and from state 0, now at $2\mu$. Those "
            r"that leave are still $\lambda$ and $\mu$: one compressor runs, and one is mended."
        ),
    ),
)

add(
    sheet,
    "13.6",
    "The steady state",
    Probability(
        r"A parallel pair has one crew, and $\lambda/\mu = 0.2$. "
        "What is its steady unavailability?",
        0.08 / 1.48,
        mistakes=[
            Mistake(0.08, "not normalised", "That is P₀/P₂. The three must sum to 1."),
            Mistake(1 / 36, "two crews", "That holds if each unit has its own crew."),
            Mistake(0.04 / 1.24, "λ for 2λ", "In state 2, either unit may fail."),
            Mistake(1.4 / 1.48, "A for U", "That is the share of the time that it works."),
        ],
        hints=["Balance the flows to get $P_1$ and $P_0$ as multiples of $P_2$."],
        solution="$P_2 : P_1 : P_0 = 1 : 0.4 : 0.08$, so $U = 0.08/1.48 = 0.05405$.",
    ),
)

add(
    sheet,
    "13.7",
    "The time to the first failure",
    Number(
        r"Spare parts are now kept on site, and a compressor's MTTR falls to 5 h. Its $\lambda$ is "
        r"still $0.001\ \mathrm{h^{-1}}$. "
        "What is the pair's mean time to its first failure, in hours?",
        101_500,
        unit="h",
        mistakes=[
            Mistake(2_501_500, "MTTR for μ", "μ is a rate: 1/MTTR."),
            Mistake(203_000, "factor 2 left out", "The denominator is 2λ²."),
            Mistake(100_000, "a term left out", "That is what repair adds. Add it to 3/(2λ)."),
            Mistake(1500, "repair left out", "That is a pair that nobody repairs."),
        ],
        hints=[r"Turn the MTTR into the rate $\mu$ first."],
        solution=r"$\mu = 1/5$, so $T_s = (0.003 + 0.2)/(2 \cdot 0.001^2) = 101\,500$ h.",
    ),
)

add(
    sheet,
    "13.8",
    "Hidden failures",
    Number(
        r"A gas alarm fails unseen at $\lambda = 4 \cdot 10^{-6}\ \mathrm{h^{-1}}$. Its mean "
        "unavailability may be at most 0.001, and a test takes no time. "
        "By the rule of thumb, how many hours may pass between tests?",
        500,
        unit="h",
        mistakes=[
            Mistake(250, "peak for mean", "λτ is the top of the saw; its mean is half that."),
            Mistake(125, "factor 2 inverted", "Solve λτ/2 = 0.001 for τ again."),
        ],
        hints=[r"The mean unavailability is about $\lambda\tau/2$."],
        solution=r"$\lambda\tau/2 = 0.001$ gives $\tau = 0.002/(4 \cdot 10^{-6}) = 500$ h.",
    ),
)
