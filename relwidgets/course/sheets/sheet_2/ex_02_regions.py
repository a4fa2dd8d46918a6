"""Exercise 2.2: Where in the bathtub?"""

from relwidgets.checking import Choice, Exercise, Pick
from relwidgets.course.sheets.phrasing import with_values
from relwidgets.course.sheets.sheet_2 import sheet
from relwidgets.course.sheets.sheet_2.common import others

STORIES = [
    ("I", "Several defibrillators fail in their first week. Each has a badly soldered joint."),
    ("II", "Monitors of all ages fail equally often, mostly after being knocked off a trolley."),
    ("III", "After six quiet years, more and more pump tubes crack where the roller bends them."),
    ("I", "A new model of syringe driver fails often at first, and less with each month of use."),
    ("II", "A few power supplies of any age are destroyed each year by surges in the mains."),
    ("III", "The brushes of a centrifuge's motor fail far more often in year 5 than in year 2."),
]


# Other names for the options, in English, Czech and Ukrainian. A * is any ending.
REGION_NAMES = {
    "I": ["early failure*", "early", "infant mortality", "časn*", "záběh*", "припрацюванн*"],
    "II": ["normal operation", "useful life", "random failure*", "normální*", "нормальн*"],
    "III": ["wear*", "ageing", "aging", "opotřeb*", "stárnut*", "dožív*", "знос*", "старінн*"],
}
REMEDY_NAMES = {
    "A": ["burn-in", "burn in", "run-in", "zahoř*", "припрацюванн*"],
    "B": ["protection", "spare*", "ochran*", "захист*"],
    "C": ["replacement", "výměn*", "замін*"],
}
READINGS = {
    "I": "Here the failures crowd into the start of service: faulty units drop out, and the "
    "survivors are safer. The rate falls, so these are early failures.",
    "II": "Here the cause comes from outside, and strikes young and old units alike. The rate is "
    "level, so this is normal operation.",
    "III": "Here the failures grow more frequent with age, as use wears the material down. The "
    "rate rises, so this is wear-out.",
}
REASONS = {
    "I": "With a falling rate it is the used one, which has proved itself. Replacing it would do "
    "harm; running each unit before service lets the faulty ones fail where it does not matter.",
    "II": "With a level rate they are equally safe, so neither burn-in nor replacement changes "
    "anything. What helps is to keep the cause away, and to recover quickly.",
    "III": "With a rising rate it is the new one. Burn-in would only use up life; replacing the "
    "unit at a fixed age takes it out before its rate has climbed.",
}


@sheet.exercise("2.2", "Where in the bathtub?", reread=(3, "The bathtub curve"))
def regions(pick: Pick) -> Exercise:
    region, story = pick("story", STORIES)
    trends = {
        "I": "In region I, survivors become safer with age. Is that what the records show?",
        "II": "In region II, age makes no difference. Is that what the records show?",
        "III": "In region III, the risk grows with age. Is that what the records show?",
    }
    remedies = {
        "A": "Run each unit for a while before it goes into service.",
        "B": "Protect the units from overload, and keep a spare ready.",
        "C": "Replace each unit by a new one at a fixed age.",
    }
    doubts = {
        "A": "Burn-in helps only if a used unit is safer than a new one. Is it, here?",
        "B": "That is for failures that strike regardless of age. Here age tells you something.",
        "C": "Replacement helps only if a new unit is safer than a used one. Is it, here?",
    }
    cures = dict(zip(trends, remedies, strict=True))
    remedy = cures[region]
    work = with_values(region=region, remedy=remedy)
    return Exercise(
        f"From a hospital's service records: *{story}*",
        Choice(
            "To which region of the bathtub curve do these failures belong?",
            region,
            list(trends),
            synonyms=REGION_NAMES,
            mistakes=others(region, "taken for region {}", trends),
            hints=[
                "Does the failure rate fall, stay level or rise with age?",
                "The regions are early failures, normal operation and wear-out, in that order.",
            ],
            solution=work(
                r"""
                The region is decided by how the risk changes with age, and not by what breaks.
                @why That is region **@region**.
                """,
                why=READINGS[region],
            ),
        ),
        Choice(
            "Which remedy is meant for that region?",
            remedy,
            remedies,
            synonyms=REMEDY_NAMES,
            mistakes=others(remedy, "remedy {} in the wrong region", doubts),
            hints=[
                "Which would you rather be given: a new unit or a used one?",
                "Burn-in needs a falling rate, and planned replacement a rising one.",
            ],
            solution=work(
                r"""
                Ask which is safer, a new unit or a used one. @why So the remedy is **@remedy**.
                """,
                why=REASONS[region],
            ),
            follows=lambda a: cures[a],
        ),
        topic="bathtub",
    )
