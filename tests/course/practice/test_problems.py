"""Every topic's problems: right, fully worked, well worded, and the same everywhere."""

import hashlib
import inspect
import json
import re
from pathlib import Path

import pytest

import relwidgets as rw
from relwidgets.checking import Cuts, Formula, Number, Paths, Structure, verify
from relwidgets.course.practice import NAMES, topics
from relwidgets.drawing.notebook import pictured
from relwidgets.widgets.tutor import Tutor
from tests.course.practice import by_hand
from tests.course.sheets import typeset
from tests.course.sheets.test_solutions import ends_on_the_answer, false_equations

every_topic = pytest.mark.parametrize("topic", NAMES)
LECTURES = Path(__file__).parents[3] / "lectures"


@every_topic
def test_200_seeds_agree_with_a_solution_from_the_statement(topic):
    statements = set()
    for seed in range(200):
        exercise = topics()[topic].exercise(seed)
        figure = exercise.figure and exercise.figure()
        statements.add(
            (exercise.statement, repr(exercise.tutor), *(q.text for q in exercise.questions))
        )
        for question in exercise.questions:
            expected = by_hand.solve(topic, exercise.statement, question.text, figure)
            where = seed, exercise.statement, question.text
            if isinstance(question, Structure):
                drawn = by_hand.Table(expected.names, question.answer.works)
                assert drawn.up == expected.up, where
            elif isinstance(question, Paths | Cuts):
                assert set(question.answer) == expected, where
            elif isinstance(question, Formula):
                assert question.answer(0.37) == pytest.approx(expected(0.37)), where
            else:
                assert question.answer == pytest.approx(expected, rel=1e-6), where
                assert 1e-6 < expected < 0.99999 or not question.is_probability, where
    assert len(statements) > 180


@every_topic
def test_problems_are_proof_read_worked_out_and_drawn(topic):
    for seed in range(36):
        problem = rw.problem(topic, seed)
        verify(problem.sheet)
        exercise = problem.variant(problem.id).exercise
        for question in exercise.questions:
            text = question.worked()
            where = f"{seed}: {text}"
            if isinstance(question, Structure):
                assert question.judge(question.encode(eval(text.split("`")[-2], dict(BUILDERS))))
            elif isinstance(question, Number):
                last = typeset.value(typeset.chains(text)[-1][-1])
                assert last == pytest.approx(question.answer, rel=1e-5), where
                assert question.judge(question.encode(last)), where
            else:
                assert ends_on_the_answer(question, text), where
            assert not list(false_equations(text)), where
            for words in (exercise.statement, question.text, text, *question.hints):
                prose = re.sub("`.*`", "X", typeset.MATHS.sub("X", words))
                assert not re.search(r"[\\$@]|\d\.\d{8}|\b(has|runs|[Aa]s) a [aeio]", prose), words
                assert not re.search(r"0{6}\d|9{9}", words), words
        if seed < 12:
            for id in problem.ids:
                if isinstance(question := problem.question(id), Number):
                    assert problem.judge(id, question.answer * 0.7123).status == "wrong", id
            if exercise.figure:
                assert pictured(exercise.figure())[0].width <= 860, seed
            if exercise.tutor:
                assert Tutor(**exercise.tutor).text()


BUILDERS = {
    name: getattr(rw, name) for name in ("series", "parallel", "m_of_n", "from_cuts", "from_paths")
}


@every_topic
def test_right_earlier_answers_lead_to_the_right_later_one(topic):
    for seed in range(14):
        questions = topics()[topic].exercise(seed).questions
        known = dict(zip("abc", (question.answer for question in questions), strict=False))
        for question in (question for question in questions if question.follows):
            earlier = {name: known[name] for name in inspect.signature(question.follows).parameters}
            assert question.follows(**earlier) == pytest.approx(question.answer), seed


@every_topic
def test_a_topic_goes_from_easy_to_hard_and_cites_real_headings(topic):
    declared = topics()[topic]
    assert {kind.level for kind in declared.kinds} == {1, 2, 3}
    [lecture] = LECTURES.glob(f"{declared.lecture:02}_*.ipynb")
    text = lecture.read_text(encoding="utf-8")
    assert [kind.heading for kind in declared.kinds if f"## {kind.heading}" not in text] == []


@pytest.mark.parametrize("topic", ["reduction", "decomposition", "paths_cuts", "fault_trees"])
def test_structures_vary_and_not_only_numbers(topic):
    assert len({repr(topics()[topic].exercise(seed).tutor["system"]) for seed in range(60)}) > 35


def test_a_seed_gives_the_same_problem_everywhere():
    texts = [(x := rw.problem(topic, seed)).statement(x.id) for topic in NAMES for seed in range(7)]
    assert hashlib.sha256(json.dumps(texts).encode()).hexdigest()[:12] == "3c251dba257d"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["markov"], "topic must be one of 'laws'"),
        ([3], "topic must"),
        (["laws", -1], "seed must"),
        (["laws", 0.5], "seed must"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(ValueError, match=message):
        rw.problem(*arguments)


@pytest.mark.parametrize(
    ("id", "slip"),
    [
        ("6.1", "units and spares confused"),
        ("6.2", "switch in series"),
        ("6.6", "λ/μ for U"),
        ("6.9", "independent repair assumed"),
        ("6.13", "repeated event taken as two"),
    ],
)
def test_a_slip_has_the_name_that_the_sheet_gives_it_or_practice_could_not_return_to_it(id, slip):
    exercise = rw.sheet(6, student=False).variant(id).exercise
    for exercises in [exercise], map(topics()[exercise.topic].exercise, range(12)):
        assert slip in {m.name for x in exercises for q in x.questions for m in q.known_mistakes}
