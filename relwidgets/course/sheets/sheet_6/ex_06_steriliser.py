"""Exercise 6.6: A steriliser, up and down."""

from math import exp

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_6 import sheet
from relwidgets.course.sheets.sheet_6.common import ratio_for_share, up_for_down


@sheet.exercise("6.6", "A steriliser, up and down", reread=(13, "Availability is not reliability"))
def steriliser(pick: Pick) -> Exercise:
    up, wait = pick("MTTF", [600, 450, 750, 900]), pick("wait", [30, 20, 42])
    job, t = pick("job", [10, 6, 8]), pick("t", [24, 36, 48])
    target = pick("target", [0.98, 0.975])
    down = wait + job
    a, speed = up / (up + down), 1 / up + 1 / down
    fading = exp(-speed * t)
    soon, allowed = a + (1 - a) * fading, up * (1 - target) / target
    work = with_values(up=up, down=down, wait=wait, job=job, t=t, a=a, target=target)
    return Exercise(
        f"A steam steriliser runs day and night, for a mean of {up} h from a repair to the next "
        f"failure. It then waits a mean of {wait} h for the engineer, whose work takes a mean of "
        f"{job} h. Take both the time up and the whole time down to be exponential.",
        Probability(
            "Find its availability in the long run.",
            a,
            mistakes=[
                Mistake(up / (up + job), "waiting left out", "It is also down while it waits."),
                up_for_down(1 - a),
            ],
            rarer=[
                ratio_for_share(1 - down / up),
                Mistake(
                    up / (up + wait) * up / (up + job),
                    "waiting and work taken as two elements",
                    "The wait and the work are parts of one time down. Add them first.",
                ),
                Mistake(up / (up + wait), "work left out", "It is also down during the work."),
                Mistake(
                    (up + wait) / (up + down),
                    "waiting counted as up",
                    "While it waits, it is down.",
                ),
            ],
            hints=[
                "How long is a mean cycle, from one failure to the next?",
                "$A$ is the share of that cycle spent up. The MTTR counts all the time down.",
            ],
            solution=work(
                r"""
                The MTTR counts all the time down, so it is $@wait + @job = @down$ h. The
                availability is the share of a cycle that is spent up:
                $$A = \frac{T_s}{T_s + \text{MTTR}} = \frac{@up}{@up + @down} = @a$$
                """
            ),
        ),
        Probability(
            f"It works now. Find the probability that it is working {t} h from now, whatever "
            "happens in between.",
            soon,
            mistakes=[
                Mistake(
                    exp(-t / up),
                    "reliability for availability",
                    "That is the chance of no failure at all. It may also fail and be repaired.",
                ),
            ],
            rarer=[
                Mistake(a, "steady value too soon", "That is the long-run value. It works now."),
                up_for_down(1 - soon),
                *(
                    Mistake(
                        a + (1 - a) * exp(-x * t),
                        "wrong rate of settling",
                        "The gap to the long-run value fades at the rate λ + μ.",
                    )
                    for x in (1 / up, 1 / down, 1 / down - 1 / up)
                ),
                Mistake(a * (1 - fading), "started down", "That is for one that is down now."),
                Mistake(
                    a * exp(-t / up),
                    "A times R",
                    "That is the chance of an unbroken run that begins at a random moment.",
                ),
            ],
            hints=[
                "This is $A(t)$, which starts at 1 and falls towards the value of (a).",
                r"The gap between them fades as $e^{-(\lambda + \mu)t}$, where "
                r"$\mu = 1/\text{MTTR}$.",
            ],
            reread=(13, "The availability of one unit"),
            solution=work(
                r"""
                A moment is asked about, so this is $A(t)$. It starts at 1, and its gap to the
                long-run value fades at the rate
                $$\lambda + \mu = \frac{1}{@up} + \frac{1}{@down} = @speed\ \mathrm{h^{-1}}$$
                With $A$ from (a), $A(t) = A + (1 - A)\,e^{-(\lambda + \mu)t}$, and so
                $$A(@t) = @a + @u \cdot e^{-@speed \cdot @t} = @soon$$
                """,
                speed=speed,
                u=1 - a,
                soon=soon,
            ),
            follows=lambda a: a + (1 - a) * fading,
        ),
        Number(
            f"A service contract promises a long-run availability of {target}. What is the "
            "longest mean time down, waiting included, that keeps the promise?",
            allowed,
            unit="h",
            mistakes=[ratio_for_share(up * (1 - target))],
            rarer=[
                Mistake(allowed - job, "work left out", "Give the whole time down, with the work."),
                Mistake(up / target, "MTBF for MTTR", "That is the whole cycle, up and down."),
                Mistake(1 / allowed, "rate for mean time", "That is the repair rate μ."),
                up_for_down(up * target / (1 - target)),
            ],
            hints=[
                "The mean time up stays as it is.",
                rf"Solve $T_s/(T_s + \text{{MTTR}}) = {target}$ for the MTTR.",
            ],
            solution=work(
                r"""
                The mean time up does not change. Solve $A = T_s/(T_s + \text{MTTR})$:
                $$\text{MTTR} = T_s\,\frac{1 - A}{A} = @up \cdot \frac{1 - @target}{@target}
                  = @allowed\ \mathrm{h}$$
                """,
                allowed=allowed,
            ),
        ),
        topic="availability",
        like="after_a_service",
    )
