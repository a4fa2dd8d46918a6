"""What opens under a part's Solution button: a working, or the terms for seeing one."""

from typing import Any

from relwidgets.checking import Structure
from relwidgets.checking.worksheet import NO_OTHER, WITHHELD, Worksheet
from relwidgets.widgets.forms.pictures import Figure
from relwidgets.widgets.page.card import markdown
from relwidgets.wording import in_words

TRY_FIRST = "Have a go first. Any answer, right or wrong, opens the explanation."


def panel(sheet: Worksheet, part: str, wanted: str) -> dict[str, Any]:
    """The text, and the buttons on offer, for one who ``wanted`` their "own" or an "other"."""
    if sheet.is_open(part):
        question = sheet.question(part)
        drawing = Figure(question.answer).html() if isinstance(question, Structure) else ""
        return {"title": "Solution", "html": markdown(question.worked()) + drawing}
    if sheet.solutions == "attempt":
        return {"html": markdown(TRY_FIRST)}
    other, is_withheld = sheet.other_numbers(part), sheet.solutions == "withheld"
    if other and (is_withheld or wanted == "other"):
        exercise, question = other.exercise, other.parts[part]
        asked = markdown(exercise.statement) + Figure(exercise.figure).html()
        asked += markdown(question.prompt())
        return {
            "title": "The same, with other numbers",
            "html": f"{asked}<hr>{markdown(question.worked())}",
        }
    if is_withheld:
        return {"html": markdown(f"{NO_OTHER} {WITHHELD}")}
    free = "The working for other numbers is free." if other else NO_OTHER
    lost = in_words(sheet.at_stake(part))
    terms = (
        f"{free} Your own working is free once your answer is right. If you look at it now, "
        f"your teacher will see that, and **{lost} will earn no point**."
    )
    return {"html": markdown(terms), "offer": {"other": other is not None}}
