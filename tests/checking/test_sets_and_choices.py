import pytest

from relwidgets.checking import Choice, Cuts, Design, Mistake, Paths

PATHS = [{"1", "4"}, {"2", "5"}, {"1", "3", "5"}, {"2", "3", "4"}]
CUTS = [{"1", "2"}, {"4", "5"}, {"1", "3", "5"}, {"2", "3", "4"}]
BRIDGE = Paths("", PATHS, mistakes=[Mistake(CUTS, "paths and cuts swapped")])
FORK = Paths("", [{"a", "b"}, {"a", "c"}])


@pytest.mark.parametrize(
    ("question", "given"),
    [
        (BRIDGE, "{1,4}, {2,5}, {1,3,5}, {2,3,4}"),
        (BRIDGE, "{{4, 3, 2} {5,2} {4,1} and {1,3,5}}"),
        (BRIDGE, "T1 = (1,4); T2 = (2,5); T3 = (1,3,5); T4 = (2,3,4)"),
        (BRIDGE, "14, 25,135, 234"),
        (BRIDGE, "1,4; 2,5; 1,3,5; 2,3,4"),
        (BRIDGE, "1,4 2,5 1,3,5 2,3,4"),
        (BRIDGE, "1,4, 2,5, 1,3,5, 2,3,4"),
        (BRIDGE, "1-4, 2-5, 1-3-5, 2-3-4"),
        (BRIDGE, [{1, 4}, (2, 5), ["1", "3", "5"], "234"]),
        (BRIDGE, {frozenset(path) for path in PATHS}),
        (FORK, "ab, ac"),
        (FORK, "ab,ac"),
        (FORK, "CA BA"),
        (FORK, "a b, a c"),
        (FORK, "ab+ac"),
        (FORK, {"ab", "ac"}),
        (FORK, "[{'a', 'b'}, {'A', 'C'}]"),
        (Cuts("", [{"a"}, {"b", "c"}]), "a, bc"),
        (Paths("", [{"a", "b"}]), {"a", "b"}),
        (Paths("", [{"mains", "pump"}, {"battery", "pump"}]), "Mains pump, battery pump"),
    ],
)
def test_sets_in_any_form(judge, question, given):
    assert judge(question, given).status == "correct"


def test_feedback_on_sets(judge):
    result = judge(BRIDGE, "41, 12, 145")
    assert result.read_as == "{1, 4}, {1, 2}, {1, 4, 5}"
    assert "{1, 2} is not a path" in result.advice
    assert "{1, 4, 5} is a path, but is not minimal" in result.advice
    assert "3 minimal paths are missing" in result.advice
    assert "{2, 5}" not in result.message
    assert judge(Cuts("", CUTS), "12, 45, 135").advice == "1 minimal cut is missing."
    assert judge(BRIDGE, CUTS).mistake == "paths and cuts swapped"
    assert "no element “7”" in judge(BRIDGE, "14, 27").message


@pytest.mark.parametrize("given", ["{}", [], "{1,4}, 25", 1.4, [[[1]]], {"a": 1}, [{1, ...}]])
def test_what_is_not_sets(judge, given):
    assert judge(BRIDGE, given).status == "unreadable"


def test_choices(judge):
    swapped = Mistake("series", "series and parallel swapped")
    question = Choice("", "parallel", ["series", "parallel"], mistakes=[swapped])
    assert all(judge(question, given) for given in ("PARALLEL", " a parallel system. "))
    assert judge(question, "Series").mistake == swapped.name
    for given in ("not parallel", "series or parallel", ["parallel"], 1):
        assert judge(question, given).status == "unreadable"
    lines = Choice("", "2", {"1": "first", "2": "second"})
    assert all(judge(lines, given) for given in (2, "2", "Line 2"))
    assert judge(Choice("", "A", ["A", "B"]), "(a)")


def test_an_open_design(judge):
    def missed(design):
        if not 1 <= design["pumps"] <= 9:
            raise ValueError("Use 1 to 9 pumps.")
        limits = {"unreliable": design["pumps"] < 2, "dear": design["pumps"] > 3}
        return {name: f"Too {name}." for name, fails in limits.items() if fails}

    question = Design("", {"pumps": 2}, missed)
    assert judge(question, {"pumps": 3})
    assert judge(question, {"pumps": 1}).mistake == "unreliable"
    assert judge(question, {"pumps": 4}).advice == "Too dear."
    assert judge(question, {"pumps": 10}).advice == "Use 1 to 9 pumps."
    for given in ({}, "two", [2], {"pumps": "2"}):
        assert judge(question, given).status == "unreadable"


def test_an_option_inside_a_longer_one_is_not_chosen(judge):
    question = Choice("", "log-normal", ["normal", "log-normal", "wear-out", "0.5", "5"])
    typed = ["log normal", "a lognormal law", "the normal law", "wear out", "0,5"]
    read = ["log-normal", "log-normal", "normal", "wear-out", "0.5"]
    assert [judge(question, text).read_as for text in typed] == read
