"""The questions of lecture 4, one for each section."""

from relwidgets.checking import Count, Mistake, Probability, Sheet, Structure
from relwidgets.course.quizzes.declare import RIGHT, add, choice
from relwidgets.systems.building import parallel, series

sheet = Sheet("lecture-4", "Series and parallel systems")


add(
    sheet,
    "4.1",
    "A bedside monitor",
    choice(
        "The battery and the lamp have failed, and all else works. Does the monitor do its job?",
        {"yes": RIGHT, "no": "For each failed part, look for another that can stand in for it."},
        "The mains stands in for the battery, and the buzzer for the lamp.",
    ),
)

add(
    sheet,
    "4.2",
    "Block diagrams",
    Structure(
        "Draw the block diagram of a suction unit. It needs its motor, and power "
        "from either the mains or the battery.",
        series("motor", parallel("mains", "battery")),
        subject="the suction unit",
        hints=["Every “and” puts blocks one after another, and every “or” side by side."],
        solution="The job needs the motor *and* power, so those are in series. Power is the "
        "mains *or* the battery, so those two are in parallel.",
    ),
)

add(
    sheet,
    "4.3",
    "Series systems",
    Probability(
        "A probe needs all of its three parts, which work with the probabilities "
        "0.9, 0.8 and 0.95. What is its reliability?",
        0.9 * 0.8 * 0.95,
        mistakes=[
            Mistake(
                0.8,
                "the worst element",
                "A series system is no better than its worst element, but the others can fail too.",
            ),
            Mistake(
                0.65,
                "risks added",
                "Adding the risks is only an estimate, and these are not small.",
            ),
            Mistake(0.999, "series and parallel swapped"),
        ],
        hints=["All must work, and they are independent."],
        solution=r"$R = 0.9 \cdot 0.8 \cdot 0.95 = 0.684$.",
    ),
)

add(
    sheet,
    "4.4",
    "Parallel systems",
    Count(
        "Each lamp works with probability 0.7, and one is enough. How many lamps are "
        "needed for a reliability of at least 0.99?",
        4,
        mistakes=[
            Mistake(3, "rounded down", "Work out Q for that many. Is it at most 0.01?"),
            Mistake(13, "p for q", "The group fails if all its lamps fail: use q, not p."),
        ],
        hints=["The group fails with probability $q^n$, which must be at most 0.01."],
        solution="$0.3^3 = 0.027$ is too much and $0.3^4 = 0.0081$ is not, so $n = 4$.",
    ),
)

add(
    sheet,
    "4.5",
    "Typing your own system",
    choice(
        "Every element has $p = 0.9$. Which line is a pair of batteries with $R = 0.99$?",
        {
            '`rw.parallel("battery", "battery")`': "A name used twice is one and the same battery.",
            '`rw.parallel("left", "right")`': RIGHT,
            '`rw.series("left", "right")`': "That pair needs both batteries.",
        },
        r"Two elements need two names, and either is enough: $R = 1 - 0.1^2 = 0.99$.",
    ),
)

add(
    sheet,
    "4.6",
    "Dependent elements",
    Probability(
        "Either of two fans is enough. The first fails with probability 0.1. If it "
        "does, the second is overworked and fails with probability 0.3. What is the "
        "probability that both fail?",
        0.1 * 0.3,
        mistakes=[
            Mistake(
                0.01,
                "independence assumed",
                "The second fan's risk changes when the first has failed.",
            ),
            Mistake(0.4, "probabilities added", "Both must happen. Use the chain rule."),
        ],
        hints=[r"$Q = P(\bar A)\,P(\bar B \mid \bar A)$."],
        solution=r"By the chain rule, $Q = 0.1 \cdot 0.3 = 0.03$.",
    ),
)

add(
    sheet,
    "4.7",
    "The diagram is not the wiring",
    Structure(
        "A gas pipe forks. Valve A sits on one branch and valve B on the other. The "
        "branches join again, and then comes valve C. The job is to **stop** the gas, and "
        "a valve works if it shuts. Draw the reliability diagram.",
        parallel(series("A", "B"), "C"),
        subject="the barrier",
        mistakes=[
            Mistake(
                series(parallel("A", "B"), "C"),
                "the wiring copied",
                "That is the pipework, and the diagram for keeping the gas flowing. Which "
                "valves must shut to stop it?",
            )
        ],
        hints=["If only C shuts, does the gas stop? And if only A does?"],
        solution="C alone stops the gas. Without C, both branches must be shut. So A and B "
        "are in series, and that chain is in parallel with C: the opposite of the pipework.",
    ),
)
