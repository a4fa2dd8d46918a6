"""Exercise 3.11: Two valves, two jobs."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_3 import sheet
from relwidgets.course.sheets.structures import SWAPPED, drawn, listed
from relwidgets.course.sheets.usual import added_for_union
from relwidgets.systems.building import parallel, series


@sheet.exercise("3.11", "Two valves, two jobs", reread=(4, "The diagram is not the wiring"))
def valves(pick: Pick) -> Exercise:
    p = {"1": pick("p1", [0.95, 0.92, 0.96, 0.98]), "2": pick("p2", [0.9, 0.8, 0.85])}
    also = pick("also", [0.4, 0.3, 0.5, 0.6])
    both, either = series(*p).reliability(p), parallel(*p).reliability(p)
    wiring = "The valves are in series on the pipe, but the job decides the reliability diagram."
    q1, q2 = 1 - p["1"], 1 - p["2"]
    work = with_values(p1=p["1"], p2=p["2"], q1=q1, q2=q2, also=also)
    return Exercise(
        "Two valves follow one another on an oxygen pipe. Each obeys a command, to open or to "
        f"close, with its own probability: {listed(p)}. A valve that does not obey stays as it "
        "was. In (a) and (b) they are independent.",
        Probability(
            "Both are closed, and are told to open. What is the probability that oxygen flows?",
            both,
            mistakes=[Mistake(either, SWAPPED)],
            rarer=[
                added_for_union(1 - q1 - q2),
                Mistake(
                    min(p.values()),
                    "weakest element for the system",
                    "The other valve can fail too.",
                ),
                Mistake(
                    sum(p.values()) / 2,
                    "reliabilities averaged",
                    "That is the average. Both must open.",
                ),
            ],
            hints=["How many valves must open?", "When all must work, multiply reliabilities."],
            reread=(4, "Series systems"),
            solution=work(
                r"""
                Oxygen flows only if both valves open. For this job they are in series, and since
                they are independent their reliabilities multiply:
                $$R = p_1 p_2 = @p1 \cdot @p2 = @r$$
                """,
                r=both,
            ),
        ),
        Probability(
            "Both are open, and are told to close. What is the probability that the flow stops?",
            either,
            mistakes=[Mistake(both, "the wiring taken as the diagram", wiring)],
            rarer=[
                added_for_union(sum(p.values())),
                Mistake(
                    either - both,
                    "exactly one for at least one",
                    "The flow also stops when both close.",
                ),
                Mistake(
                    max(p.values()), "best element for the system", "The other valve helps too."
                ),
            ],
            hints=[
                "How many valves must close?",
                "The flow goes on only if both fail. Find that probability and take it from 1.",
            ],
            solution=work(
                r"""
                One closed valve stops the flow. So for this job the valves are in parallel,
                although the pipe is the same. The flow goes on only if both fail:
                $$Q = (1 - p_1)(1 - p_2) = @q1 \cdot @q2 = @q$$
                $$R = 1 - @q = @r$$
                """,
                q=q1 * q2,
                r=either,
            ),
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
            rarer=[
                *(
                    Mistake(
                        x, "p for q", "The condition is that valve 1 fails: use 1 − p₁, not p₁."
                    )
                    for x in (1 - p["1"] * also, p["1"] * also)
                ),
                Mistake(
                    1 - q2 * also, "wrong condition", "The condition is on valve 1, not on valve 2."
                ),
                Mistake(
                    1 - q1 * (1 - also),
                    "conditional of the opposite event",
                    "The given number is already the probability that valve 2 fails.",
                ),
                Mistake(
                    1 - q1 * q2 * also,
                    "a factor too many",
                    "The conditional probability replaces valve 2's own.",
                ),
            ],
            hints=[
                "The flow still goes on only if both fail.",
                r"$Q = P(1 \text{ fails})\,P(2 \text{ fails} \mid 1 \text{ fails})$.",
            ],
            reread=(4, "Dependent elements"),
            solution=work(
                r"""
                The flow still goes on only if both fail, but the second factor is now
                conditional:
                $$Q = P(1 \text{ fails})\,P(2 \text{ fails} \mid 1 \text{ fails})
                  = @q1 \cdot @also = @q$$
                Valve 2's own $p_2$ no longer enters. The flow stops with
                $$R = 1 - @q = @r$$
                """,
                q=q1 * also,
                r=1 - q1 * also,
            ),
        ),
        figure=drawn(series(*p), p, symbol="valve", caption="The pipe"),
        tutor={"system": series(*p), "p": p, "title": "The valves in (a)"},
        topic="reduction",
        like="three_state.not_the_wiring",
    )
