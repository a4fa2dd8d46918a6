"""The spellings of signs, letters and functions. Names are in lower case."""

import math
from collections.abc import Callable


def by_spelling(table: dict[str, str]) -> dict[str, str]:
    """From each meaning's spellings, set apart by spaces, to each spelling's meaning."""
    return {word: meaning for meaning, words in table.items() for word in words.split()}


SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("·⋅∙•×∗✕⨯", "*")
    | dict.fromkeys("÷⁄∕┘⌟", "/")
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
    "∛": math.cbrt,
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
    "min": min,
    "max": max,
    "binomial_cdf": _binomial_cdf,
    "poisson_cdf": _poisson_cdf,
}
ARGUMENTS = {"binom": 2, "pow": 2, "binomial_cdf": 3, "poisson_cdf": 2, "min": 2, "max": 2}
# These take further arguments too. They are words as well, so ``tidy`` marks their calls.
EXTREMES = {"minof": "min", "maxof": "max"}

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
CUMULATIVE = by_spelling({"cdf": "true pravda істина 1", "pmf": "false nepravda хибність 0"})

NAMES = EXTREMES | {
    name.casefold().replace("_", ""): name
    for name in (*CONSTANTS, *FUNCTIONS)
    if name not in EXTREMES.values()
}
NAMES |= by_spelling(
    {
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
    }
)

# What each LaTeX command stands for. A command that is not here stands for its own name.
COMMANDS = by_spelling(
    {
        "*": "cdot times ast",
        "/": "div",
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
    }
)
# The same for commands with arguments, which take the places of the braces.
TEMPLATES = by_spelling(
    {
        "(({})/({}))": "frac dfrac tfrac cfrac nicefrac",
        " binom({};{})": "binom dbinom tbinom",
        " sqrt({})": "sqrt",
        "¬({})": "bar overline",
        "{} {}": "SI qty",
        "{}": "text textrm textbf textit mathrm mathit mathbf operatorname mbox boxed hat widehat "
        "num si unit",
    }
)
