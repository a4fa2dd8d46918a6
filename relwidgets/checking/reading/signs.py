"""The spellings of signs, letters and functions. Names are in lower case."""

import math
from collections.abc import Callable

SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("·⋅∙•×∗✕⨯", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("[{⟨〖", "(")
    | dict.fromkeys("]}⟩〗", ")")
    | dict.fromkeys("≈≐≃≅≒≡~∼", "=")
    | dict.fromkeys("’ʼ′", "'")
    | dict.fromkeys('"“”„«»`\u200b\u2060\u2061\u2062\ufeff', "")
    | dict.fromkeys("⩽≦", "≤")
    | dict.fromkeys("⩾≧", "≥")
    | dict.fromkeys("⇒⟹⟶∴", "→")
    | dict.fromkeys("ᴇ⏨", "e")
    | {"∶": ":", "ˆ": "^", "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")"}
)

# Cyrillic letters that pass for Latin or Greek ones, as capitals or as small letters.
LOOK_ALIKES = str.maketrans("авсеіјкмнорѕтухгфлб", "abceijkmhopstyxγφλb")

GREEK = {
    "λ": ("lambda", "lamda", "lmbda", "lam", "l", "лямбда"),
    "β": ("beta", "бета"),
    "η": ("eta",),
    "μ": ("mu", "мю"),
    "σ": ("sigma",),
    "τ": ("tau",),
}

CONSTANTS = {"e": math.e, "π": math.pi}


def _binomial(n: float, k: float) -> float:
    if n % 1 or k % 1 or n > 1000:
        raise ValueError
    return float(math.comb(int(n), int(k)))


def _binomial_cdf(k: float, n: float, p: float) -> float:
    return math.fsum(_binomial(n, i) * p**i * (1 - p) ** (n - i) for i in range(int(min(k, n)) + 1))


def _poisson_cdf(k: float, mean: float) -> float:
    return math.exp(-mean) * math.fsum(mean**i / math.gamma(i + 1) for i in range(int(k) + 1))


FUNCTIONS: dict[str, Callable[..., float]] = {
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "log2": math.log2,
    "sqrt": math.sqrt,
    "∛": lambda x: math.copysign(abs(x) ** (1 / 3), x),
    "∜": lambda x: math.pow(x, 1 / 4),
    "abs": abs,
    "floor": lambda x: float(math.floor(x)),
    "ceil": lambda x: float(math.ceil(x)),
    "factorial": lambda n: math.gamma(n + 1),
    "Γ": math.gamma,
    "Φ": lambda z: math.erfc(-z / math.sqrt(2)) / 2,
    "erf": math.erf,
    "binom": _binomial,
    "pow": math.pow,
    "binomial_cdf": _binomial_cdf,
    "poisson_cdf": _poisson_cdf,
}
ARGUMENTS = {"binom": 2, "pow": 2, "binomial_cdf": 3, "poisson_cdf": 2}

# A spreadsheet's BINOM.DIST and its like, by name and number of arguments before the closing TRUE
# or FALSE: what each is with TRUE, and with FALSE. scipy's binom.cdf takes the same arguments.
DISTRIBUTIONS = {
    ("binom", 3): ("binomialcdf({0};{1};{2})", "binom({1};{0})*{2}^{0}*(1-{2})^({1}-{0})"),
    ("poisson", 2): ("poissoncdf({0};{1})", "exp(-{1})*{1}^{0}/{0}!"),
    ("expon", 2): ("1-exp(-{0}*{1})", "{1}*exp(-{0}*{1})"),
    ("weibull", 3): ("1-exp(-({0}/{2})^{1})", "{1}/{0}*({0}/{2})^{1}*exp(-({0}/{2})^{1})"),
    ("norm.s", 1): ("φ{0}", None),
    ("norm", 3): ("φ(({0}-{1})/{2})", None),
    ("lognorm", 3): ("φ((ln{0}-{1})/{2})", None),
}
CUMULATIVE = dict.fromkeys(["true", "pravda", "істина", "1"], "cdf")
CUMULATIVE |= dict.fromkeys(["false", "nepravda", "хибність", "0"], "pmf")

NAMES = {name.casefold().replace("_", ""): name for name in (*CONSTANTS, *FUNCTIONS)} | {
    spelling: name
    for name, spellings in {
        "π": "pi",
        "ln": "log loge",
        "log10": "lg",
        "sqrt": "√ odmocnina",
        "∛": "cbrt",
        "ceil": "ceiling",
        "factorial": "fact",
        "Γ": "gamma gama",
        "Φ": "phi normcdf normsdist pnorm",
        "binom": "binomial comb combin ncr choose kombinace",
        "pow": "power",
    }.items()
    for spelling in spellings.split()
}

# What each LaTeX command stands for. A command that is not here stands for its own name.
COMMANDS = {
    command: meaning
    for meaning, commands in {
        "*": "cdot times ast",
        "/": "div over",
        "=": "approx doteq simeq sim cong equiv",
        "≤": "le leq leqslant",
        "≥": "ge geq geqslant",
        "<": "lt",
        ">": "gt",
        "≠": "ne neq",
        "±": "pm",
        "→": "to rightarrow Rightarrow implies therefore",
        "¬": "neg lnot",
        "∧": "wedge land cap",
        "∨": "vee lor cup",
        "|": "mid vert lvert rvert",
        "...": "dots ldots cdots",
        "‰": "permil textperthousand",
        "⌊": "lfloor",
        "⌋": "rfloor",
        "⌈": "lceil",
        "⌉": "rceil",
        " ": "quad qquad",
        "": "left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle rm",
    }.items()
    for command in commands.split()
}
# The same for commands with arguments, which take the places of the braces.
TEMPLATES = {
    command: template
    for template, commands in {
        "(({})/({}))": "frac dfrac tfrac cfrac nicefrac",
        " binom({};{})": "binom dbinom tbinom",
        " sqrt({})": "sqrt",
        "¬({})": "bar overline",
        "{} {}": "SI qty",
        "{}": "text textrm textbf textit mathrm mathit mathbf operatorname mbox boxed hat widehat "
        "num si unit",
    }.items()
    for command in commands.split()
}
