"""The words that may be passed over around an answer. Any other might change its meaning."""

import re

from relwidgets.checking.reading import words
from relwidgets.checking.reading.signs import EXTREMES, LOOK_ALIKES, NAMES
from relwidgets.checking.reading.words import LETTER, plain
from relwidgets.checking.result import Unreadable, quote

# English, Czech and Ukrainian, in that order. A closing * stands for any ending.
_FILLERS = """
    able according achiev* actually add adding afterwards again all allow* already also always among
    amount* ans answer* any anymore anyway appear* applies apply approach* approx* asked assum*
    asymptot* based basically become* been begin* being believe best both buy calculat* can carry
    case certain* choice* choose chose chosen classic* clearly come* comput* conclu* consequently
    consider* contain* continu* correspond* could cover* current* decimal* definitely deriv*
    determin* did digit* does done due during each end* enough ensur* entire* equation* equivalent
    essentially evaluat* eventually exact* exist* figure* final* find finish* first following for
    formally formula* found from gave general* get gets give* giving goes going got gotten gradual*
    guarantee* guess had happen* has have having hence her here highest his how implies imply indeed
    initial* inside install* instance into its itself just keep* kind known largest left let lets
    letter like listed long longest look* lowest make* may maybe means meet* method* mine moment
    monoton* must namely necessar* need* never new not now number* numeric* obtain* obviously occur*
    off old one only onto optim* option* order* ordinary our out overall own part particular* pcs
    per perhaps pick* place* plain please points possib* practical* precise* present probably
    provid* pure* put question* quite reach* read* really reason* relevant remain remained remaining
    remains replac* requir* respectively result* rounded rounding rule run same satisf* say says see
    seem* select* shall she shortest should show* sig significant simple simply smallest solution*
    solv* specif* start* stay* steadily still strictly substitut* such suffic* suppos* sure* table
    take* taking task tell* thanks that the their them then theoretical* there therefore these they
    think this those through* today told type typical* until upon use used using usual* valid value*
    variant* via want* way well were what which while who whole will wins would written wrote yes
    yield* you your

    aby analyt* ano aproxim* asymptot* bod* bud* bych bychom byl* být celk* celou celá celé celého
    celý chov* dalo daná dané daného daném daný dle dojde dojít doporuč* dosad* dosaz* dosaž* dospě*
    dostan* dostáv* dosáh* dovol* došel došl* drž* dvojice dvou dvěma dávají dává díky existuj*
    hled* hned hodnot* hodí horizont* investov* jako jde jednoduš* jedná jeho jejich její jen ještě
    jich jim již jsem jsi jsme kalkulač* každ* kdy když koneč* konč* koup* kritéri* kter* lhůt* lze
    mně mohl* mohou moje monotón* montov* možnost* muse* musí* mysl* má* mého míst* mít měl* můj
    může* nakonec nakoup* naměř* nast* naše našel našl* nejdel* nejkrat* nejlep* nejmen* nejniž*
    nejvhodn* nejvyšší nejvíc* nejvýhodn* největ* neustále nich nov* nutn* nám náš něj němu oba
    obdrž* obecn* objedn* obnáš* obou obsah* obyčejn* obě odhaduj* odpov* odvo* ona ono opatřen*
    opravdu optim* opět otázk* označ* očekáv* pak patří platí plyne plán* pochází podle pokud pomocí
    ponech* postač* postupn* potom poté potřeb* použ* považ* počet počt* počínaje pořád poříd*
    požad* pravdiv* princip* probíh* prostě proved* provést právě písmen* před předpokl* představ*
    přesn* přibližn* přid* připrav* přitom příklad* případ* příslušn* půjde rovn* sebou sečt* sice
    skonč* skutečně spad* spletl* spln* splň* spolužá* spoč* stanov* stačí stejn* stále stíh* svou
    své tabulk* tady tak takov* takto také tato teda ten tento teoretick* tohoto tom tomto tomu toto
    tudy tuto tvoří tvrzení typ* tyto této tím těch* těsně třeba třech uděl* ukaz* ukáz* určen*
    urči* uskuteč* uvaž* uved* varianta vezm* vhodn* viz vlastn* volím vybr* vybír* vych* vyjádř*
    vyplat* vyplýv* vypoč* vysok* využ* vyšl* vzor* vztah* vzít vítěz* výhodn* výpoč* výčt* věta
    větu věty všech* všichni vždy zadan* zadán* zajist* zajišť* zaokrouhl* zatím začát* zbýv* zde
    zjist* znamen* zvlád* zvol* získ* zřejmě zůst* údaj* úloh* úpln* úprav* čeho čili činil* činit
    člen* část* číslo řešení

    аби асимптот* безпосередн* був буд* бул* бути варто варіант* вважа* величин* весь вже взяти
    вибра* вибір вигідн* визнач* вийшл* використ* вимаг* випад* випливає вираз* вистач* виход*
    виявл* вказан* вона вони воно врахов* врахув* все встанов* встиг* вся всі відповід* відсутн*
    візьм* він дана дане даний даних даного дають дає двох доведе* додати допуст* допущ* дорівн*
    достатн* досяг* доцільн* думаю дійсно дістан* забезпеч* завданн* завдяки завжди загальн* задан*
    задач* закінч* залиш* замов* запис* заплан* заход* захід зберіг* звичайн* згідно здійсн* знайд*
    знайш* знаход* значенн* значить знову зрештою його кожн* коли котр* критері* куп* кількіст*
    кінц* лиш лише літер* максимальн* мати мають має маємо мене мені метод* мож* момент* монотон*
    моя моє мій наближ* наведен* надати найбіль* найвигідн* найвищ* найдовш* найдоцільн* найкращ*
    наймен* найниж* належ* нам нас настан* настає наш* невпинно необхідн* неї них нов* нього обидв*
    обира* обох обра* обчисл* одерж* однаков* одногрупник* однокурсник* означ* округл* оптимальн*
    остаточн* отрим* очікуван* перебува* переваг* передбач* перш* питанн* повинен повинн* повн*
    поводи* показ* помил* порах* постав* поступов* потріб* потім почат* почин* приблизн* придба*
    приклад* принцип* припус* провест* провод* пункт* під підготу* підстав* підсум* підход* підійд*
    рахун* результат* рекоменд* розв* розрах* рівн* рішенн* сам* свою своє свій склада* складе слід
    способ* спосіб спрощ* стане станов* стає сяга* таблиц* так така таке такий таким такого також
    твердженн* теж теорем* теоретичн* тим тип* тих того тоді той точн* треба трьох тут тільки увесь
    умов* усе усі формул* хоча цей цим цих цього цьому цю ціє* частин* чином числ* шукан* щоб явля*
    язав* язан* язку язок яка яке який яких якого якому якої якщо які якій істинн* їхн*
"""
_TERMS = """
    accumul* age* aging aic alive analy* assembl* availab* average* backup* bathtub bayes* binomial
    birnbaum block* bound* break* burn calendar censor* chance* check* circuit* clinic* coefficient*
    cold component* conditional confidence configur* connect* cost* cumulative curve cut* damag*
    decompos* defect* degrad* densit* dependab* design* deviat* device* die dies disconnect*
    distribution* downtime driving durab* duration early elaps* element* endur* engineer* equipment
    error esary estimat* event* expect* experiment* fail* fatigue fault* fit fraction function* gain
    gate* gauss* hazard hold* hospital* hot importance independent* infant inspect* intact intensit*
    interval* item* iteration* kaplan lack last* law* layout life* likel* limit* line load*
    lognormal* machine* maintenance malfunction* manufactur* markov* max mean mdt median meier
    memory memoryless* mend* minimal mission mistake* mle model* mortality mtbf mttf mttr network*
    normal open operat* outage* outcome* outlast* outliv* overload* parallel parameter* path*
    patient* perform* period* phase* piece* poisson price prob probab* product* propert* proschan
    quality quantile* random rate* readiness recover* redundan* region* reliab* renew* repair*
    reserve* restor* risk run* sample* scale scheme* scrap* series service serviceab* set sets shape
    share short shut* simulat* slip* slope span spare* stage* standard standby state* stationary
    statistic* steady stock stop* structure* stuck sum supply surviv* switch* system* technician*
    test* threshold* time* top tree trial* unavailab* unbroken unit* unreliab* uptime usage useful
    varian* ward* warm warranty wear* withstand* work* worn zone*

    akaike* analýz* bayes* bernoull* binomick* birnbaum* blok* běh* běž* cena ceny cenzor* cest*
    charakterist* chlad* chlaz* chod chodu chyb* citliv* dekompoz* diagram* distribuč* dlouhodob*
    dob* dostupn* doživ* dožív* dráh* důležit* esary* exkluz* experiment* fung* funk* fáz* graf*
    hodnocen* hradl* hranic* hustot* inkluz* integr* intenzit* interval* iterac* jednot* jev* jízd*
    kaplan* klini* koeficient* komponent* konfigur* kontrol* kus* kvalit* kvantil* křivk* laborato*
    limit* medián* mez meze minimáln* mise misi model* měřen* měřítk* napáj* nasazen* nedostupn*
    nedá nekoneč* nekvalit* nemocni* nepohotov* nespolehliv* netěsn* nezávisl* normáln* náhodn*
    náhrad* obdob* oblast* obnov* obsluh* obvod* odchylk* oddělen* odhad* odpad* odstáv* ohrožen*
    opakován* operačn* opotřeb* oprav* otevř* pacient* pamět* parametr* ploch* podmín* podíl*
    pohotov* pokaz* pokus* porouch* poruch* poteč* poškoz* prac* prask* pravděpodobn* projde
    proschan* prostoj* protéká proud* provoz* prv* průměr* průtok* přednáš* přeruš* převoz* přeži*
    přímk* příčin* realizac* redukc* redund* replikac* rizik* rozb* rozdělení rozklad* roznásob*
    rozpoj* rozptyl* schéma* selh* selž* servis* signál* simulac* sklad* sklon* skupina skupinu
    skupině sledov* smlouv* směrnic* směrodatn* soustav* součet součinitel* součást* spoj*
    spolehliv* společn* stacionárn* stav* stroj* strom* struktur* stář* střední* svít* systém* sání
    technik* test* teče tok toku trvat trvá trván* tvar* těsněn* ucp* udrž* událost* unes* ustálen*
    uzavř* vad* vanov* veličin* vrcholov* vydrž* vyměn* vypad* vyrob* vyřa* vzork* výměn* výpad*
    výrob* věk* věrohodn* zablok* zahoř* zapoj* zastav* zatíž* zavř* zařízení zjednoduš* zkouš*
    zkrat* zlom* zmetk* záběh* zákon* zálo* záru* zásob* zátěž* únav* úsek* čas* řez* šanc* šarž*
    šrot* žij* život*

    акаїке аналіз* байєс* баєс* без безвідмовн* бернулл* блок* брак* біном* бірнбаум* важлив*
    вартіст* вершинн* вибрак* вибірк* вижив* викон* вимірюв* випробуван* виробн* витрим* включен*
    відбрак* відділенн* відкри* відмов* віднов* відпрац* відхилен* вік* віці гарант* герметичн*
    головн* горит* горіт* готовн* границ* графік* група групу групі декомпоз* дерев* дефект*
    дисперс* довговічн* довгостроков* довірч* доданк* дожив* доступн* дужк* дужок діаграм* ділянк*
    ділянц* діють діє езарі експеримент* експлуатац* елемент* етап* живе живленн* жити житт* заблок*
    закон* закри* замикан* замін* запас* згорт* злам* знос* знош* зон* зупин* ймовірн* каплан*
    квантил* клінік* коефіцієнт* компонент* конфігур* коротк* крив* лаборатор* ладу ламає* лекці*
    лямбда лікарн* масштаб* математичн* машин* медіан* меж* меєр* модел* мінімальн* місі* навантаж*
    надійн* напрацюван* наробіт* нахил* негерметичн* неготовн* недоступн* незалежн* ненадійн*
    неякіс* нормальн* обладнан* област* обрив* обслугов* обірв* одиниц* операційн* охолодж* оцінк*
    пайк* пам* параметр* парті* пацієнт* перебор* перевезенн* перевір* перегор* переріз* період*
    площ* повторен* подій подія події полама* поломк* помилк* поток* потік похибк* пошкодж*
    правдоподібн* прац* припин* припрацюван* пристр* причин* прогон* прогрів* прогін прожив*
    пропрац* прослуж* просто* протрима* протіка* прошан* прям* післяді* реалізац* резерв* ремонт*
    ресурс* ризик* робот* розкид* розклад* розкрит* розподіл* розрив* розріз* розімк* рідкісн*
    середн* сигма сигнал* симуляц* систем* склад* служ* сподіван* спостереж* справн* спрац* спроб*
    спільн* стан* старін* статист* стаціонарн* строк* структур* сума схем* термін* тест* технік*
    тече трива* трима* устален* фаз* форм* функці* цензур* ціна час* чутлив* шанс* швидкої шлях*
    штук* щільн* якіс* єднан* імовірн* інтегр* інтенсивн* інтервал* ітерац*
"""
# Devices and parts, for those who name them in their own language.
_THINGS = """
    akumul* alarm* analyzátor* anestez* archiv* bateri* brzd* bzučák* centrifug* chladnič* cívk*
    defibril* desek desk* dialyz* dialýz* diod* displej* dmychadl* drát* ekg elektrod* endoskop*
    filtr* generátor* hadic* hadič* infuz* inkubátor* jistič* kabel* kapnograf* kardiostimul*
    kartáč* katetr* klapk* kompresor* kontakt* krabici krev* krve kyslík* lamp* lan lana lanem lank*
    lano lednic* link* ložisk* lůžk* membrán* mikroskop* modul* monitor* motor* měch* můst* nabíječ*
    odstředivk* odsáv* ohřív* oximetr* oxymetr* pec pece peci pneumatik* pojistk* potrub* počítač*
    pramen* procesor* program* pump* přepínač* přístroj* regulátor* relé rentgen* sanitk* senzor*
    skener* snímač* sond* spojk* spínač* steriliz* stimulátor* svork* světl* sítě síť tlak* topen*
    topn* trub* ultrazvuk* usměrňovač* vedení ventil* vlákn* voda vodič* vody vozík* vrtačk* vzduch*
    výboj* vývěv* xenon* zdroj* změkčovač* čerpad* čidel čidl* řadič* řetěz* řídic* žárov*

    акумулятор* аналізатор* апарат* архів* батаре* вакуум* вентил* вимикач* випрямляч* вода води
    відсмокт* візк* візок гальм* генератор* датчик* двигун* дефібрил* джерел* дисплей* дрот* дріт
    діаліз* діод* екг електрод* ендоскоп* жил жила жили запобіжник* зарядн* затискач* зонд* зумер*
    кабел* канат* капнограф* кардіостимул* катетер* кисень киснев* кисню клапан* колес* комп
    компресор* контакт* контролер* коробці кров* ксенон* ламп* ланк* ланцюг* ланцюж* ліні* мембран*
    мереж* модул* монітор* моста мостов* мосту мотор* мотузк* мікроскоп* міст містк* місток нагрів*
    насос* обігрів* оксиметр* пасм* педал* пейджер* перемикач* печі плат* повітр* покришк* помп*
    прилад* провод* провід* програм* процесор* пульсоксиметр* підшипник* піч реле рентген*
    світильник* сенсор* сигналіз* сильфон* сканер* стериліз* стимулятор* тиск* трос* труб*
    ультразвук* фільтр* холодильник* центрифуг* шин* шланг* щітк* ютер* інкубатор* інфуз*
"""
# Stems that are not passed over even in a long Czech or Ukrainian sentence. They are of arithmetic,
# of comparing, of doubt and denial, and the prefixes "not", "without", "half" and "against".
_WEIGHTY_STEMS = """
    ne* bez* proti* polo* půl* dvoj* zdvoj* troj* ztroj* čtyř* pěti* deseti* stokrát setin* stov*
    čtvr* třet* pětin* mocn* umocn* odmoc* čtver* kvadr* logarit* exponent* derivac* převr* obrác*
    inver* recipro* dopl* dopoč* zbyt* zbyl* rozdíl* poměr* násob* vynásob* znásob* několik* děl*
    vyděl* odečt* odečí* přičt* zlomek* zlomk* kořen* modus znamén* větší* menší* vyšší* nižší*
    delší* kratší* horší* lepší* dél* dřív* pozděj* přesah* přesáh* překr* převyš* liš* odliš* jin*
    namísto mimo* vyjma výjim* sotva stěží těžko pochyb* odmít* zamít* vylu* vylou* popír* vyvr*
    myl* omyl* lež lži* faleš* blb* hloup* kdyby kdybych žádn* nic nijak sinus* kosin* tang* faktor*

    не* без* проти* пів* напів* подв* удві* вдві* дво* потро* утри* втри* учетв* вчетв* сот* чверт*
    трет* степен* степін* піднес* куб* корен* логарифм* експонент* показник похідн* оберн* зворот*
    інверс* допов* решт* залишок залишк* остач* різниц* віднош* співвіднош* крат* множ* помнож*
    домнож* добут* діл* поділ* розділ* відня* віднім* дріб дроб* мода знак* від'єм* довш* коротш*
    гірш* кращ* раніш* пізніш* перевищ* відрізн* інш* замість поза навряд ледве сумнів* відкид*
    відкин* запереч* спрост* виключа* брех* фальш* дурн* абсурд* якби жодн* ніяк* ніщо нічого
    навпаки синус* косинус* танг* фактор*
"""
_LISTED = plain(_FILLERS + _TERMS + _THINGS).split()
_WHOLE = frozenset([*_LISTED, *EXTREMES])
_STEMS = tuple(word[:-1] for word in _LISTED if word.endswith("*"))
_ENGLISH = words.any_of(" ".join(x.split("\n\n")[0] for x in (_FILLERS, _TERMS)))
# Czech and Ukrainian make a verb perfect with a prefix, which leaves its meaning as it is.
_PREFIXES = plain("do na od po pro při s u vy z za ви від до з за на по при про с у").split()
_LONG_STEMS = tuple(stem for stem in _STEMS if len(stem) > 3)
_WEIGHTY = f"{words.any_of(_WEIGHTY_STEMS)}|{words.CHANGERS}|{words.FAULTY}"
# Harmless alone, but in a sentence that is only partly understood they may turn it round.
_RETRACTS = words.any_of("chyb* помил* přest* перест*")
# The reader has weighed these before it comes to pass them over.
_WEIGHED = [
    *(words.IS, words.THEREFORE, words.BECAUSE, words.THAT_IS, words.WHERE, words.CONDITION),
    *(words.AND, words.ABOUT, words.SOUND, words.LINE, words.IN_ALL, words.INCLUDING),
    *(words.IN_SERVICE, words.PIECES, words.IDLE, *words.SAME_OPTION),
    # "in the second year", but not "a third of it"
    f"{words.any_of('in_the v ve se у в')} (?:{'|'.join(words.ORDINALS.values())}) (?!power)",
    *(
        pattern
        for table in (words.BOUND_NAMES, words.DIRECTIONS, words.HOURS, words.CARDINALS)
        for pattern in table.values()
    ),
    *words.RIVALS[0].values(),
    f"{words.any_of('between mezi між')} {LETTER}{{4}}",  # the time between tests
]


def stem(word: str) -> str:
    """An English word without its ending."""
    return re.sub("(?<=...)(?:ing|ed|es|e|s)$", "", word)


def stems(text: str) -> frozenset[str]:
    return frozenset(map(stem, re.findall(f"{LETTER}+", plain(text))))


def is_name(word: str, own: frozenset[str]) -> bool:
    """Whether a word is a harmless one, whole or cut short, or a usual letter with such an index.

    >>> [is_name(word, frozenset()) for word in ("odp", "rsys", "tstr", "ratio", "odds", "log")]
    [True, True, True, False, False, False]
    """

    def is_harmless(part: str) -> bool:
        if len(part) < 3 or _is_listed(part, own):
            return True
        is_cut = any(known.startswith(part) for known in (*_LISTED, *own))
        return is_cut and part not in NAMES and not re.match(words.CHANGERS, part)

    is_symbol = word[0].translate(LOOK_ALIKES) in "afhiknpqrstuλσ"
    return is_harmless(word) or (is_symbol and is_harmless(word[1:]))


def _is_listed(word: str, own: frozenset[str]) -> bool:
    unprefixed = (word[len(prefix) :] for prefix in _PREFIXES if word.startswith(prefix))
    return (
        word in _WHOLE
        or word.startswith(_STEMS)
        or stem(word) in own
        or (any(x.startswith(_LONG_STEMS) for x in unprefixed) and not re.match(_WEIGHTY, word))
    )


def refuse_unknown(text: str, own: frozenset[str], opens: bool = False) -> None:
    """Raise ``Unreadable`` for a word that is not listed, nor among a question's ``own`` stems.

    One or two letters are a symbol. A student who writes Czech or Ukrainian cannot borrow the
    question's words. So where such a text ``opens`` a sentence, and most of its words are known,
    the others pass too, unless they are of a weighty kind. The last one never does: it may be a
    unit, a multiple, or the verb that says which event is meant.

    >>> refuse_unknown("the rope holds", stems("Two ropes"))
    >>> refuse_unknown("spolehlivost vytahu v nemocnici", frozenset(), opens=True)
    """
    known, unknown = [], []
    for found in re.finditer(f"{LETTER}{{3,}}", text):
        phrases = (match for pattern in _WEIGHED for match in re.finditer(pattern, text))
        if _is_listed(found[0], own) or any(x.start() <= found.start() < x.end() for x in phrases):
            known.append(found[0])
        else:
            unknown.append(found[0])
    if unknown and opens:
        foreign = sum(_is_listed(x, frozenset()) and not re.match(_ENGLISH, x) for x in known)
        if foreign >= max(2, len(unknown), len(known) / 2) and not re.search(_RETRACTS, text):
            unknown = [word for word in unknown if word == found[0] or re.match(_WEIGHTY, word)]
    if unknown:
        raise Unreadable(f"The word {quote(unknown[0])} is not understood. Give just the answer.")
