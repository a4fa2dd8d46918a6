"""Turning LaTeX into the plain text that it stands for."""

import re

from relwidgets.checking.reading.signs import COMMANDS, TEMPLATES

_COMMAND = re.compile(r"\\([A-Za-z]+) ?")
# \over divides all that stands before it in its braces by all that follows.
_SIDE = r"((?:[^{}=]|\{[^{}]*\})+)"
_OVER = re.compile(rf"(?<![^{{=]){_SIDE}\\over(?![a-z]){_SIDE}(?![^}}=])")
# In an ordinary Python string, the start of \frac or \times has become a control character.
_ESCAPED = re.compile(
    r"\a(?=pprox|st)|\x08(?=[a-z])|\f(?=rac)|\r(?=ight|floor|ceil)|\t(?=imes|ext|frac|au)|\v(?=ee)"
)


def without_latex(text: str) -> str:
    r"""Braces that only group are left, to be read as brackets.

    >>> without_latex(r"$\frac{1}{2}\cdot 0{,}5\,\text{h}$")
    '((1)/(2))*0,5 h'
    """
    text = _ESCAPED.sub(lambda m: "\\" + "abtnvfr"[ord(m[0]) - 7], text).replace("$", "")
    text = re.sub(r"\{([,.])\}", r"\1", text)
    if "\\" in text:
        text = re.sub(r"\\\\(?=\S)", r"\\", text)
        text = re.sub(r"\\[()\[\]!]", "", text)
        text = re.sub(r"\\[,;: \\]|(?<=\d)~", " ", text)
        text = re.sub(r"\\([{}%_])", r"\1", text)
        text = _OVER.sub(r"\\frac{\1}{\2}", text)
        # From the right, so that a command's arguments are already plain.
        for command in reversed(list(_COMMAND.finditer(text))):
            text = text[: command.start()] + _expand(command[1], text[command.end() :])
    return re.sub(r"_\{ ?(\w+) ?\}", r"_\1", text)


def _expand(command: str, rest: str) -> str:
    """A command and the text after it, as plain text."""
    if command == "sqrt" and (degree := re.match(r"\[([^]]*)\]", rest)):
        radicand, rest = _argument(rest[degree.end() :])
        return f"(({radicand})^(1/({degree[1]}))){rest}"
    if command not in TEMPLATES:
        return COMMANDS.get(command, command + " " * rest[:1].isalnum()) + rest
    arguments = []
    for _ in range(TEMPLATES[command].count("{}")):
        argument, rest = _argument(rest)
        arguments.append(argument)
    return TEMPLATES[command].format(*arguments) + rest


def _argument(text: str) -> tuple[str, str]:
    """What is in the braces that open the text, or else its first character; and the rest."""
    text, depth = text.lstrip(), 0
    if text.startswith(("{", "(")):
        for index, character in enumerate(text):
            depth += (character in "{(") - (character in "})")
            if not depth:
                return text[1:index], text[index + 1 :]
    return text[:1], text[1:]
