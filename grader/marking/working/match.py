"""One way of matching a student's lines to slots, and how much it explains."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from grader.marking.working.meanings import POSSIBLY, SURELY
from grader.marking.working.outline import Kind
from grader.marking.working.walk import PLAINLY_OFF, Walk, agree
from grader.solving.routes import Array

# Scores, where a line that is explained earns 1.
_WEAK_LINE = 0.5  # its symbol says little
_NEAR_LINE = 0.4  # it fits, but the work goes on from another
# The scores follow log-likelihoods: a line that could as well have had other values earns less.
_PER_NAT = 0.2
_LEAST_CHANCE = 0.01
_SHARP_BAND = 0.03
_LEAST = 0.1  # for a line that fits at all
_NEED_MET = 0.5  # enough to call a needed line wrong, rather than missing, when nothing else tells them apart
_IGNORED_LINE = -1.5  # it fits, but later lines only do without it
_STRAY_LINE = -0.3  # it is surely this slot's, is far off, and is left unexplained
_WRONG_ANSWER = -1.6
_WRONG_LINE = -0.15
_WRONG_GIVEN = -0.05  # of two temperatures to blame, the sheet's own is likelier to be for another fluid
_UNSURE_WRONG_LINE = -0.4
_FAR_OFF = -0.6  # for each power of ten. Such a value is likelier about something else
_OUT_OF_ORDER = -0.15  # it stands after a line that it leads to
# A value that is within this share of the right one may be from another pass.
_ANOTHER_PASS = 0.1

Fixed = Mapping[str, int]


@dataclass
class Match:
    """A row is a place in the script's candidates for a slot."""

    fixed: Fixed
    score: float = 0
    taken: dict[str, int] = field(default_factory=dict)  # the row that each slot went on from
    fitting: dict[str, list[int]] = field(default_factory=dict)
    wrong: list[str] = field(default_factory=list)  # the slots whose row does not follow
    answered: list[str] = field(default_factory=list)
    wrong_answers: list[str] = field(default_factory=list)
    out_of_range: list[str] = field(default_factory=list)  # the correlation gives it, but does not hold
    # On the key's route: what each slot should be, given the values before it, and what it was taken as.
    expected: dict[str, float] = field(default_factory=dict)
    values: dict[str, float] = field(default_factory=dict)


def judge_walk(walk: Walk, expected: Mapping[str, Array], matches: Sequence[Match], statements: int) -> None:
    """Fill in a match for each column."""
    scores, follows = _score_lines(walk, expected, matches, statements)
    scores += _score_answers(walk, follows, matches) + _OUT_OF_ORDER * _out_of_order(walk)
    for need in walk.outline.needs:
        scores += _NEED_MET * np.any([walk.taken[name] >= 0 for name in need if name in walk.taken], axis=0)
    should = np.array(list(expected.values()))
    pins = np.array([walk.pins.get(name, own) for name, own in expected.items()])
    columns = zip(
        scores.tolist(), should.T.tolist(), np.where(np.isnan(pins), should, pins).T.tolist(), strict=True
    )
    for match, (score, own_expected, own_values) in zip(matches, columns, strict=True):
        match.score = score
        match.expected = dict(zip(expected, own_expected, strict=True))
        match.values = dict(zip(expected, own_values, strict=True))


def _score_lines(
    walk: Walk, expected: Mapping[str, Array], matches: Sequence[Match], statements: int
) -> tuple[Array, dict[str, Array]]:
    """The scores, and for each slot whether the line that it took follows."""
    columns = np.arange(len(matches))
    worth, scores = np.zeros((statements + 1, len(columns))), np.zeros(len(columns))
    is_wrong, follows = np.zeros(worth.shape, bool), {}
    surely_used = [
        np.where(lines.strength[walk.taken[name], columns] > POSSIBLY, walk.used[name], -1)
        for name, lines in walk.trials.lines.items()
    ]
    for name, lines in walk.trials.lines.items():
        allowed, taken = walk.allowed(name, lines.value, lines.rounding), walk.taken[name]
        fits = walk.gaps[name] <= allowed
        follows[name] = (taken >= 0) & fits[taken, columns]
        for row, column in np.argwhere(fits).tolist():
            matches[column].fitting.setdefault(name, []).append(row)
        is_taken = np.arange(len(fits))[:, None] == taken
        is_sure = (lines.strength > POSSIBLY) & (name in walk.outline.wanted)
        own = np.where(is_sure, 1, _WEAK_LINE) + _looseness(walk, name, walk.chances[name])
        own = np.where(is_taken, np.fmax(own, _LEAST), _NEAR_LINE * is_sure * (taken >= 0))
        np.maximum.at(worth, (lines.statement, columns), own * fits)
        is_spare = ~np.any([lines.statement == each for each in surely_used], axis=0)
        scores += _IGNORED_LINE * ((fits & lines.is_binding & is_spare).any(axis=0) & (taken < 0))
        is_stray = _is_far_off(walk, name, allowed) & lines.is_binding & is_spare
        scores += _STRAY_LINE * (is_stray.any(axis=0) & (taken < 0))
        for column in np.flatnonzero(taken >= 0).tolist():
            match, row = matches[column], int(taken[column])
            match.taken[name] = row
            if follows[name][column]:
                continue
            match.wrong.append(name)
            is_wrong[lines.statement[row, column], column] = True
            scores[column] += _cost(walk, name, row, column, expected[name][column])
            if name in walk.unranged_gaps and walk.unranged_gaps[name][row, column] <= allowed[row, column]:
                match.out_of_range.append(name)
    return scores + (worth * ~is_wrong).sum(axis=0), follows


def _is_far_off(walk: Walk, name: str, allowed: Array) -> Array:
    """Never said of a part, whose symbol may be used again for a second case, nor of a step in a loop."""
    slot, outline, gaps = walk.outline.slots[name], walk.outline, walk.gaps[name]
    is_once = name in outline.wanted - outline.iterated and not (slot.is_part or slot.of_state)
    if slot.kind is Kind.STEP:
        allowed = np.fmax(PLAINLY_OFF * allowed, _ANOTHER_PASS * np.abs(walk.trials.lines[name].value))
    return np.asarray((gaps > allowed) & is_once & (slot.kind in (Kind.STEP, Kind.PROPERTY)))


def _looseness(walk: Walk, name: str, chance: Array) -> Array:
    """A value that only some route gives, or gives roughly, is less well explained than one that must be."""
    slot = walk.outline.slots[name]
    is_share = slot.kind is Kind.STEP and not slot.unit.is_temperature
    sharpness = np.fmin(_SHARP_BAND / walk.trials.bands[name], 1) if is_share else 1
    return np.asarray(_PER_NAT * np.log(np.fmax(chance * sharpness, _LEAST_CHANCE)))


def _cost(walk: Walk, name: str, row: int, column: int, expected: float) -> float:
    lines, slot = walk.trials.lines[name], walk.outline.slots[name]
    strength, value = int(lines.strength[row, column]), lines.value[row, column]
    answer = walk.trials.answers.get(name)
    if answer and agree(value, lines.rounding[row, column], answer.value[column], answer.rounding[column]):
        return 0.01 * strength  # the answer is charged, and this is its line
    if strength == SURELY or lines.is_binding[row, column]:
        return _WRONG_LINE + _WRONG_GIVEN * float(lines.is_given[row, column])
    is_comparable = slot.kind is not Kind.TEMPERATURE and abs(value) > 0 and 0 < abs(expected) < np.inf
    decades = min(abs(np.log10(abs(value / expected))), 1) if is_comparable else 0
    return _UNSURE_WRONG_LINE + _FAR_OFF * max(decades - 0.3, 0)


def _out_of_order(walk: Walk) -> Array:
    """How many lines stand after one that they lead to."""
    places = {name: np.where(each >= 0, each, np.nan) for name, each in walk.used.items()}
    count = np.zeros(walk.trials.batch.size)
    for name, own in places.items():
        count += np.any([own > places[later] for later in walk.outline.leads_to[name] & set(places)], axis=0)
    return count


def _score_answers(walk: Walk, line_follows: Mapping[str, Array], matches: Sequence[Match]) -> Array:
    scores = np.zeros(len(matches))
    for name, answer in walk.trials.answers.items():
        follows = walk.answer_gaps[name] <= walk.allowed(name, answer.value, answer.rounding)
        # An answer that fits is wrong only for its line, which states a correlation that does not give it.
        cost = np.where(follows, _WRONG_LINE, _WRONG_ANSWER)
        if name in line_follows:
            agrees = agree(walk.pins[name], walk.doubts[name], answer.value, answer.rounding)
            follows = np.where(walk.taken[name] < 0, follows, line_follows[name] & (follows | agrees))
        has_line = walk.taken[name] >= 0 if name in walk.taken else False
        scores += np.where(
            follows & ~np.asarray(has_line), _looseness(walk, name, walk.answer_chances[name]), 0
        )
        for column in np.flatnonzero(~np.isnan(answer.value)).tolist():
            matches[column].answered.append(name)
            if not follows[column]:
                matches[column].wrong_answers.append(name)
                scores[column] += cost[column]
    return scores
