"""Reading typeset arithmetic back, to check what a worked solution prints."""

import math
import re
from statistics import NormalDist

MATHS = re.compile(r"\$\$(.+?)\$\$|\$(.+?)\$", re.DOTALL)
KNOWN = {
    "ln": math.log,
    "sqrt": math.sqrt,
    "Gamma": math.gamma,
    "Phi": NormalDist().cdf,
    "pi": math.pi,
    "e": math.e,
}
_TOKEN = re.compile(r"\d+\.?\d*|ln|sqrt|Gamma|Phi|pi|λ\d|q_[zp]|\S")
_GROUP = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_UNIT = r"\\ \\(mathrm|text)\{.*|\\(begin|end)\{aligned\}|\\\\|&|\\left|\\right|\\q?quad|\{\}"


def formulas(markdown):
    return [shown or inline for shown, inline in MATHS.findall(markdown)]


def chains(markdown):
    """Each run of sides that are said to be equal. A line that begins with a sign goes on."""
    text = re.sub(r"\$\$\s*\$\$\\q?quad \{\}", " ", markdown)
    return [
        re.split(r"=|\\approx|\\[lg]e\b|\\to\b", equation)
        for formula in formulas(text)
        for equation in formula.split(r", \qquad")
    ]


def value(side, **variables):
    """The value of one side of an equation, or None if it holds any other symbol."""
    text = re.sub(_UNIT, "", side).replace(r"\,", "").replace(r"\cdot", "*")
    text = text.replace(r"\lambda_", "λ").replace(r"\beta", "β").replace("\\", "")
    text = re.sub(r"ln ([\d.]+)", r"ln(\1)", text)
    text = re.sub(rf"t?frac{_GROUP}{_GROUP}", r"((\1)/(\2))", text)
    names, code = KNOWN | variables, []
    for token in _TOKEN.findall(text.translate(str.maketrans("{}[]", "()()"))):
        if not (token in names or token[0] in "0123456789+-*/^()"):
            return None
        ended = code and code[-1][-1] not in "+-*/(" and not callable(names.get(code[-1]))
        if ended and token not in "+-*/^)":
            code.append("*")
        code.append("**" if token == "^" else token)
    return eval("".join(code), {}, names) if code else None
