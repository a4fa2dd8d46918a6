"""The English, Czech and Ukrainian words that stand around an answer.

Each table is a pattern for tidy text. In it * is any ending, and _ is a space.
"""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from relwidgets.checking.result import Unreadable, quote

LETTER = r"[^\W\d_]"


def plain(text: str) -> str:
    """In lower case, and without accents or underscores.

    >>> plain("Přibližně Q_z")
    'priblizne qz'
    """
    return unaccented(text).casefold().replace("_", "")


@contextmanager
def quoting(typed: str) -> Iterator[None]:
    """Give a refusal's quotations the capitals and accents with which they were typed."""

    def as_typed(quoted: re.Match[str]) -> str:
        letters = [(index, x) for index, sign in enumerate(typed) for x in unaccented(sign).lower()]
        pattern = rf"(?<!\w){re.escape(quoted[1])}(?!\w)"
        if not (found := re.search(pattern, "".join(x for _, x in letters))):
            return quoted[0]
        return quote(typed[letters[found.start()][0] : letters[found.end() - 1][0] + 1])

    try:
        yield
    except Unreadable as problem:
        raise Unreadable(re.sub("“(.+?)”", as_typed, str(problem))) from None


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    bare = re.sub(f"(?<={LETTER})[\u0300-\u036f]+", "", unicodedata.normalize("NFKD", text))
    return unicodedata.normalize("NFC", bare)


def any_of(words: str) -> str:
    """A pattern for any one of these words, when it is not part of a longer word."""
    patterns = (
        re.escape(unaccented(word).casefold()).replace("_", " ").replace(r"\*", f"{LETTER}*")
        for word in sorted(words.split(), key=len, reverse=True)
    )
    return f"(?<!{LETTER})(?:{'|'.join(patterns)})(?!{LETTER})"


IS = any_of(
    "is are was be equals equal comes_to amounts_to je jsou bude činí vyjde vychází rovná_se "
    "vyšel vyšla є буде дорівнює становить складає вийде це"
)
WITH_PROBABILITY = any_of(
    "with_probability with_a_probability s_pravděpodobností з_ймовірністю з_імовірністю"
)
THEREFORE = any_of("so thus hence therefore tedy takže proto tudíž отже тому звідси")
BECAUSE = any_of("because since as protože jelikož neboť бо оскільки тому_що")
THAT_IS = any_of("or i.e. ie that_is which_is tj. tj tzn. čili neboli nebo тобто або")
SAME_AS = any_of("the_same_as same_as as_in stejně_jako stejné_jako jako так_само_як як")
WHERE = any_of("where with kde přičemž де")
CONDITION = any_of(
    "after at for within in over during when if with to po za při pro během na v "
    "через за при для після протягом на до"
)
AND = any_of("and i і й та")
WITH = any_of("s se з із зі")
AND_A_HALF = any_of("and_a_half a_půl з_половиною")
ABOUT = any_of(
    "about exactly přesně on_average v_průměru в_середньому approx* around roughly circa ca cca "
    "asi přibližně zhruba приблизно прибл близько"
)
BOUNDS = {
    "≥": any_of(
        "at_least no_less_than not_less_than no_fewer_than min minimum alespoň aspoň nejméně "
        "minimálně щонайменше принаймні мінімум не_менше_ніж не_менше"
    ),
    "≤": any_of(
        "at_most no_more_than not_more_than up_to nejvýše nanejvýš maximálně "
        "щонайбільше максимум не_більше_ніж не_більше"
    ),
}
# Words that say on which side a bound lies. They matter only where a bound is asked for.
BOUND_NAMES = {
    "≥": any_of("lower dolní spodní нижн*") + rf"|^{any_of('from after od від після')}(?= \d)",
    "≤": any_of("upper horní верхн*") + rf"|^{any_of('until till before do до')}(?= \d)",
}
NEGATION = any_of(
    "not no never neither nor non cannot isn't aren't doesn't don't won't can't isnt doesnt "
    "ne není nejsou nikdy ani nerovn* nebude nečiní nikoli* не ні ніколи немає"
)
# Words that are never passed over, since the answer would mean something else without them.
CHANGERS = (
    NEGATION
    + "|"
    + any_of(
        "or either except* but than more less fewer above below over under beyond exceed* between "
        "too unlike instead anti opposite complement* inverse reciprocal minus negative plus times "
        "twice double* triple* half halved quarter* tenth* dozen* pair pairs hundred* thousand* "
        "thirds fifth* sixth* třetin* čtvrtin* третин* десят* desetin* "
        "million* billion* square* cube* sqr root factorial logarithm sin cos tan tg per "
        "percent* extra additional further twenty thirty forty fifty sixty seventy eighty "
        "ninety point dvacet třicet sto двадцять тридцять сто "
        "nebo anebo kromě mimo ale než více víc méně nad pod přes mezi opak opaku opakem opačn* "
        "doplněk navíc krát dvakrát polovin* půl čtvrt tisíc* milion* odmocnin* druhou procent* "
        "záporn* neg inv nižší vyšší нижч* вищ* "
        "або чи крім окрім але ніж більш* менш* понад над між протилежн* ще додатков* мінус "
        "вдвічі двічі половин* пів чверть тисяч* мільйон* корінь квадрат* відсот*"
    )
)
FAULTY = any_of(
    "wrong incorrect false untrue špatn* chybn* nesprávn* nepravdiv* neplatí "
    "неправильн* хибн* невірн* помилков*"
)
SOUND = any_of("correct right fine ok okay good true správn* dobře v_pořádku правильн* вірн*")
REJECTS = any_of("worst reject* exclud* ruled_out stop* ceas* nejhorší найгірш* припин*")
# Czech and Ukrainian join their "not" to the word that it denies.
DENIED = r"(?:ne(?!j)[a-z]{2,}(?:[ia]|je)\b|не\w{4})"
BESIDE = any_of("after before next_to po před vedle після перед")
LINE = any_of("line step row řád* krok* ряд* крок*")

OPERATORS = {
    "-": any_of("minus negative мінус"),
    "+": any_of("plus плюс"),
    "*": any_of("times multiplied_by krát помножити_на"),
    "/": any_of("divided_by děleno lomeno поділити_на"),
    "^": any_of("to_the_power_of to_the_power у_степені в_степені"),
    "=": any_of("tends_to converges_to konverguje_k se_blíží_k blíží_se_k прямує_до"),
    "sqrt": any_of("the_square_root_of square_root_of odmocnina_z корінь_з"),
}
OUT_OF = any_of("out_of out_of_the of of_the in over z ze з із зі")
MULTIPLES = {
    1e3: any_of("thousand* k tis tisíc* тис тисяч*"),
    1e6: any_of("million* mil milion* млн мільйон*"),
    1e9: any_of("billion* miliard* млрд мільярд*"),
}
CARDINALS = {
    number: any_of(words)
    for number, words in enumerate(
        [
            "zero nula нуль",
            "one jeden jedna jedno один одна одне",
            "two dva dvě два дві",
            "three tři три",
            "four čtyři чотири",
            "five pět п'ять",
            "six šest шість",
            "seven sedm сім",
            "eight osm вісім",
            "nine devět дев'ять",
            "ten deset десять",
            "eleven jedenáct одинадцять",
            "twelve dvanáct дванадцять",
        ]
    )
}
ORDINALS = {
    1: any_of("first prvn* перш*"),
    2: any_of("second druh* друг*"),
    3: any_of("third třetí* трет*"),
    4: any_of("fourth čtvrt* четверт*"),
    5: any_of("fifth pát* п'ята п'ятий п'ятому"),
    6: any_of("sixth šestý* šestém шост*"),
}

HOURS = {
    1 / 3600: any_of("s sec secs second seconds sekund* сек секунд*"),
    1 / 60: any_of("min mins minut* хв хвилин*"),
    1.0: any_of("h hr hrs hour hours hod hodin* г год годин* мотогодин* ч час часа часов"),
    24.0: any_of("d day days den dne dni dnů dny dnech dnem день дн дня дні днів днях діб доб*"),
    168.0: any_of("wk wks week weeks týd* тиж*"),
    730.0: any_of("mo mos mth mths month months měs měsíc* міс місяц* місяч*"),
    8760.0: any_of("y yr yrs year years annum r rok* roce let letech léta lety р рр рік рок* році"),
}
SHARES = {
    0.01: "%|" + any_of("percent* per_cent pct procent* відсот* проц процент*"),
    0.001: "‰|" + any_of("permille per_mille per_mil promile проміле"),
    1e-6: any_of("ppm"),
}
PER = any_of("per a an each every in_a za na на за в у")
SQUARED = any_of("squared square sq na_druhou čtverečn* у_квадраті в_квадраті квадратн* кв")
CUBED = any_of("cubed cubic na_třetí у_кубі в_кубі")
# Units with names of their own, and what they are short for.
NAMED_UNITS = {
    "per billion h": any_of("fit fits фіт"),
    "per million h": any_of("fpmh"),
    "thousand h": any_of("kh") + r"(?![-^\d])",
    "per year": any_of("annually yearly p.a. p.a ročně щороку щорічно річних"),
    "per month": any_of("monthly měsíčně щомісяця"),
    "per day": any_of("daily denně щодня"),
    "per h": any_of("hourly щогодини"),
}
PIECES = any_of("of x pc ks шт од")
IN_SERVICE = any_of("operating running working service provozních робочих")
OF_A_COUNT = any_of("each every apiece každ* кожн* set")  # "osm set" is 800
DIGITS = any_of("decimal* digit* place* sig* dp d.p sf s.f знак* цифр*")
# What holds at the value that is sought: "R is highest for n = 4".
SOUGHT = any_of(
    "best highest largest optim* equal* nejlepší nejvyšší největší rovnocenn* stejně "
    "найкращ* найвищ* найбільш* однаков*"
)
OR_MORE = any_of("or_more nebo_více a_více або_більше і_більше")
INCLUDING = any_of("including included includes včetně включно включаючи")
IN_ALL = any_of("in_all total altogether celkem dohromady всього усього загалом разом")
# Phrases that hold a word of the other tables, but bear on no answer.
IDLE = any_of("or_so no_memory over_time with_increasing_age with_growing_age s_rostoucím_věkem")

_FALLS = (
    "fall* fell decreas* declin* drop* diminish* reduc* gets_lower goes_down dfr "
    "kles* pokles* snižuj* sníž* zmenš* спад* зменш* знижу* зниз* пада* впад*"
)
_RISES = (
    "rise* rising rose increas* grow* climb* goes_up ifr rost* vzrost* nárůst* stoup* zvyšuj* "
    "zvýš* зрост* збільш* рост* підвищ*"
)
DIRECTIONS = {
    "fall": any_of(f"{_FALLS} down lower* loss lose* worse* zhorš* ztrát* нижч* втрат* погірш*"),
    "rise": any_of(f"{_RISES} up higher gain* improv* zlepš* вищ* приріст покращ*"),
}
BY = any_of("by o на")
TO = any_of("to na до")


CHANCE = any_of("probability chance likelihood pravděpodobnost* šanc* ймовірн* імовірн* шанс*")
GIVEN = any_of("given if when provided pokud když jestliže za_podmínky якщо коли за_умови")
# What the probabilities R and Q are of. Czech denies a verb by joining "ne" to it.
HAPPENS = {
    symbol: any_of(verbs + "".join(f" ne{verb}" for verb in czech.split()) + f" {czech}")
    for symbol, verbs, czech in [
        (
            "r",
            "last lasts survive survives work works hold holds endures withstands "
            "витрима* утрима* працю* пропрацю* прослуж* протрима* вижив*",
            "vydrží přežij* přečká funguj* pracuj* běží udrží unese",
        ),
        (
            "q",
            "fail fails break breaks dies malfunctions stops_working перестане_працювати "
            "відмовить відмовлять відмовля* злама* полама* обірв* перегор* зіпсу* лусне з_ладу",
            "selže selžou porouch* praskn* zlomí rozbije vypadne pokazí zničí poškodí odejde "
            "přestane_fungovat přestane_pracovat",
        ),
    ]
}
# Quantities that are taken for one another, and what each is called in words.
RIVALS = [
    {
        "r": any_of(
            "reliability survival_probability probability_of_survi* spolehlivost* bezporuchov* "
            "without_fail* nedojde_k_poruše přežití надійність безвідмовн* виживання"
        ),
        "q": any_of(
            "unreliability risk failure_probability probability_of_fail* chance_of_fail* "
            "nespolehlivost riziko pravděpodobnost_poruchy pravděpodobnost_selhání na_poruchu "
            "ненадійність ризик ймовірність_відмови імовірність_відмови ймовірність_поломки"
        ),
    },
    {
        "a": any_of("availability pohotovost* dostupnost* готовн* доступн*"),
        "u": any_of("unavailability nepohotovost* nedostupnost* неготовн* недоступн* простою"),
    },
    {
        "d": any_of("variance rozptyl дисперсія"),
        "σ": any_of("deviation standard_error odchylka відхилення"),
        "ts": any_of("mean_time mean_life* mttf mtbf střední_doba середній_час"),
        "median": any_of("median* медіан*"),
    },
]

# Words that name the same option, in any question that offers one of them.
SAME_OPTION = [
    any_of(words)
    for words in (
        "series serial* serie sériov* sérii послідовн*",
        "parallel* paralel* паралельн*",
        "neither none žádn* ani_jed* ani_jedno жодн* жоден ні_те_ні_інше",
        _FALLS,
        _RISES,
        "constant flat unchang* stays_the_same does_not_change doesn't_change no_change cfr "
        "konstant* nemění* стал* постійн* незмінн* не_змінюється",
        "undecided not_decided inconclusive undetermined uncertain unclear cannot_tell "
        "can't_tell cannot_say nevíme невідомо "
        "can't_say cannot_decide can't_decide cannot_be_decided cannot_be_determined nerozhodn* "
        "nelze_rozhodnout nelze_říci nelze_určit невизначен* не_можна_сказати неможливо_визначити",
        "exponential* exponenci* експоненц* показников*",
        "rayleigh* raleigh релея релей* релеї*",
        "weibull* weibul вейбул*",
        "lognormal* log-normal* логнормальн*",
        "yes ano так",
        "no ne ні",
    )
]
# Words too slight to tell one option's description from another's.
SLIGHT = any_of(
    "a an the it its is are be that this of to and or both in on at by for with n each option "
    "answer i nebo і й та або чи а"
)
