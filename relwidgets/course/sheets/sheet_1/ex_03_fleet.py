"""Exercise 1.3: A fleet of pumps."""

from relwidgets.checking import Exercise, Mistake, Pick, Probability
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_1 import sheet
from relwidgets.course.sheets.sheet_1.common import age_ignored


@sheet.exercise("1.3", "A fleet of pumps", reread=(1, "Reliability and unreliability"))
def fleet(pick: Pick) -> Exercise:
    n = pick("n", [400, 250, 500, 800])
    first = pick("first", [40, 25, 30, 50])
    second = pick("second", [18, 12, 16, 22])
    entered, left = n - first, n - first - second
    work = with_values(n=n, first=first, second=second, entered=entered, left=left)
    return Exercise(
        f"A hospital group starts {n} new infusion pumps and repairs none. In the first year "
        f"{first} fail, and in the second year another {second}. Estimate from these counts:",
        Probability(
            "the reliability at two years;",
            (n - first - second) / n,
            mistakes=[
                Mistake((first + second) / n, "Q for R"),
                Mistake(1 - second / n, "earlier failures left out", "Count both years' failures."),
            ],
            rarer=[
                Mistake(entered / n, "first year only", "That is the reliability at one year."),
                Mistake(
                    left / entered,
                    "conditional for plain probability",
                    "That is for a pump known to work after one year. Count from the start.",
                ),
                Mistake(
                    entered / n * (1 - second / n),
                    "years taken as independent",
                    "The second year's factor must count only the pumps that entered it.",
                ),
            ],
            hints=["How many pumps work after two years?", "Divide by the number that started."],
            solution=work(
                r"""
                After two years, $@n - @first - @second = @left$ pumps still work. Reliability
                counts them against all that started:
                $$R(2) \approx \frac{@left}{@n} = @r$$
                """,
                r=left / n,
            ),
        ),
        Probability(
            "the probability that a pump that works after one year fails in the second year.",
            second / (n - first),
            mistakes=[age_ignored(second / n)],
            rarer=[
                Mistake(
                    second / left,
                    "number at the end",
                    "Divide by those at work at the year's start.",
                ),
                Mistake(
                    2 * second / (entered + left),
                    "rate for a probability",
                    "Dividing by the mean number at work estimates the rate, not this probability.",
                ),
                Mistake(
                    (first + second) / n, "both years counted", "That is Q(2), for a new pump."
                ),
                Mistake(
                    (first + second) / entered,
                    "both years counted",
                    "Only the second year's failures count.",
                ),
            ],
            hints=[
                "Which pumps could still fail in the second year?",
                "Divide that year's failures by the number working at its start.",
            ],
            reread=(1, "The failure rate"),
            solution=work(
                r"""
                Only the $@n - @first = @entered$ pumps that entered the second year could fail in
                it, and @second of them did. (Dividing by all @n would give the probability that a
                *new* pump fails in its second year.)
                $$P(T \le 2 \mid T > 1) \approx \frac{@second}{@entered} = @q$$
                """,
                q=second / entered,
            ),
            follows=lambda a: 1 - a * n / entered,
        ),
        topic="laws",
    )
