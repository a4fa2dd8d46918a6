"""The worked solutions of every variant: their arithmetic holds, and they end on the answer."""

import inspect
import re

import pytest

from relwidgets.checking import (
    Choice,
    Cuts,
    Design,
    Formula,
    Function,
    Number,
    Paths,
    Probability,
    Structure,
)
from relwidgets.course.sheets.loader import load
from tests.course.sheets import typeset

EXERCISES = {id: d for name in range(7) for id, d in load(name).exercises.items()}
TOPICS = (
    "laws bathtub reduction m_of_n decomposition paths_cuts in_time three_state "
    "standby availability fault_trees"
)
every_exercise = pytest.mark.parametrize("id", EXERCISES)


def false_equations(markdown):
    """Neighbouring sides that differ by more than their six printed digits explain."""
    for chain in typeset.chains(markdown):
        values = [x for x in map(typeset.value, chain) if x is not None]
        if values[1:] != pytest.approx(values[:-1], rel=5e-5, abs=1e-15):
            yield chain, values


def ends_on_the_answer(question, text):
    def accepted(answer):
        return bool(question.judge(question.encode(answer)))

    if isinstance(question, Choice):
        return text.endswith(f"**{question.answer}**.")
    if isinstance(question, Paths | Cuts | Design):
        return accepted(text.splitlines()[-1].strip("`"))
    if isinstance(question, Structure):
        return accepted(typeset.system(text.splitlines()[-1].strip("*")))
    if isinstance(question, Function):
        exec(re.search(r"```python\n(.*)```$", text, re.DOTALL)[1], defined := {})
        return accepted(defined["at_least"])
    if not re.search(r"\$( years)?\.?$", text):
        return False
    last = typeset.chains(text)[-1][-1]
    if isinstance(question, Formula):
        return accepted(_function(question, last))
    answer = float(question.answer)
    scale = min(answer, 1 - answer) if isinstance(question, Probability) else answer
    return abs(typeset.value(last) - answer) <= 5e-5 * scale and accepted(typeset.value(last))


def _function(question, side):
    def function(*values, **named):
        return typeset.value(side, **dict(zip(question.variables, values, strict=False)), **named)

    function.__signature__ = inspect.Signature(
        inspect.Parameter(x, inspect.Parameter.POSITIONAL_OR_KEYWORD) for x in question.variables
    )
    return function


@every_exercise
def test_every_variant_is_worked_out(id):
    seen = set()
    for variant in EXERCISES[id].variants():
        assert not list(false_equations(variant.exercise.statement)), variant.numbers
        for part, question in variant.parts.items():
            text = question.worked()
            if (part, text) in seen and not isinstance(question, Number):
                continue
            seen.add((part, text))
            where = f"{part} with {variant.numbers}:\n{text}"
            assert ends_on_the_answer(question, text), where
            assert not list(false_equations(text)), where
            assert not re.search(r"[\\$@]|\d\.\d{8}", typeset.MATHS.sub("", text)), where


def test_a_false_line_is_noticed():
    assert not list(false_equations(r"$$R = e^{-0.4} = 0.67032, \qquad Q = \frac{1}{4} = 0.25$$"))
    assert list(false_equations(r"$$R = 1 - (1 - 0.9)^2 = 0.98$$"))
    assert list(false_equations(r"$t_0 = e^{8.51} = 4968\ \mathrm{h}$"))  # too few digits
    question = Probability("Find R.", 0.67032)
    assert ends_on_the_answer(question, "So $R = 0.67032$.")
    assert not ends_on_the_answer(question, "So $R = 0.67032$, and $Q = 0.32968$.")


def test_the_lines_of_5_5_agree_to_the_last_digit():
    for variant in EXERCISES["5.5"].variants():
        text = variant.exercise.statement
        h, r, asked = (float(x) for x in re.findall(r"= (0\.\d+)\$\.", text))
        assert "1 - H" not in text or h + r == pytest.approx(1, abs=1e-12)
        assert asked in (r, pytest.approx(1 - r, abs=1e-12))


def as_followed(question):
    """The right answer in the form that ``follows`` takes."""
    if isinstance(question, Formula):
        side = typeset.chains(question.worked())[-1][-1]
        return _function(question, side)
    return question.answer


@every_exercise
def test_right_earlier_answers_lead_to_the_right_later_one(id):
    for variant in list(EXERCISES[id].variants())[::5]:
        for part, question in variant.parts.items():
            if not question.follows:
                continue
            names = inspect.signature(question.follows).parameters
            earlier = {x[-1]: as_followed(q) for x, q in variant.parts.items() if x < part}
            if isinstance(question, Formula):
                at = question.points[0]
                known = at | {letter: formula(**at) for letter, formula in earlier.items()}
                right = as_followed(question)(**at)
            else:
                known, right = earlier, question.answer
            followed = question.follows(**{name: known[name] for name in names})
            assert followed == (right if isinstance(question, Cuts) else pytest.approx(right)), part


@every_exercise
def test_topic_and_tutor(id):
    for variant in EXERCISES[id].variants():
        exercise = variant.exercise
        assert exercise.topic in TOPICS.split()
        if isinstance(drawn := exercise.questions[0], Structure):
            assert exercise.tutor["system"].minimal_paths() == drawn.answer.minimal_paths()
        elif exercise.figure is not None and id[0] != "2":  # sheet 2's figures are plots
            assert exercise.tutor["system"].elements
