"""Exercise 2.5: Burn-in in an oven."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR, two_kinds


@sheet.exercise("2.5", "Burn-in in an oven", reread=(3, "Burn-in"))
def oven(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.08, 0.05, 0.1, 0.12])
    rate1 = pick("rate1", [0.002, 0.0015, 0.0025])
    bench, factor = pick("oven", [(48, 20), (24, 30), (72, 15), (36, 25)])
    t = pick("t", [2000, 1500, 3000])
    rate2, goal = 2e-5, 0.001
    law, b = two_kinds(c1, rate1, rate2), bench * factor
    needed = log(c1 / (1 - c1) * (1 - goal) / goal) / (rate1 - rate2)
    unhurried = "An hour in the oven counts for more than an hour in service."
    return Exercise(
        rf"Of the circuit boards for a ventilator, {100 * c1:g}% are weak, with $\lambda_1 = "
        rf"{tex(rate1)}{PER_HOUR}$ in service. The rest have $\lambda_2 = {tex(rate2)}{PER_HOUR}$. "
        f"The maker runs every board for {bench} h in an oven, where both kinds fail {factor} "
        "times as fast as in service, and ships those that survive.",
        Probability(
            "What share of the boards is scrapped?",
            law.unreliability(b),
            mistakes=[
                Mistake(law.unreliability(bench), "raised stress ignored", unhurried),
                Mistake(
                    c1 * (1 - exp(-rate1 * b)),
                    "sound units never scrapped",
                    "That counts the weak boards only. Sound ones can fail in the oven too.",
                ),
            ],
            hints=[
                "How many hours of service does the time in the oven stand for?",
                "Call that time $b$. The share scrapped is $Q(b) = 1 - R(b)$ of the mixture.",
            ],
        ),
        Probability(
            f"What is the probability that a shipped board lasts {t} h in service?",
            law.after(b).reliability(t),
            mistakes=[
                Mistake(
                    law.reliability(b + t),
                    "survival so far ignored",
                    "That includes the risk of the oven, which a shipped board has survived.",
                ),
                Mistake(law.reliability(t), "burn-in ignored", "That is for an untested board."),
                Mistake(exp(-rate2 * t), "all weak units removed", "Some weak boards get through."),
            ],
            hints=["You know that it has survived to $b$.", r"$R(t \mid b) = R(b + t)/R(b)$."],
        ),
        Number(
            "After how many hours in the oven would only one surviving board in 1000 be weak?",
            needed / factor,
            unit="h",
            mistakes=[
                Mistake(needed, "raised stress ignored", unhurried),
                Mistake(
                    log(c1 / goal) / rate1 / factor,
                    "joint for conditional probability",
                    "That makes it one in 1000 of the boards that went in, not of the survivors.",
                ),
            ],
            hints=[
                "Among the survivors, the weak must be to the sound as 1 to 999.",
                r"Solve $c_1 e^{-\lambda_1 b} / (c_2 e^{-\lambda_2 b}) = 1/999$ for $b$, and turn "
                "$b$ into hours in the oven.",
            ],
        ),
    )
