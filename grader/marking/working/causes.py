"""Lines that the search left loose, and that a wrong step comes from."""

import math
import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from grader.marking.working.arithmetic import log_ratio, numbers_in
from grader.marking.working.asides import beside_usual, is_usual
from grader.marking.working.judged import Judged
from grader.marking.working.meanings import LIKELY, SURELY
from grader.marking.working.outline import Kind
from grader.marking.working.statements import Statement
from grader.marking.working.symbols import are_alike, is_symbol
from grader.marking.working.values import WORD

# How near two ratios must be for one error to be the other.
_SAME_RATIO = 0.012
# A step goes as one of these powers of an earlier value.
_POWERS = (1, -1, 2, -2, 3, 0.5)
# So seldom does a right value stand in one of these ratios to a usual one, that it is evidence enough.
_TELLTALE = (2, 4, math.pi, math.log(10), 10, 1000)
_JUST_BEFORE = 4
# Where a quantity can rightly have no more values than this, as Gr can, to have none of them is evidence too.
_FEW = 4
_MANY = 30


class Cause(NamedTuple):
    statement: int
    slot: str  # its own, or for an aside that of the wrong step
    kind: Kind
    explains: bool  # the wrong step is off just as this makes it


def earlier_causes(
    judged: Judged, wrong: str, loose: Collection[int], shown_at: int | None
) -> Iterator[Cause]:
    """The likeliest first. `loose` has the statements that nothing has explained.

    `shown_at` is the statement in which the wrong step first shows.
    """
    outline, match, statements = judged.outline, judged.match, judged.script.statements
    if outline.slots[wrong].kind is not Kind.STEP:
        return
    near = [number for number in loose if shown_at is None or _may_feed(judged, number, shown_at)]
    for name, slot in outline.slots.items():
        if name in {wrong, *match.taken, *match.fitting} or wrong not in judged.leads_to[name]:
            continue
        for each in (each for each in judged.script.candidates.get(name, ()) if each.statement in loose):
            explains = _explains(judged, wrong, each.value, match.expected[name])
            is_sure = each.strength == SURELY and name not in outline.iterated  # it may be an earlier pass's
            is_named = statements[each.statement].symbol.replace("_", "") == name.replace("_", "")
            is_named &= name not in outline.iterated
            is_likely = ((explains or is_named) and each.statement in near) or _is_telltale(
                each.value, match.expected[name]
            )
            if is_sure or (is_likely and each.strength >= LIKELY):
                yield Cause(each.statement, name, slot.kind, explains)
    fitting = {
        judged.script.candidates[name][row].statement for name in match.fitting for row in match.fitting[name]
    }
    for number in (n for n in near if n not in fitting and not is_usual(outline, match, statements[n])):
        pairs = list(beside_usual(outline, match, statements[number]))
        is_plain = 0 < len(pairs) <= _FEW and shown_at is not None and is_symbol(statements[number].symbol)
        # Among many usual values one fits by chance, so then the line must be seen to be used.
        is_used = shown_at is not None and (number == shown_at - 1 or bool(statements[shown_at].formulas))
        if len(pairs) > _MANY and not is_used:
            continue
        if is_plain or any(_explains(judged, wrong, *pair) or _is_telltale(*pair) for pair in pairs):
            yield Cause(number, wrong, Kind.STEP, True)


def _may_feed(judged: Judged, number: int, later: int) -> bool:
    """The later formula uses it, or uses one that does. Where there is none, it stands just before."""
    statements, mark = judged.script.statements, judged.rules.decimal_mark
    if number >= later:
        return False
    if not statements[later].formulas:
        return later - number <= _JUST_BEFORE
    between = range(number + 1, min(later, number + 1 + _JUST_BEFORE))
    return _uses(statements[later], statements[number], mark) or any(
        _uses(statements[later], statements[each], mark) and _uses(statements[each], statements[number], mark)
        for each in between
    )


def _uses(later: Statement, earlier: Statement, decimal_mark: str) -> bool:
    text, value = " ".join(later.formulas), earlier.value.number if earlier.value else math.nan
    return any(are_alike(word, earlier.symbol) for word in re.findall(WORD, text)) or any(
        math.isclose(each, value, rel_tol=_SAME_RATIO) for each in numbers_in(text, decimal_mark)
    )


def _explains(judged: Judged, wrong: str, shown: float, right: float) -> bool:
    """Whether `shown` in place of `right` puts the wrong step off as it is, as a factor or as a term."""
    own, expected = judged.match.values[wrong], judged.match.expected[wrong]
    ratio, own_ratio = log_ratio(shown, right), log_ratio(own, expected)
    is_factor = any(abs(power * ratio - own_ratio) < _SAME_RATIO * max(1, power) for power in _POWERS)
    return is_factor or math.isclose(shown - right, own - expected, rel_tol=2 * _SAME_RATIO)


def _is_telltale(shown: float, right: float) -> bool:
    return any(abs(abs(log_ratio(shown, right)) - math.log(each)) < _SAME_RATIO / 2 for each in _TELLTALE)
