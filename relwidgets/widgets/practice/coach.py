"""Choosing the next problem: back to a slip, or on to a topic that is not yet mastered."""

from collections.abc import Mapping
from typing import NamedTuple

from relwidgets.widgets.page.journal import Entry
from relwidgets.widgets.practice.history import ALL_STEPS, History, Mastery, Miss
from relwidgets.widgets.practice.topic import Dice, Kind, Topic, traps

TRIES = 3  # of each kind, in search of a problem that invites a slip


class Plan(NamedTuple):
    """A problem to set, and the reason to give if it returns to a slip."""

    topic: Topic
    seed: int
    reason: str = ""


def plan(topics: Mapping[str, Topic], history: History, level: int | None = None) -> Plan:
    """The next problem among ``topics``, at ``level`` or else at the student's own.

    While there are slips, every other problem returns to one. The same history gives the same plan.
    """
    mastery, shown = history.mastery(), history.events("shown")
    dice = _dice(history)
    slips = [slip for name in topics for slip in mastery[name].slips.values()]
    slip = None
    if slips and (has_news(topics, history) or not (shown and shown[-1]["is_return"])):
        returned = {entry["topic"]: entry["time"] for entry in shown if entry["is_return"]}
        slip = min(slips, key=lambda x: (returned.get(x.topic, 0), not x.name, -x.time))
    topic = topics[slip.topic if slip else _onward(list(topics), mastery, shown, dice)]
    wanted = level or mastery[topic.name].level
    last = [topic.kind_of(entry["seed"]) for entry in shown if entry["topic"] == topic.name][-1:]
    kinds = dice.some(topic.kinds, len(topic.kinds))
    kinds.sort(key=lambda kind: (abs(kind.level - wanted), kind in last))
    if slip and slip.name:
        for kind in (kind for kind in kinds if level in (None, kind.level)):
            for seed in (topic.seed_for(kind, dice) for _ in range(TRIES)):
                if any(slip.name in traps(part) for part in topic.exercise(seed).questions):
                    return Plan(
                        topic, seed, f"{_recalled(slip)}: “{slip.name}”. Watch for it here."
                    )
    reason = f"{_recalled(slip)}, so here is more on its topic." if slip else ""
    return Plan(topic, topic.seed_for(kinds[0], dice), reason)


def plan_like(topic: Topic, kinds: list[Kind], history: History) -> Plan:
    """The next problem of one of these kinds: that which is nearest to the student's level."""
    dice, level = _dice(history), history.mastery()[topic.name].level
    kind = min(dice.some(kinds, len(kinds)), key=lambda kind: abs(kind.level - level))
    return Plan(topic, topic.seed_for(kind, dice))


def has_news(topics: Mapping[str, Topic], history: History) -> bool:
    """Whether a sheet has brought a slip on these topics since practice last set a problem."""
    mastery, since = history.mastery(), max((x["time"] for x in history.events("shown")), default=0)
    slips = (slip for name in topics for slip in mastery[name].slips.values())
    return any(slip.on_sheet and slip.time > since for slip in slips)


def _dice(history: History) -> Dice:
    return Dice(str([entry["time"] for entry in history.events("shown")[-1:]]))


def _onward(
    names: list[str], mastery: Mapping[str, Mastery], shown: list[Entry], dice: Dice
) -> str:
    """A topic that was met before, or the next new one. The weaker, the likelier."""
    seen = [entry["topic"] for entry in shown]
    met = [name for name in names if name in seen or mastery[name].tried]
    offered = met + [name for name in names if name not in met][:1]
    others = [name for name in offered if name not in seen[-1:]] or offered
    return dice([x for x in others for _ in range(1 + ALL_STEPS - int(mastery[x].steps))])


def _recalled(slip: Miss) -> str:
    return f"You slipped in exercise {slip.exercise}" if slip.on_sheet else "You slipped earlier"
