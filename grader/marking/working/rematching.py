"""Other ways to match a script that are worth trying, the likeliest first."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from grader.marking.working.arithmetic import log_ratio
from grader.marking.working.asides import is_usual
from grader.marking.working.match import Fixed, Match
from grader.marking.working.meanings import LIKELY, POSSIBLY, SURELY
from grader.marking.working.outline import Kind, Outline
from grader.marking.working.script import Candidate, Script
from grader.marking.working.trials import DEAD_END, FREE, UNSHOWN

# How far a first guess may put a step from where the iteration settles, as a logarithm.
_BETWEEN_TRIALS = 0.5


def changes_to_try(outline: Outline, script: Script, match: Match) -> Iterator[Fixed]:
    unmet = {name for need in outline.needs if not need & set(match.taken) for name in need}
    is_troubled = bool(match.wrong or match.wrong_answers)
    suspects = list(_suspects(outline, script, match, unmet, is_troubled))
    yield from ({name: row} for name, row in suspects)
    # Two slips may hide each other, as when all the properties come from the wrong row.
    if len(together := _at_face_value(script, match, suspects)) > 1:
        yield together
    if is_troubled or unmet & set(script.candidates):
        yield from _withdrawals(outline, match)
        yield from ({name: row} for name, row in _rivals(outline, script, match, unmet, is_troubled))
    yield from _dead_ends(outline, match)


def _dead_ends(outline: Outline, match: Match) -> Iterator[Fixed]:
    """The solver builds on a wrong answer where the student may have started afresh from the sheet."""
    for name in match.wrong_answers:
        if name not in match.fixed and (outline.leads_to[name] - {name}) & {*match.wrong_answers}:
            yield {name: DEAD_END}


def _suspects(
    outline: Outline, script: Script, match: Match, unmet: set[str], is_troubled: bool
) -> Iterator[tuple[str, int]]:
    """Lines that do not fit, and may be wrong. Their symbol must be that of the slot's quantity."""
    explained = _explained(outline, script, match)
    taken = _explained(outline, script, replace(match, fitting={}))
    for name, candidates in script.candidates.items():
        is_settled = name in match.taken and name in {*match.answered} - {*match.wrong_answers}
        if is_settled or name not in outline.wanted:
            continue
        fitting = [candidates[row] for row in match.fitting.get(name, ())]
        is_empty, kind = name not in match.taken, outline.slots[name].kind
        results = outline.leads_to[name] & {*match.answered}
        came_out_right = results and results.isdisjoint(match.wrong_answers)
        for row, each in enumerate(candidates):
            if each.strength < LIKELY or each in fitting:
                continue
            is_near = abs(log_ratio(each.value, match.expected[name])) < _BETWEEN_TRIALS
            if name in outline.iterated - unmet and (is_near or not is_troubled):
                continue  # an earlier pass's
            if came_out_right and _is_first_guess(outline, script, name, each):
                continue
            is_later = is_empty or each.statement > candidates[match.taken[name]].statement
            if row == match.taken.get(name) or not (is_later or is_troubled):
                continue
            if script.is_corrected(each.statement) and not (each.stated and each.stated.is_here):
                continue
            is_shared = (is_empty and kind is Kind.TEMPERATURE) or name in unmet
            if each.statement in (taken if is_troubled and is_empty else explained) and not is_shared:
                continue
            symbol = script.statements[each.statement].symbol
            rivals = {script.statements[e.statement].symbol for e in fitting if e.strength > each.strength}
            if each.strength == SURELY or not (
                rivals - {symbol} or is_usual(outline, match, script.statements[each.statement])
            ):
                yield name, row


def _is_first_guess(outline: Outline, script: Script, slot: str, line: Candidate) -> bool:
    """Whether it is the bare value that an iteration starts from, and that a later line improves on."""
    is_in_pass = any(slot in outline.leads_to[each] for each in outline.iterated)
    own = script.statements[line.statement]
    is_bare = not (own.formulas or (line.stated and line.stated.is_here))
    passes = [n for n, each in enumerate(script.statements) if each.value and each.symbol == own.symbol]
    return is_in_pass and is_bare and passes[0] == line.statement and len(passes) > 1


def _explained(outline: Outline, script: Script, match: Match) -> set[int]:
    """The statements that stand for a slot which matters."""
    return {
        each.statement
        for name in outline.wanted & set(script.candidates)
        for row, each in enumerate(script.candidates[name])
        if each.strength > POSSIBLY and (row == match.taken.get(name) or row in match.fitting.get(name, ()))
    }


def _at_face_value(script: Script, match: Match, suspects: list[tuple[str, int]]) -> Fixed:
    return {
        name: row
        for name, row in suspects
        if name not in match.taken and script.candidates[name][row].strength == SURELY
    }


def _rivals(
    outline: Outline, script: Script, match: Match, unmet: set[str], is_troubled: bool
) -> Iterator[tuple[str, int]]:
    """Lines that fit as well as the one taken."""
    used = Counter(script.candidates[name][row].statement for name, row in match.taken.items())
    for name, rows in match.fitting.items():
        candidates, taken = script.candidates[name], match.taken.get(name)
        for row in rows:
            each = candidates[row]
            differs = taken is None or not math.isclose(each.value, candidates[taken].value, rel_tol=1e-4)
            is_free = taken is None or used[candidates[taken].statement] > 1
            may_be = each.strength > POSSIBLY or (is_free and outline.slots[name].kind is Kind.TEMPERATURE)
            if name in unmet or (is_troubled and differs and may_be):
                yield name, row


def _withdrawals(outline: Outline, match: Match) -> Iterator[Fixed]:
    """A line may fit by chance, and then lead astray. So may all the lines of one look-up."""
    for name in match.taken:
        if name in match.wrong and name in match.wrong_answers and name not in match.fixed:
            continue  # it is the line that gives the answer
        if name in match.wrong and name in match.fixed:
            yield {name: FREE}
        yield {name: UNSHOWN}
    for temperature in outline.of_kind(Kind.TEMPERATURE):
        own = [name for name in match.taken if outline.slots[name].look_up == temperature.look_up]
        if len(own) > 1:
            yield dict.fromkeys(own, UNSHOWN)
