"""The input that suits each kind of question. ``inputs.js`` draws them."""

from collections.abc import Mapping
from typing import Any

from relwidgets.checking import Choice, Count, Cuts, Formula, Function, Number, Paths
from relwidgets.checking.question import Question
from relwidgets.checking.records import Record
from relwidgets.checking.result import Result
from relwidgets.widgets.forms.pictures import Figure
from relwidgets.widgets.page.card import markdown


def input_for(question: Question, figure: Figure) -> dict[str, Any]:
    """Which input suits a question, and what that needs to know."""
    match question:
        case Choice():
            options = question.options
            texts = options if isinstance(options, Mapping) else dict.fromkeys(options, "")
            listed = [{"value": str(key), "html": markdown(text)} for key, text in texts.items()]
            return {"kind": "choice", "options": listed}
        case Paths() | Cuts():
            diagram = figure.clickable({str(name) for one in question.answer for name in one})
            return {"kind": "sets", "noun": question.noun, "diagram": diagram}
        case Function():
            return {"kind": "cell"}
        case Formula():
            return {"kind": "text", "placeholder": f"A formula in {', '.join(question.variables)}"}
        case Number():
            what = "A probability" if question.is_probability else "A number"
            what = "A whole number" if isinstance(question, Count) else what
            return {"kind": "text", "placeholder": what, "unit": question.unit}
    return {"kind": "text", "wide": True}


def as_typed(question: Question, record: Record | None, result: Result) -> str:
    """The answer that stands, as its input shows it."""
    answer = record.answer if record and isinstance(record.answer, dict) else {}
    if isinstance(question, Choice) or "data" in answer:
        return result.read_as
    return str(answer.get("text", answer.get("number", "")))
