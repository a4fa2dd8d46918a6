"""The words that may be passed over around an answer. Any other might change its meaning."""

import re

from relwidgets.checking.reading import words
from relwidgets.checking.reading.words import LETTER, plain
from relwidgets.checking.result import Unreadable, quote

# English, Czech and Ukrainian, in that order. A closing * stands for any ending.
_FILLERS = """
    according achiev* actually add adding again all also always amount* ans answer* any anyway
    applies approach* approx* asked asymptot* based become* been begin* being believe best both buy
    calculat* can case certain* choice* choose chose classic* clearly come* comput* continu* could
    decimal* definitely did digit* does during each end* enough ensur* equation* eventually exact*
    figure* final* find first following for formula* found from gave get gets give* giving goes
    going got gotten gradual* guarantee* guess had happen* has have hence her here highest his how
    indeed initial* install* into its just keep* kind known largest left let lets letter like long
    longest look* lowest make* may maybe means method* mine monoton* must need* never new not now
    number* obtain* obviously occur* off old one only onto optim* option* order* ordinary our out
    overall own part pcs per perhaps pick* place* plain please points probably provid* pure* put
    quite reach* read* really remain* replac* requir* respectively result* rounded rounding rule run
    same say says see seem* select* she shortest should show* sig significant simple simply smallest
    solution* start* stay* steadily still strictly suffic* sure* take* taking tell* thanks that the
    their them then there therefore these they think this those today told type typical* until use
    used using usual* valid value* variant* want* well were what which who whole will wins would
    written wrote yes you your

    ano asymptot* bod* bud* byl* celk* dle dostan* dosáh* hledan* hodnot* jako jde jednoduš* jedná
    jeho jejich její jen ještě již jsem každ* konci konec konč* koup* kter* lze mně moje monotón*
    možnost* musí* myslím má* mého míst* mít můj může* nakonec nast* naše nejdel* nejkrat* nejlep*
    nejmen* nejniž* nejvyšší největ* neustále nov* nutn* nám náš oba obou obyčejn* obě odpov*
    opravdu optim* opět pak platí podle postupn* potom potřeb* pouze použ* počet počt* prostě právě
    písmen* přesn* přibližn* přid* případ* rovn* skonč* skutečně spoč* stačí stejn* stále tady také
    tato ten tento tom tomto toto tudy typ* této třeba určitě varianta viz vlastně volím vybr*
    vybír* vych* vypoč* vyšl* vzor* výpoč* výsled* všech* vždy zaokrouhl* začát* zbýv* zde znamen*
    zvol* získ* zřejmě čeho čili část* číslo řešení

    асимптот* був буд* бул* варіант* вважаю вже вибра* вибір вийшл* використ* випад* вистач* виход*
    всі відповід* додати достатн* досяг* думаю дійсно завжди загальн* закінч* залиш* звичайн* згідно
    значенн* знову зрештою його кожн* куп* кількіст* кінц* лише літер* мати мають має мене мені мож*
    монотон* моя моє мій найбіль* найвищ* найдовш* найкращ* наймен* найниж* нам нас наш* невпинно
    необхідн* нов* обидв* обира* обох обра* обчисл* означ* округл* оптимальн* отрим* перш* поступов*
    потріб* потім почат* приблизн* пункт* під результат* розв* розрах* рівн* сам* так таке також теж
    тип* тоді точн* треба тут тільки усі формул* цей цього цієї частин* числ* шукан* яка яке який
    якщо які їхн*
"""
_TERMS = """
    age* aging aic availab* average* backup* bathtub binomial birnbaum block* bound* break* burn
    chance* check* circuit* cold component* confidence connect* cost* curve cut* defect* densit*
    deviation device* distribution* downtime driving early element* equipment error estimat* event*
    expect* experiment* fail* fault* fit fraction gain hazard hold* hospital* hot importance
    independent* infant inspect* interval* item* iteration* kaplan lack last* law* life* likel*
    limit* line machine* maintenance manufactur* max mean median meier memory memoryless* minimal
    mission mistake* mle model* mortality mtbf mttf mttr normal open operat* outage* parallel
    parameter* path* patient* period* phase* piece* poisson power price prob probab* product*
    propert* quality random rate* redundan* region* reliab* repair* reserve* risk run* sample* scale
    scrap* series service set sets shape share short simulat* slip* slope spare* stage* standard
    standby state* steady stock structure* sum supply surviv* system* test* time* top trial*
    unavailab* unit* unreliab* uptime usage useful varian* warm warranty wear* work* zone*

    bez bezporuch* cest* chyb* dob* dostupn* dožív* dráh* důležit* experiment* fung* fáz* hranic*
    hustot* intenzit* iterac* jednot* jev* jízd* kontrol* kus* kvalit* křivk* medián* mez meze
    minimáln* nedostupn* nekvalit* nemocni* nepohotov* nespolehliv* nezávisl* náhodn* náhradn*
    obdob* oblast* obvod* odchylk* odhad* odstáv* opotřeb* oprav* pacient* pamět* parametr* podíl*
    pohotov* pokus* porouch* poruch* prac* pravděpodobn* provoz* prv* průměr* přeruš* přeži* rezerv*
    rizik* rozdělení rozptyl* selh* selž* simulac* sklad* sklon* směrnic* směrodatn* soustav* součet
    součinitel* součást* spojen* spolehliv* stav* stroj* struktur* stárn* stář* střední* systém*
    tvar* vad* vydrž* vyměn* vyřa* výměn* výpad* výrob* věk* zapojen* zařízení zkouš* zkrat* záběh*
    zákon* zálo* záru* zásob* údržb* úsek* čas* řez* šanc* život*

    без безвідмовн* брак* важлив* випробуван* виробн* витрим* відмов* відновлен* відхилен* вік*
    гарант* готовн* границ* дефект* дисперс* доступн* ділянк* експеримент* експлуатац* елемент*
    етап* житт* закон* замикан* замін* запас* знос* знош* зон* ймовірн* коефіцієнт* компонент* крив*
    лікарн* машин* медіан* меж* модел* мінімальн* надійн* напрацюван* наробіт* нахил* неготовн*
    недоступн* незалежн* ненадійн* неякіс* обладнан* област* обрив* обслугов* одиниц* оцінк* пайк*
    пам* параметр* пацієнт* перевір* переріз* період* подій подія події помилк* похибк* прац*
    припрацюван* пристр* просто* післяді* резерв* ремонт* ресурс* ризик* робот* розподіл* розріз*
    середн* систем* склад* служб* спроб* стан* старін* структур* сума схем* термін* фаз* форм* час*
    шанс* шлях* штук* щільн* якіс* єднан* імовірн* інтенсивн* інтервал* ітерац*
"""
# Devices and parts, for those who name them in their own language.
_THINGS = """
    alarm* analyzátor* bateri* desek desk* diod* drát* elektrod* filtr* hadič* inkubátor* kabel*
    kompresor* kontakt* kyslík* lamp* lana lano link* ložisk* membrán* modul* monitor* motor*
    pneumatik* počítač* pramen* pump* přístroj* relé rentgen* senzor* snímač* sond* spínač*
    steriliz* sítě síť ventil* voda vodič* vody výbojk* zdroj* čerpad* čidel čidl* žárov*

    аналізатор* батаре* вентил* вода води датчик* двигун* джерел* дрот* дріт діод* електрод* зонд*
    кабел* канат* кисень кисню клапан* компресор* контакт* ламп* ліні* мембран* мереж* модул*
    монітор* насос* перемикач* плат* помп* прилад* провід* підшипник* реле рентген* сенсор*
    сигналіз* стериліз* трос* трубк* трубок фільтр* шин* інкубатор*
"""
_LISTED = plain(_FILLERS + _TERMS + _THINGS).split()
_WHOLE = frozenset(_LISTED)
_STEMS = tuple(word[:-1] for word in _LISTED if word.endswith("*"))
# The reader has weighed these before it comes to pass them over.
_WEIGHED = [
    *(words.IS, words.THEREFORE, words.BECAUSE, words.THAT_IS, words.WHERE, words.CONDITION),
    *(words.AND, words.ABOUT, words.SOUND, words.LINE, words.IN_ALL, words.INCLUDING),
    *(words.IN_SERVICE, words.PIECES, words.IDLE, *words.SAME_OPTION),
    *(
        pattern
        for table in (words.BOUND_NAMES, words.DIRECTIONS, words.HOURS, words.CARDINALS)
        for pattern in table.values()
    ),
]


def stem(word: str) -> str:
    """An English word without its ending."""
    return re.sub("(?<=...)(?:ing|ed|es|e|s)$", "", word)


def stems(text: str) -> frozenset[str]:
    return frozenset(map(stem, re.findall(f"{LETTER}+", plain(text))))


def refuse_unknown(text: str, own: frozenset[str]) -> None:
    """Raise ``Unreadable`` for a word that is not listed, nor among a question's ``own`` stems.

    One or two letters are a symbol.

    >>> refuse_unknown("the rope holds", stems("Two ropes"))
    """
    for found in re.finditer(f"{LETTER}{{3,}}", text):
        word = found[0]
        if word in _WHOLE or word.startswith(_STEMS) or stem(word) in own:
            continue
        phrases = (match for pattern in _WEIGHED for match in re.finditer(pattern, text))
        if not any(match.start() <= found.start() < match.end() for match in phrases):
            raise Unreadable(f"The word {quote(word)} is not understood. Give just the answer.")
