"""Exercise 2.4: Who is left?."""

from math import exp, log

from relwidgets.checking import Exercise, Mistake, Number, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import two_kinds


@sheet.exercise("2.4", "Who is left?", reread=(3, "Mixtures"))
def survivors(pick: Pick) -> Exercise:
    c1 = pick("c1", [0.3, 0.2, 0.25, 0.4])
    life1 = pick("life1", [50, 60, 80])
    life2 = pick("life2", [2000, 1000, 2500])
    t = pick("t", [100, 75, 90])
    law = two_kinds(c1, 1 / life1, 1 / life2)
    weak = c1 * exp(-t / life1)
    sound, share = law.reliability(t) - weak, weak / law.reliability(t)
    work = with_values(life1=life1, life2=life2, t=t, weak=weak, sound=sound, w=share)
    return Exercise(
        f"Of the lamps for a surgical microscope, {100 * c1:g}% have a leaky seal and a mean life "
        f"of {life1} h. The rest have a mean life of {life2} h. Both kinds have constant failure "
        f"rates. A lamp has worked for {t} h.",
        Probability(
            "What is the probability that it is a leaky one?",
            weak / law.reliability(t),
            mistakes=[
                Mistake(
                    c1, "survival so far ignored", "That is for a new lamp. Leaky ones go first."
                ),
                Mistake(
                    weak,
                    "joint for conditional probability",
                    "That is a share of all the lamps that started. Count only the survivors.",
                ),
            ],
            rarer=[
                Mistake(
                    weak / c1,
                    "condition reversed",
                    "That is the probability that a leaky lamp survives, not that a "
                    "survivor is leaky.",
                ),
                Mistake(
                    weak / sound,
                    "odds for a probability",
                    "Divide by all the survivors, of both kinds.",
                ),
                Mistake(
                    weak / (weak + 1 - c1),
                    "sound units never fail",
                    "Some sound lamps have failed too.",
                ),
                Mistake(
                    weak / c1 / (weak / c1 + sound / (1 - c1)),
                    "shares left out",
                    "The two kinds were not equally common at the start.",
                ),
                Mistake(
                    weak / c1 / (weak + sound),
                    "shares left out",
                    "The leaky lamps' share belongs above the line too.",
                ),
                Mistake(
                    (c1 - weak) / (1 - weak - sound),
                    "wrong condition",
                    "That is for a lamp that has failed by then.",
                ),
            ],
            hints=[
                "Of 1000 new lamps, how many of each kind are left by then?",
                r"$w_1 = c_1 e^{-\lambda_1 t} / R(t)$, with $\lambda_1$ one over the mean life.",
            ],
            solution=work(
                r"""
                A constant rate is one over the mean life. Of all the lamps that started, these
                shares are of each kind *and* still work at @t h:
                $$\text{leaky: } @c1 \cdot e^{-@t/@life1} = @weak$$
                $$\text{sound: } @c2 \cdot e^{-@t/@life2} = @sound$$
                Our lamp is one of these survivors, so take the leaky ones' share of them:
                $$w_1 = \frac{@weak}{@weak + @sound} = @w$$
                """,
                c1=c1,
                c2=1 - c1,
            ),
        ),
        Number(
            "What is the failure rate at that age, for a lamp whose kind you do not know?",
            law.hazard(t),
            unit="1/h",
            mistakes=[
                Mistake(
                    law.hazard(0),
                    "rates weighted by the first shares",
                    "That is the rate of new lamps. The shares have changed since.",
                ),
                Mistake(law.density(t), "f for λ", "That is f. λ counts only the survivors."),
                Mistake(1 / law.mttf(), "1/T_s for λ", "λ = 1/T_s needs a constant rate."),
                Mistake(1 / life1, "one kind only", "That is for a lamp known to be leaky."),
            ],
            rarer=[
                Mistake(1 / life2, "one kind only", "That is for a lamp known to be sound."),
                Mistake(
                    share / life1,
                    "one kind only",
                    "That is the leaky lamps' part. Sound ones fail too.",
                ),
                Mistake(
                    share / life2 + (1 - share) / life1,
                    "shares swapped",
                    "Each share goes with its own rate.",
                ),
                Mistake(
                    1 / (share * life1 + (1 - share) * life2),
                    "mean lives averaged",
                    "Weight the rates, not the mean lives.",
                ),
                Mistake(
                    share / life1 + (1 - c1) / life2,
                    "rates weighted by the first shares",
                    "The sound lamps' share has changed too.",
                ),
                Mistake(
                    (1 / life1 + 1 / life2) / 2,
                    "shares left out",
                    "The two kinds are not equally common.",
                ),
                Mistake(
                    -log(weak + sound) / t,
                    "mean rate for the rate",
                    "That is the rate's average so far.",
                ),
            ],
            hints=[
                r"$\lambda = f/R$. Part (a) has done most of the work.",
                r"$\lambda(t) = w_1\lambda_1 + (1 - w_1)\,\lambda_2$.",
            ],
            solution=work(
                r"""
                The rate is $\lambda = f/R$. For a mixture that comes to weighting each kind's
                rate by its share of the *survivors*. From (a), these are $w_1 = @w$ and
                $1 - w_1 = @rest$:
                $$\lambda(@t) = w_1\lambda_1 + (1 - w_1)\,\lambda_2 = \frac{@w}{@life1}
                  + \frac{@rest}{@life2} = @rate\ \mathrm{h^{-1}}$$
                """,
                rest=1 - share,
                rate=law.hazard(t),
            ),
            follows=lambda a: a / life1 + (1 - a) / life2,
        ),
        topic="bathtub",
        like="mixture",
    )
