"""The questions of lecture 14, one for each section."""

from relwidgets.checking import Mistake, Number, Probability, Sheet
from relwidgets.course.quizzes.declare import RIGHT, add, choice
from relwidgets.systems.gates import AND, OR

sheet = Sheet("lecture-14", "Fault trees")


add(
    sheet,
    "14.1",
    "The light goes out",
    choice(
        "Which of these is a good top event for a fault tree?",
        {
            "The ventilator is not safe enough for the patients on it.": (
                "Could you tell, on a given day, whether it has happened?"
            ),
            "A ventilated patient gets no air for over a minute.": RIGHT,
            "The fuse in the ventilator's power supply blows.": (
                "That is one cause. What is the harm that it leads to?"
            ),
        },
        "A top event is a harm, stated so exactly that it either has happened or has not. "
        "The fuse will turn up at the foot of its tree, among the causes.",
    ),
)

add(
    sheet,
    "14.2",
    "Events and gates",
    Probability(
        "A vaccine spoils if its fridge warms up and nobody is warned. In one year the compressor "
        "fails with probability 0.1, and the door is left open with 0.2. The warning fails with "
        "0.05. The three are independent. How likely is the top event?",
        0.014,
        mistakes=[
            Mistake(0.015, "OR as a sum", "The sum counts twice the years in which both happen."),
            Mistake(0.001, "AND for OR", "Either cause is enough to warm the fridge."),
            Mistake(0.28, "top gate left out", "That is a warm fridge. The warning must fail too."),
            Mistake(0.986, "R for Q", "A fault tree gives the probability of the harm."),
        ],
        hints=["Work upwards, and begin with the chance that the fridge warms up."],
        solution=(
            r"The OR gate gives $1 - 0.9 \cdot 0.8 = 0.28$, "
            r"and the AND gate $0.28 \cdot 0.05 = 0.014$."
        ),
    ),
    figure=AND(OR("compressor", "door", name="fridge warm"), "warning", name="vaccine spoils"),
)

add(
    sheet,
    "14.3",
    "Trees and block diagrams",
    Number(
        "A dialysis ward has six machines, and needs four. Its fault tree is one voting gate, "
        '"at least $k$ of the six have failed". What is $k$?',
        3,
        mistakes=[
            Mistake(4, "m for k", "Four is how many must work. The gate counts failures."),
            Mistake(2, "one too few", "With two machines down, four still work."),
        ],
        hints=["How many machines can the ward spare?"],
        solution="The ward can spare two, and the next one does the harm: $k = 6 - 4 + 1 = 3$.",
    ),
)

add(
    sheet,
    "14.4",
    "A repeated event",
    Probability(
        "A patient has two drips, and needs one of them. Each has its own pump, which fails with "
        "probability 0.3. Both run into one cannula, which blocks with probability 0.2. "
        "How likely is it that neither drip runs?",
        0.272,
        mistakes=[
            Mistake(0.44**2, "gate by gate", "That is for two cannulas. Decompose on the one."),
            Mistake(0.29, "cases overlap", "Weight the second case by the chance of no blockage."),
            Mistake(0.09, "cannula left out", "The cannula alone can stop both drips."),
        ],
        hints=["Take two cases: the cannula blocks, or it does not."],
        solution=(
            "If the cannula blocks, the top event is certain. If not, both pumps must fail. "
            r"So $Q = 0.2 \cdot 1 + 0.8 \cdot 0.3^2 = 0.272$."
        ),
    ),
    figure=AND(OR("pump 1", "cannula"), OR("pump 2", "cannula"), name="no drip runs"),
)

add(
    sheet,
    "14.5",
    "Minimal cuts and the rare-event sum",
    Probability(
        "Each of the three events has the probability 0.1. "
        "Find the minimal cuts of this tree. What is their rare-event sum?",
        0.02,
        mistakes=[
            Mistake(0.021, "cut not minimal", "One of your cuts contains another. Strike it out."),
            Mistake(0.031, "terms not merged", "Count each cut once, and only the minimal ones."),
            Mistake(0.019, "exact for the sum", "That is the exact value. The sum is a bit more."),
            Mistake(0.004, "event squared", "An event that stands twice in a cut counts once."),
            Mistake(0.00361, "gate by gate", "The inputs of the top gate share events."),
        ],
        hints=["Multiply out $a(a + b)(b + c)$, and strike out what is not minimal."],
        solution=(
            "Multiplying out, $a\\,(a + b)(b + c) = ab + ac + ab + abc$. The minimal cuts are "
            r"$\{a, b\}$ and $\{a, c\}$, and their sum is $0.01 + 0.01 = 0.02$."
        ),
    ),
    figure=AND("a", OR("a", "b"), OR("b", "c")),
)

add(
    sheet,
    "14.6",
    "Which event matters most",
    Probability(
        "A top event has $Q = 0.004$. One of its basic events has $q = 0.02$ and the importance "
        "$I = 0.15$. A better part halves that $q$. What is the new $Q$?",
        0.0025,
        mistakes=[
            Mistake(0.002, "Q halved", "That would need the event to be in every minimal cut."),
            Mistake(0.001, "event ruled out", "That is for a perfect part. This one is half way."),
            Mistake(0.0015, "the change for the result", "That is how much $Q$ falls."),
        ],
        hints=["The importance is the slope of $Q$ against $q$. How far does $q$ fall?"],
        solution=r"$Q$ is a straight line in $q$, so we get $0.004 - 0.15 \cdot 0.01 = 0.0025$.",
    ),
)

add(
    sheet,
    "14.7",
    "A common cause as an event",
    choice(
        "The generators stand in the basement, beside the switchboard of the mains. A flood would "
        'drown them all. Where does "flood" belong in the tree of "no light"?',
        {
            'Under the OR gate of "no backup", and nowhere else.': (
                "Then the mains would have to fail by chance as well. What does the flood do to it?"
            ),
            "As a third input of the AND gate at the top.": (
                "Then the light could fail only in a flood."
            ),
            "Beside the old tree, under a new OR gate.": RIGHT,
        },
        "The flood defeats the mains and the backup at once, so it is a minimal cut on its own. "
        "With a probability of just 0.001, it would outweigh all the rest of the two-set tree.",
    ),
)

add(
    sheet,
    "14.8",
    "The pump: two harms, two trees",
    choice(
        "With three valves, which change would lower the probability of an overdose the most?",
        {
            "A controller that races half as often.": RIGHT,
            "A second battery beside the first.": (
                "Is the battery anywhere in the tree of an overdose?"
            ),
            "A second motor in parallel with the first.": (
                "The motor is a single point of failure, but for which harm?"
            ),
        },
        r"The unseen runaway is $4.2 \cdot 10^{-5}$ of the $1.0 \cdot 10^{-4}$, so halving it "
        "takes away a fifth of the risk. The battery and the motor are only in the other tree.",
    ),
)
