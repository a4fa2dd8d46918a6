"""Exercise 6.14: Air in the blood line."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability, Structure
from relwidgets.course.sheets.phrasing import sketch, with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.trees import (
    any_occurs,
    cut_sum,
    cuts_added,
    cuts_left_out,
    cuts_multiplied,
    exact_for_sum,
    partly_exact,
)
from relwidgets.systems.building import parallel, series

SENSORS, STOPS = parallel("sensor 1", "sensor 2"), parallel("clamp", "brake")

# What each sensor can set off, the diagram without the common cause, and the reason for it.
WIRINGS = {
    "separate": (
        "Sensor 1 can set off only the clamp, and sensor 2 only the brake.",
        parallel(series("sensor 1", "clamp"), series("sensor 2", "brake")),
        "Each sensor is in series with the device that it sets off, and either channel will do.",
    ),
    "crossed": (
        "Each sensor sets off both the clamp and the brake.",
        series(SENSORS, STOPS),
        "It takes either sensor, and either device: two parallel pairs in series.",
    ),
    "half crossed": (
        "Sensor 1 sets off both the clamp and the brake, and sensor 2 only the clamp.",
        parallel(series("sensor 1", STOPS), series("sensor 2", "clamp")),
        "Sensor 1 needs either device, and sensor 2 needs the clamp, which thus appears twice.",
    ),
}


def miswired(value: object) -> Mistake:
    return Mistake(value, "wiring misread", "Read again which sensor can set off which device.")


def cause_ignored(value: object) -> Mistake:
    return Mistake(value, "dependence ignored", "The film blinds both sensors at once.")


@sheet.exercise("6.14", "Air in the blood line", reread=(14, "A common cause as an event"))
def air(pick: Pick) -> Exercise:
    story, channels, reason = WIRINGS[pick("wiring", list(WIRINGS))]
    whole, beta = pick("sensor", [0.02, 0.025, 0.03]), pick("β", [0.1, 0.15, 0.2])
    clamp, brake = pick("stops", [(0.01, 0.015), (0.012, 0.008), (0.005, 0.016)])
    other = pick("other", [0.04, 0.05])
    own, film = (1 - beta) * whole, beta * whole
    system = series("film", channels)
    rivals = [series("film", x[1]) for x in WIRINGS.values() if x[1] is not channels]
    q = {"film": film, "sensor 1": own, "sensor 2": own, "clamp": clamp, "brake": brake}
    plain = q | {"film": 0, "sensor 1": whole, "sensor 2": whole}
    diverse = plain | {"sensor 2": other}
    cuts, rest = system.minimal_cuts(), channels.minimal_cuts()
    before, after = cut_sum(cuts, q), cut_sum(rest, diverse)
    work = with_values(whole=whole, beta=beta, own=own, film=film, other=other)
    return Exercise(
        "A dialysis machine must stop the blood when air enters the line. It has two ultrasonic "
        "sensors and two devices, a clamp on the line and a brake on the pump. Either device stops "
        f"the blood, if a sensor sets it off. {story}\n\n"
        f"A sensor misses the air with probability $q = {whole}$ in all. The share "
        rf"$\beta = {beta}$ of that is due to a film on the tube, which blinds both sensors at "
        r"once. So take the film as one event with probability $\beta q$, and each sensor's own "
        rf"fault as one with $(1 - \beta)\,q$. The clamp fails with probability {clamp}, and the "
        f"brake with {brake}. These five events are independent.",
        Structure(
            "Sketch the fault tree for “blood not stopped” on paper. Then draw its block diagram "
            "here. The block *film* works when there is no film.",
            system,
            subject="the protection",
            mistakes=[
                cause_ignored(channels),
                Mistake(
                    parallel("film", channels),
                    "common cause in parallel",
                    "A clean tube does not stop the blood. What does a film do all by itself?",
                ),
                *map(miswired, rivals),
                Mistake(
                    series(*system.elements),
                    "redundancy left out",
                    "That needs every part, but one sensor and one device can be enough.",
                ),
            ],
            hints=[
                "Leave the film out at first. Which pairs of a sensor and a device stop the blood? "
                "A name may be used twice.",
                "Now let the film occur. Is any of those pairs still of use?",
            ],
            solution=work(
                """
                The film alone causes the top event, so it enters the top OR gate, and in the
                diagram it is in series with everything else. @reason With – for series and ∥ for
                parallel:

                **@sketch**
                """,
                reason=reason,
                sketch=lambda: sketch(system),
            ),
        ),
        Probability(
            "Find the rare-event sum for “blood not stopped”.",
            before,
            mistakes=[cause_ignored(cut_sum(cuts, plain))],
            rarer=[
                exact_for_sum(system.unreliability(q=q)),
                cuts_multiplied(cuts, q),
                *(
                    partly_exact(x)
                    for x in (
                        any_occurs([film, before - film]),
                        film + system.unreliability(q=q | {"film": 0}),
                    )
                ),
                Mistake(
                    cut_sum(cuts, plain | {"film": film}),
                    "common share counted twice",
                    "A sensor's own fault has only the probability (1 − β) q.",
                ),
                Mistake(cut_sum(cuts, q | {"film": beta}), "β for βq", "β is only a share of q."),
                Mistake(before + film, "repeated event taken as two", "The film is one event."),
                Mistake(film, "a cut left out", "The film is not the only minimal cut."),
                *cuts_left_out(cuts, q),
                *(miswired(cut_sum(x.minimal_cuts(), q)) for x in rivals),
            ],
            hints=[
                "List the minimal cuts. One of them has a single event.",
                r"Multiply within each cut, with $(1 - \beta)\,q$ for a sensor, and add.",
            ],
            solution=work(
                r"""
                The film has the probability $@beta \cdot @whole = @film$, and a sensor's own fault
                $(1 - @beta) \cdot @whole = @own$. The film is a cut by itself. Every other minimal
                cut breaks each route from a sensor to a device.

                @cuts
                """,
                cuts=lambda: cuts_added(cuts, q),
            ),
            follows=lambda a: cut_sum(a.minimal_cuts(), q),
        ),
        Probability(
            "Sensor 2 is replaced by an optical one, which the film does not affect. It is worse: "
            f"it misses the air with probability {other}, independently of all else. Sensor 1 "
            f"still misses it with {whole} in all; take that as one event. Find the rare-event "
            "sum now.",
            after,
            mistakes=[
                Mistake(
                    after + film,
                    "common cause kept",
                    "The film now blinds only sensor 1, so it is no longer a cut by itself.",
                ),
            ],
            rarer=[
                Mistake(
                    cut_sum(rest, diverse | {"sensor 1": own}),
                    "common share lost",
                    "The film still blinds sensor 1, so use its whole probability.",
                ),
                Mistake(cut_sum(rest, plain), "the old sensor", "Sensor 2 has a new probability."),
                Mistake(
                    cut_sum(rest, plain | {"sensor 1": other}),
                    "the wrong sensor",
                    "It is sensor 2 that is replaced.",
                ),
                exact_for_sum(channels.unreliability(q={x: diverse[x] for x in channels.elements})),
                cuts_multiplied(rest, diverse),
                Mistake(
                    cut_sum(rest, diverse | {"sensor 1": any_occurs([film, own])}),
                    "one event taken as two",
                    "Take sensor 1 as one event, with the whole probability that is given.",
                ),
                *cuts_left_out(rest, diverse),
            ],
            hints=[
                "Is the film still a cut by itself?",
                "Keep the cuts of two events, and put in the sensors' new probabilities.",
            ],
            solution=work(
                """
                The film is now just one of the ways in which sensor 1 fails, so the cut of one
                event is gone. That gains more than the worse sensor loses: here two different
                sensors beat two better ones that can fail together.

                @cuts
                """,
                cuts=lambda: cuts_added(rest, diverse),
            ),
            follows=lambda a: cut_sum(a.minimal_cuts(), diverse),
        ),
        tutor={"system": system, "p": {x: round(1 - q[x], 9) for x in q}},
        topic="fault_trees",
        like="from_a_story",
    )
