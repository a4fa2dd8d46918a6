"""The question of the start page."""

from relwidgets.checking import Choice, Exercise, Mistake, Pick, Sheet

sheet = Sheet("lecture-0", "Start here")


@sheet.exercise("0.1", "Outliving the mean")
def outliving_the_mean(pick: Pick) -> Exercise:
    return Exercise(
        "The devices in the figure above last 8 years on average.",
        Choice(
            "By when have half of them failed?",
            "before 8 years",
            ["before 8 years", "at 8 years", "after 8 years"],
            mistakes=[
                Mistake(
                    "at 8 years",
                    "the mean taken for the median",
                    "Eight years is the mean. How many were still working then?",
                ),
                Mistake(
                    "after 8 years",
                    "R and Q swapped",
                    "The figure shows the share that still works, not the share that has failed.",
                ),
            ],
            hints=[
                "Drag $t$ in the figure, and watch the share that still works.",
                "Look for the time at which that share is 50%.",
            ],
            solution=(
                "Only 36.8% still work after 8 years, so the half was passed earlier, at about 5.5 "
                "years. A few devices last very long, and they pull the mean up."
            ),
        ),
    )
