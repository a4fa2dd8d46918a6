"""Reading typeset arithmetic back, to check what a worked solution prints."""

import ast
import math
import re
from statistics import NormalDist

import relwidgets as rw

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
    text = text.replace(r"\lambda_", "λ").replace(r"\beta", "β")
    text = text.replace(r"\lambda", "λ").replace(r"\mu", "μ").replace("\\", "")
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


def system(sketch):
    """The system in a line such as "a – (b ∥ c) – 2 of (d, e, f)"."""
    code = re.sub(r"[a-z]+(?: \d)?", lambda x: x[0] if x[0] == "of" else repr(x[0]), sketch)
    code = re.sub(r"(\d) of \(", r"vote(\1, ", code).replace("–", "*").replace("∥", "+")

    def built(node):
        if isinstance(node, ast.BinOp):
            join = rw.series if isinstance(node.op, ast.Mult) else rw.parallel
            return join(built(node.left), built(node.right))
        return rw.m_of_n(*map(built, node.args)) if isinstance(node, ast.Call) else node.value

    return built(ast.parse(code, mode="eval").body)
