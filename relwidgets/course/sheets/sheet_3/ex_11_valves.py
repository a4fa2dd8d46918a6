"""Exercise 3.11: Two valves, two jobs."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.structures import SWAPPED, drawn, listed
from relwidgets.systems.building import parallel, series


@sheet.exercise("3.11", "Two valves, two jobs", reread=(4, "The diagram is not the wiring"))
def valves(pick: Pick) -> Exercise:
    p = {"1": pick("p1", [0.95, 0.92, 0.96, 0.98]), "2": pick("p2", [0.9, 0.8, 0.85])}
    also = pick("also", [0.4, 0.3, 0.5, 0.6])
    both, either = series(*p).reliability(p), parallel(*p).reliability(p)
    wiring = "The valves are in series on the pipe, but the job decides the reliability diagram."
    return Exercise(
        "Two valves follow one another on an oxygen pipe. Each obeys a command, to open or to "
        f"close, with its own probability: {listed(p)}. A valve that does not obey stays as it "
        "was. In (a) and (b) they are independent.",
        Probability(
            "Both are closed, and are told to open. What is the probability that oxygen flows?",
            both,
            mistakes=[Mistake(either, SWAPPED)],
            hints=["How many valves must open?", "When all must work, multiply reliabilities."],
            reread=(4, "Series systems"),
        ),
        Probability(
            "Both are open, and are told to close. What is the probability that the flow stops?",
            either,
            mistakes=[Mistake(both, "the wiring taken as the diagram", wiring)],
            hints=[
                "How many valves must close?",
                "The flow goes on only if both fail. Find that probability and take it from 1.",
            ],
        ),
        Probability(
            "Repeat (b) for valves that the same dirt can jam: given that valve 1 fails to close, "
            f"valve 2 fails too with probability {also}.",
            1 - (1 - p["1"]) * also,
            mistakes=[
                Mistake(either, "dependence ignored", "That holds for independent valves only."),
                Mistake(
                    1 - also,
                    "conditional for joint probability",
                    "That is for the case that valve 1 has failed. How often does that happen?",
                ),
            ],
            hints=[
                "The flow still goes on only if both fail.",
                r"$Q = P(1 \text{ fails})\,P(2 \text{ fails} \mid 1 \text{ fails})$.",
            ],
            reread=(4, "Dependent elements"),
        ),
        figure=drawn(series(*p), p, symbol="valve", caption="The pipe"),
    )
