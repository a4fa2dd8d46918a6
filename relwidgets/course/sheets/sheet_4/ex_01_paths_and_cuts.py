"""Exercise 4.1: Paths and cuts of a bridge."""

from relwidgets.checking import Cuts, Exercise, Mistake, Paths, Pick
from relwidgets.course.sheets.phrasing import braced, with_values
from relwidgets.course.sheets.sheet_4 import sheet
from relwidgets.course.sheets.sheet_4.common import BRIDGE, SETS_SWAPPED, cuts_found, cuts_of
from relwidgets.course.sheets.structures import arrow_ignored, bridge, two_way
from relwidgets.systems.building import parallel, series

BRIDGES = {
    "bridge": BRIDGE,
    "one-way link": bridge(1, 2, 3, 4, 5, one_way=True),
    "6 at the end": series(BRIDGE, 6),
    "6 after 4": bridge(1, 2, 3, series(4, 6), 5),
    "6 beside 2": bridge(1, parallel(2, 6), 3, 4, 5),
    "one-way link, 6 after 2": bridge(1, series(2, 6), 3, 4, 5, one_way=True),
}


@sheet.exercise("4.1", "Paths and cuts of a bridge", reread=(7, "Minimal paths and cuts"))
def paths_and_cuts(pick: Pick) -> Exercise:
    system = BRIDGES[pick("diagram", list(BRIDGES))]
    paths, cuts, undirected = system.minimal_paths(), system.minimal_cuts(), two_way(system)
    way = "both ways" if undirected == system else "only in the direction of its arrow"

    def link_missed(sets: list[frozenset[str]]) -> Mistake:
        message = "None of your sets holds the middle link. Does it never matter?"
        return Mistake([s for s in sets if "3" not in s], "the middle link overlooked", message)

    work = with_values(paths=lambda: braced(paths), cuts=lambda: braced(cuts), way=way)
    return Exercise(
        f"An alarm reaches the nurses' station through this network. Element 3 passes it {way}.",
        Paths(
            "List all its minimal paths.",
            paths,
            mistakes=[
                Mistake(cuts, SETS_SWAPPED),
                link_missed(paths),
                arrow_ignored(undirected.minimal_paths()) if undirected != system else None,
            ],
            rarer=[
                *(
                    Mistake(
                        [s for s in paths if s != x],
                        "the link crossed one way only",
                        "Element 3 can be crossed upwards and downwards.",
                    )
                    for x in paths
                    if "3" in x and sum("3" in s for s in paths) == 2 and undirected == system
                )
            ],
            hints=[
                "Trace every route from input to output that visits no junction twice.",
                "Take the routes that avoid element 3, then those that cross it in each "
                "direction that is allowed.",
            ],
            solution=work(
                r"""
                Follow every route from input to output that visits no junction twice. Those that
                keep to one side avoid element 3: @straight. The others change sides through
                element 3, which passes the signal @way: @crossing. No set holds another, so none
                can spare an element. The minimal paths are

                @paths
                """,
                straight=braced(s for s in paths if "3" not in s),
                crossing=braced(s for s in paths if "3" in s),
            ),
        ),
        Cuts(
            "List all its minimal cuts.",
            cuts,
            mistakes=[
                Mistake(paths, SETS_SWAPPED),
                link_missed(cuts),
                arrow_ignored(undirected.minimal_cuts()) if undirected != system else None,
            ],
            hints=[
                "Draw lines from top to bottom that part the input from the output. Some slant.",
                "A cut holds an element of every minimal path. Try single elements, then pairs, "
                "and so on, skipping any set that holds a smaller cut.",
            ],
            solution=work(
                r"""
                @search
                """,
                search=lambda: cuts_found(system),
            ),
            follows=lambda a: cuts_of(a),
        ),
        figure=system,
        tutor={"system": system},
        topic="paths_cuts",
        like="of_a_bridge",
    )
