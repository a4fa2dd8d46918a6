"""The fault trees of sheet 6, solved from their words and pictures, state by state."""

import re
from math import prod

from tests.course.sheets.by_hand.reading import chance, cuts_of, diagram_of, solves


def climbs(node, down):
    """Whether the failure of these parts gets through a gate."""
    if not node.parts:
        return node.name in down
    inputs = [climbs(part, down) for part in node.parts]
    return {"AND": all(inputs), "OR": any(inputs), "AT_LEAST": sum(inputs) >= node.k}[node.gate]


def read(s, said=None):
    """The pictured top event, and the chances in the words, which the picture must repeat."""
    tree, labels = s.figure.tree, s.figure.labels
    q = {x: said[x.split()[0]] if said else s(f"these probabilities:~{x} #") for x in tree.events}
    assert {x: float(label) for x, label in labels.items()} == q
    return lambda down: climbs(tree, down), q


def rare_event_sum(occurs, q):
    return sum(prod(q[x] for x in cut) for cut in cuts_of(occurs, q))


@solves("6.11")
def defibrillator(s, a, b, c):
    occurs, q = read(s)
    yield chance(occurs, q)
    yield cuts_of(occurs, q)
    yield rare_event_sum(occurs, q)


@solves("6.12")
def incubator(s, a, b):
    k, n, probe, heater = s("at least # of the # probes have failed~probability #~heater with #")
    fan = s("the fan with #") if "the fan" in s else None
    occurs, q = read(s, {"probe": probe, "heater": heater, "fan": fan})
    vote = s.figure.tree.parts[0]
    assert (vote.k, len(vote.parts)) == (k, n)
    yield diagram_of(lambda up: not occurs(q.keys() - up), q)
    yield chance(occurs, q)


@solves("6.13")
def call(s, a, b, c):
    occurs, q = read(s)
    yield cuts_of(occurs, q)
    yield chance(occurs, q)
    c("importance of the supply")
    yield (chance(occurs, q | {"supply": q["supply"] + 0.01}) - chance(occurs, q)) / 0.01


@solves("6.14")
def air(s, a, b, c):
    whole, beta, clamp, brake = s("q = # in all~beta = #~clamp fails with probability #~with #")
    wiring = re.search(r"sets it off\. (.*?\.)", s.plain)[1].split(", and sensor 2")
    devices = [set(re.findall("clamp|brake", clause)) for clause in wiring]
    sets_off = {"sensor 1": devices[0], "sensor 2": devices[-1]}  # one clause speaks for both

    def not_stopped(down):
        seeing = set() if "film" in down else sets_off.keys() - down
        return not any(sets_off[sensor] - down for sensor in seeing)

    stops = {"clamp": clamp, "brake": brake}
    q = stops | {"film": beta * whole} | dict.fromkeys(sets_off, (1 - beta) * whole)
    yield diagram_of(lambda up: not not_stopped(q.keys() - up), q)
    yield rare_event_sum(not_stopped, q)
    second, first = c("Sensor 2 is replaced~probability #~Sensor 1 still misses it with # in all")
    yield rare_event_sum(not_stopped, stops | {"sensor 1": first, "sensor 2": second})
