"""The words that may be passed over around an answer. Any other might change its meaning."""

import re

from relwidgets.checking.reading import words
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

    aby analyt* ano aproxim* asymptot* bod* bud* byl* být celk* celou celá celé celého celý dalo
    daná dané daného daném daný dle dojde dojít doporuč* dosad* dosaz* dosaž* dospě* dostan* dosáh*
    dávají dává díky existuj* hled* hodnot* jako jde jednoduš* jedná jeho jejich její jen ještě jich
    jim již jsem jsme kalkulač* každ* kdy když koneč* konč* koup* kter* lze mně mohl* mohou moje
    monotón* možnost* musí* myslím má* mého míst* mít měl* můj může* nakonec nakoup* naměř* nast*
    naše nejdel* nejkrat* nejlep* nejmen* nejniž* nejvyšší největ* neustále nich nov* nutn* nám náš
    něj němu oba obdrž* obecn* objedn* obou obsah* obyčejn* obě odpov* odvo* ona ono opravdu optim*
    opět otázk* označ* pak platí plán* podle pokud pomocí postupn* potom poté potřeb* použ* považ*
    počet počt* pořád poříd* požad* prostě právě písmen* předpokl* představ* přesn* přibližn* přid*
    připrav* přitom příklad* případ* rovn* sice skonč* skutečně spln* splň* spoč* stanov* stačí
    stejn* stále svou své tabulk* tady tak takov* takto také tato teda ten tento teoretick* tohoto
    tom tomto tomu toto tudy tuto typ* tyto této tím těch* třeba určen* urči* uvaž* uved* varianta
    vezm* viz vlastně volím vybr* vybír* vych* vyjádř* vyplýv* vypoč* využ* vyšl* vzor* vztah* vzít
    výpoč* všech* všichni vždy zadan* zadán* zajist* zajišť* zaokrouhl* zatím začát* zbýv* zde
    zjist* znamen* zvlád* zvol* získ* zřejmě zůst* úloh* úprav* čeho čili činil* činit část* číslo
    řešení

    аби асимптот* був буд* бул* бути варіант* вважа* величин* весь вже взяти вибра* вибір визнач*
    вийшл* використ* вимаг* випад* випливає вираз* вистач* виход* виявл* вказан* вона вони воно
    врахов* врахув* все вся всі відповід* візьм* він дана дане даний даних даного дають дає додати
    дорівн* достатн* досяг* думаю дійсно дістан* забезпеч* завданн* завжди загальн* задан* задач*
    закінч* залиш* замов* запис* заплан* зберіг* звичайн* згідно здійсн* знайд* знайш* знаход*
    значенн* значить знову зрештою його кожн* коли котр* куп* кількіст* кінц* лиш лише літер* мати
    мають має маємо мене мені метод* мож* момент* монотон* моя моє мій наближен* наведен* найбіль*
    найвищ* найдовш* найкращ* наймен* найниж* нам нас настан* настає наш* невпинно необхідн* неї них
    нов* нього обидв* обира* обох обра* обчисл* одерж* однаков* означ* округл* оптимальн* остаточн*
    отрим* очікуван* передбач* перш* питанн* повинен повинн* показ* порах* поступов* потріб* потім
    почат* приблизн* придба* приклад* припус* провест* пункт* під підготу* підстав* підсум* рахун*
    результат* рекоменд* розв* розрах* рівн* рішенн* сам* свою своє свій склада* складе слід способ*
    спосіб стане станов* стає таблиц* так така таке такий таким такого також теж теоретичн* тим тип*
    тих того тоді той точн* треба тут тільки увесь умов* усе усі формул* цей цим цих цього цьому цю
    ціє* частин* чином числ* шукан* щоб явля* яка яке який яких якого якому якої якщо які якій їхн*
"""
_TERMS = """
    accumul* age* aging aic alive analy* assembl* availab* average* backup* bathtub bayes* binomial
    birnbaum block* bound* break* burn calendar censor* chance* check* circuit* clinic* coefficient*
    cold component* conditional confidence configur* connect* cost* cumulative curve cut* damag*
    decompos* defect* degrad* densit* dependab* design* deviation device* die dies disconnect*
    distribution* downtime driving durab* duration early elaps* element* endur* engineer* equipment
    error esary estimat* event* expect* experiment* fail* fatigue fault* fit fraction function* gain
    gate* gauss* hazard hold* hospital* hot importance independent* infant inspect* intact intensit*
    interval* item* iteration* kaplan lack last* law* layout life* likel* limit* line load*
    lognormal* machine* maintenance malfunction* manufactur* markov* max mean median meier memory
    memoryless* mend* minimal mission mistake* mle model* mortality mtbf mttf mttr network* normal
    open operat* outage* outcome* outlast* outliv* overload* parallel parameter* path* patient*
    perform* period* phase* piece* poisson power price prob probab* product* propert* proschan
    quality quantile* random rate* readiness recover* redundan* region* reliab* renew* repair*
    reserve* restor* risk run* sample* scale scheme* scrap* series service serviceab* set sets shape
    share short shut* simulat* slip* slope span spare* stage* standard standby state* stationary
    statistic* steady stock stop* structure* stuck sum supply surviv* switch* system* technician*
    test* threshold* time* top tree trial* unavailab* unbroken unit* unreliab* uptime usage useful
    varian* ward* warm warranty wear* withstand* work* worn zone*

    analýz* bayes* birnbaum* blok* běh* běž* cena ceny cenzor* cest* chlad* chlaz* chod chodu chyb*
    dekompoz* diagram* distribuč* dlouhodob* dob* dostupn* doživ* dožív* dráh* důležit* experiment*
    fung* funk* fáz* hodnocen* hradl* hranic* hustot* intenzit* interval* iterac* jednot* jev* jízd*
    kaplan* klini* koeficient* komponent* konfigur* kontrol* kus* kvalit* kvantil* křivk* laborato*
    limit* medián* mez meze minimáln* mise misi model* měřen* měřítk* napáj* nasazen* nedostupn*
    nedá nekvalit* nemocni* nepohotov* nespolehliv* netěsn* nezávisl* normáln* náhodn* náhrad*
    obdob* oblast* obnov* obsluh* obvod* odchylk* oddělen* odhad* odstáv* ohrožen* opakován*
    opotřeb* oprav* otevř* pacient* pamět* parametr* podmín* podíl* pohotov* pokus* porouch* poruch*
    poškoz* prac* prask* pravděpodobn* projde protéká proud* provoz* prv* průměr* průtok* přeruš*
    převoz* přeži* příčin* realizac* redund* replikac* rizik* rozb* rozdělení rozklad* rozpoj*
    rozptyl* selh* selž* servis* signál* simulac* sklad* sklon* skupina skupinu skupině sledov*
    směrnic* směrodatn* soustav* součet součinitel* součást* spoj* spolehliv* společn* stacionárn*
    stav* stroj* strom* struktur* stář* střední* svít* systém* sání technik* test* teče tok toku
    trvat trvá trván* tvar* ucp* udrž* událost* unes* ustálen* uzavř* vad* vanov* veličin* vrcholov*
    vydrž* vyměn* vypad* vyrob* vyřa* vzork* výměn* výpad* výrob* věk* věrohodn* zablok* zahoř*
    zapojen* zastav* zatíž* zavř* zařízení zkouš* zkrat* zlom* zmetk* záběh* zákon* zálo* záru*
    zásob* zátěž* únav* úsek* čas* řez* šanc* šrot* žij* život*

    аналіз* байєс* баєс* без безвідмовн* блок* брак* бірнбаум* важлив* вартіст* вершинн* вибрак*
    вибірк* вижив* викон* вимірюв* випробуван* виробн* витрим* відбрак* відділенн* відкри* відмов*
    віднов* відпрац* відхилен* вік* віці гарант* герметичн* головн* горит* горіт* готовн* границ*
    група групу групі декомпоз* дерев* дефект* дисперс* довговічн* довгостроков* довірч* дожив*
    доступн* діаграм* ділянк* діють діє експеримент* експлуатац* елемент* етап* живе живленн* жити
    житт* заблок* закон* закри* замикан* замін* запас* злам* знос* знош* зон* зупин* ймовірн*
    каплан* квантил* клінік* коефіцієнт* компонент* конфігур* коротк* крив* лаборатор* ладу ламає*
    лямбда лікарн* масштаб* машин* медіан* меж* меєр* модел* мінімальн* місі* навантаж* надійн*
    напрацюван* наробіт* нахил* негерметичн* неготовн* недоступн* незалежн* ненадійн* неякіс*
    нормальн* обладнан* област* обрив* обслугов* обірв* одиниц* охолодж* оцінк* пайк* пам* параметр*
    пацієнт* перевезенн* перевір* перегор* переріз* період* повторен* подій подія події полама*
    поломк* помилк* поток* потік похибк* пошкодж* правдоподібн* прац* припин* припрацюван* пристр*
    причин* прогон* прогрів* прогін прожив* пропрац* прослуж* просто* протрима* протіка* післяді*
    реалізац* резерв* ремонт* ресурс* ризик* робот* розкид* розклад* розподіл* розрив* розріз*
    розімк* середн* сигма сигнал* симуляц* систем* склад* служ* спостереж* справн* спрац* спроб*
    спільн* стан* старін* статист* стаціонарн* строк* структур* сума схем* термін* тест* технік*
    тече трива* трима* устален* фаз* форм* функці* цензур* ціна час* шанс* швидкої шлях* штук*
    щільн* якіс* єднан* імовірн* інтенсивн* інтервал* ітерац*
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
    насос* обігрів* оксиметр* пасм* пейджер* перемикач* печі плат* повітр* покришк* помп* прилад*
    провод* провід* програм* процесор* пульсоксиметр* підшипник* піч реле рентген* світильник*
    сенсор* сигналіз* сильфон* сканер* стериліз* стимулятор* тиск* трос* труб* ультразвук* фільтр*
    холодильник* центрифуг* шин* шланг* щітк* ютер* інкубатор* інфуз*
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
