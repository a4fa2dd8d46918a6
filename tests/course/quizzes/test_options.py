"""A student who has not read the lectures must gain little by looking at the options."""

from collections import Counter

from relwidgets.checking import Choice
from relwidgets.checking.worksheet import Worksheet
from relwidgets.course import quizzes


def choices():
    """Each question's options, with the place of the right one."""
    sheets = [Worksheet(quizzes.questions(lecture)) for lecture in quizzes.lectures()]
    asked = [sheet.question(id) for sheet in sheets for id in sheet.ids]
    return [
        (list(x.options.values() if isinstance(x.options, dict) else x.options), place(x))
        for x in asked
        if isinstance(x, Choice) and len(x.options) > 2
    ]


def place(question):
    return list(question.options).index(question.answer)


def test_no_place_is_the_usual_one():
    places = Counter(right for _, right in choices())
    assert max(places.values()) < places.total() / 2


def test_neither_the_longest_option_nor_the_shortest_is_the_usual_one():
    asked = choices()
    for extreme in (max, min):
        lucky = sum(options[right] == extreme(options, key=len) for options, right in asked)
        assert lucky < len(asked) / 2
