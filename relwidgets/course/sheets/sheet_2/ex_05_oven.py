"""Exercise 2.5: Burn-in in an oven."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability, tex
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import PER_HOUR, two_kinds

OF_ALL = "That takes the weak survivors' share of all the boards made, not of those shipped."


@sheet.exercise("2.5", "Burn-in in an oven", reread=(3, "Burn-in"))
def oven(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.08, 0.05, 0.1, 0.12])
    rate1 = pick("rate1", [0.002, 0.0015, 0.0025])
    bench, factor = pick("oven", [(48, 20), (24, 30), (72, 15), (36, 25)])
    t = pick("t", [2000, 1500, 3000])
    rate2, goal = 2e-5, 0.001
    law, b = two_kinds(c1, rate1, rate2), bench * factor
    needed = log(c1 / (1 - c1) * (1 - goal) / goal) / (rate1 - rate2)
    reversed_factor = "The factor works the other way round: the oven is the quicker."
    unhurried = "An hour in the oven counts for more than an hour in service."
    c2, shipped, later = 1 - c1, law.reliability(b), law.reliability(b + t)
    odds = 999 * c1 / c2
    weak, sound = c1 * exp(-rate1 * b), c2 * exp(-rate2 * b)
    wrong_shares = [
        *(
            Mistake(share * exp(-rate1 * t) + (1 - share) * exp(-rate2 * t), name, message)
            for share, name, message in [
                (weak, "joint for conditional probability", OF_ALL),
                (weak / (weak + c2), "sound units never scrapped", "Sound boards fail there too."),
                (weak / sound, "odds for a share", "Divide by all survivors, not by the sound."),
            ]
        ),
        Mistake(
            sound / shipped * exp(-rate2 * t),
            "one kind only",
            "That counts the sound boards only. A few of the weak ones last too.",
        ),
    ]

    def told_from_rounding(slip: float) -> bool:
        """Whether right working from a rounded (a) cannot be taken for a slip in (b)."""
        true = later / shipped
        honest = (later / (1 - float(f"{1 - shipped:.{kept}g}")) for kept in (3, 4, 5))
        return all(abs(slip - x) > abs(slip - true) / 20 + 1e-5 for x in honest)

    work = with_values(c1=c1, c2=c2, rate1=rate1, rate2=rate2, factor=factor, b=b, shipped=shipped)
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
            rarer=[
                Mistake(
                    c1,
                    "all weak units removed",
                    "Some weak boards get through, and some sound ones fail.",
                ),
                Mistake(
                    1 - exp(-rate1 * b),
                    "one kind only",
                    "That is the share of the weak boards that fail.",
                ),
                Mistake(
                    1 - exp(-law.hazard(0) * b),
                    "rates averaged",
                    "Average the two reliabilities, not the rates.",
                ),
                Mistake(
                    law.unreliability(bench / factor), "stress factor reversed", reversed_factor
                ),
                Mistake(
                    factor * law.unreliability(bench),
                    "stress factor on Q",
                    "The factor multiplies the rates, not the probability.",
                ),
                Mistake(
                    1 - c1 * exp(-rate1 * b) - c2 * exp(-rate2 * bench),
                    "raised stress ignored",
                    "The oven hurries the sound boards too.",
                ),
            ],
            hints=[
                "How many hours of service does the time in the oven stand for?",
                "Call that time $b$. The share scrapped is $Q(b) = 1 - R(b)$ of the mixture.",
            ],
            solution=work(
                r"""
                Both kinds fail @factor times as fast in the oven, so its @bench h stand for
                $b = @bench \cdot @factor = @b$ h of service. The share that survives is the
                mixture's reliability then:
                $$R(b) = @c1 \cdot e^{-@rate1 \cdot @b} + @c2 \cdot e^{-@rate2 \cdot @b}
                  = @shipped$$
                The rest is scrapped. It holds sound boards as well as weak ones:
                $$Q(b) = 1 - @shipped = @q$$
                """,
                bench=bench,
                q=1 - shipped,
            ),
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
            rarer=[
                Mistake(
                    law.reliability(bench + t) / law.reliability(bench),
                    "raised stress ignored",
                    unhurried,
                ),
                Mistake(law.reliability(bench + t) / shipped, "raised stress ignored", unhurried),
                Mistake(
                    law.reliability(t) / shipped,
                    "oven time counted as service",
                    "The hours of service begin after the oven: add the two times.",
                ),
                Mistake(
                    law.reliability(b + factor * t) / shipped,
                    "stress kept in service",
                    "In service the rates are the plain ones.",
                ),
                *(slip for slip in wrong_shares if told_from_rounding(slip.value)),
            ],
            hints=["You know that it has survived to $b$.", r"$R(t \mid b) = R(b + t)/R(b)$."],
            solution=work(
                r"""
                A shipped board has survived the oven, which stands for $b = @b$ h of service. It
                must now reach the age $@b + @t = @age$ h. A board taken before the oven does so
                with
                $$R(@age) = @c1 \cdot e^{-@rate1 \cdot @age} + @c2 \cdot e^{-@rate2 \cdot @age}
                  = @later$$
                Divide by the probability of what is known, $R(b)$ from (a):
                $$R(@t \mid b) = \frac{R(@age)}{R(@b)} = \frac{@later}{@shipped} = @r$$
                """,
                t=t,
                age=b + t,
                later=later,
                r=later / shipped,
            ),
            follows=lambda a: later / (1 - a),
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
            rarer=[
                Mistake(needed * factor, "stress factor reversed", reversed_factor),
                Mistake(
                    log(odds) / rate1 / factor,
                    "sound units never scrapped",
                    "The sound boards dwindle too.",
                ),
                Mistake(
                    log(odds) / (rate1 + rate2) / factor,
                    "rates added",
                    "Dividing exponentials subtracts their rates.",
                ),
                Mistake(
                    log(1000) / rate1 / factor,
                    "shares left out",
                    "That leaves one in 1000 of the weak boards.",
                ),
                Mistake(
                    log(999) / (rate1 - rate2) / factor,
                    "shares left out",
                    "The two kinds were not equally common at the start.",
                ),
                Mistake(
                    log(1000 * c1 / c2) / (rate1 - rate2) / factor,
                    "odds for a share",
                    "One weak board in 1000 is one to 999 sound ones, not one to 1000.",
                ),
                Mistake(
                    log(c1 / goal) / (rate1 - rate2) / factor,
                    "shares left out",
                    "The sound boards' share at the start enters too.",
                ),
            ],
            hints=[
                "Among the survivors, the weak must be to the sound as 1 to 999.",
                r"Solve $c_1 e^{-\lambda_1 b} / (c_2 e^{-\lambda_2 b}) = 1/999$ for $b$, and turn "
                "$b$ into hours in the oven.",
            ],
            solution=work(
                r"""
                One weak board in 1000 means that, among the survivors, the weak are to the sound
                as 1 to 999. After $b$ hours of service,
                $$\frac{c_1 e^{-\lambda_1 b}}{c_2 e^{-\lambda_2 b}} = \frac{1}{999},
                  \qquad e^{(\lambda_1 - \lambda_2)\,b} = \frac{999 \cdot @c1}{@c2} = @odds$$
                Take logarithms:
                $$b = \frac{\ln @odds}{@rate1 - @rate2} = @needed\ \mathrm{h}$$
                Those are hours of service. The oven is @factor times as quick:
                $$\frac{@needed}{@factor} = @oven\ \mathrm{h}$$
                """,
                odds=odds,
                needed=needed,
                oven=needed / factor,
            ),
        ),
        topic="bathtub",
        like="burn_in",
    )
