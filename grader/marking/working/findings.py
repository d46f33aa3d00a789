"""The verdict on each statement, and which wrong one comes first."""

from collections.abc import Iterator, Mapping

from grader.marking.marks import Finding, LineVerdict
from grader.marking.working import notes
from grader.marking.working.arithmetic import log_ratio
from grader.marking.working.causes import earlier_causes
from grader.marking.working.judged import Judged
from grader.marking.working.meanings import POSSIBLY, SURELY
from grader.marking.working.outline import Kind
from grader.marking.working.script import Candidate
from grader.marking.working.statements import read_as
from grader.marking.working.symbols import are_alike

_BETWEEN_PASSES = 0.3  # the most that a value is taken to change from one pass to another
_PAST_ROUNDING = 5
_Verdict = tuple[int, str, LineVerdict, str]  # the statement, its slot, the verdict and the note


def find_verdicts(judged: Judged) -> dict[int, Finding]:
    """By statement."""
    found = {
        number: Finding(
            each.line, read_as(each, judged.rules.decimal_mark), LineVerdict.UNCHECKED, each.too_big
        )
        for number, each in enumerate(judged.script.statements)
        if each.value
    }
    for number, slot, verdict, note in _verdicts(judged):
        key = judged.key(slot) if (line := judged.line(slot)) and line.statement == number else ""
        found[number] = found[number]._replace(verdict=verdict, note=note, step=slot, correlation=key)
    for slot in (slot for slot in judged.wrong if slot not in judged.tainted):
        _trace_back(judged, slot, found)
    wrong = [number for number, each in found.items() if each.verdict is LineVerdict.WRONG]
    if judged.script.is_alphabetical:
        # The page's order means nothing, so the solver's decides.
        order = list(judged.outline.slots)
        wrong = sorted(wrong, key=lambda number: order.index(found[number].step))[:1]
    if wrong:
        first = min([*wrong, *_showing_sooner(judged, found, min(wrong))])
        if first not in wrong:
            found[first] = found[first]._replace(verdict=LineVerdict.WRONG, note=notes.SHOWS_FURTHER_DOWN)
        found[first] = found[first]._replace(is_first_wrong=True)
    return found


def _showing_sooner(judged: Judged, found: Mapping[int, Finding], wrong: int) -> Iterator[int]:
    """Statements that bear the slip of a wrong one, and may stand above it."""
    # Unknowns that are solved for together all bear a slip in one equation, some within their bands.
    for slot in judged.outline.together.get(found[wrong].step, ()):
        line = judged.line(slot)
        if line and abs(line.value - judged.match.expected[slot]) > _PAST_ROUNDING * line.rounding:
            yield line.statement
    if not judged.script.is_alphabetical:  # a result may come first, as when a size is found by trial
        lines = (judged.line(slot) for slot in judged.tainted if judged.outline.slots[slot].is_part)
        numbers = (line.statement for line in lines if line and line.strength > POSSIBLY)
        yield from (number for number in numbers if found[number].verdict is LineVerdict.CARRIED)


def _trace_back(judged: Judged, slot: str, found: dict[int, Finding]) -> None:
    """Find the line where a wrong step began. This moves the pointer, and no mark."""

    def blame(number: int, note: str, step: str) -> None:
        found[number] = found[number]._replace(verdict=LineVerdict.WRONG, note=note, step=step)

    line = judged.line(slot) if slot in judged.match.wrong else None
    shown_at = line.statement if line else _first_carried(judged, slot, found)
    unchecked = (number for number, each in found.items() if each.verdict is LineVerdict.UNCHECKED)
    loose = [number for number in unchecked if not judged.script.is_corrected(number)]
    if cause := next(earlier_causes(judged, slot, loose, shown_at), None):
        is_miscalculated = judged.is_miscalculated(cause.statement)
        blame(
            cause.statement, notes.ARITHMETIC if is_miscalculated else notes.BY_KIND[cause.kind], cause.slot
        )
        if line and cause.explains:
            found[line.statement] = found[line.statement]._replace(
                verdict=LineVerdict.CARRIED, note=notes.CARRIED
            )
    elif line:
        blame(_first_made(judged, slot, line, found), found[line.statement].note, slot)
        if line.statement - 1 in loose and found[line.statement - 1].line < found[line.statement].line:
            blame(line.statement, f"{found[line.statement].note} {notes.OR_JUST_ABOVE}", slot)
    elif shown_at is not None:
        blame(shown_at, notes.FROM_A_WRONG_ANSWER, slot)


def _first_made(judged: Judged, slot: str, line: Candidate, found: Mapping[int, Finding]) -> int:
    """The first statement with this line's symbol and, nearly, its error."""
    statements, error = judged.script.statements, abs(log_ratio(line.value, judged.match.expected[slot]))
    formula = statements[line.statement].formulas[:1]

    def most_change(earlier: Candidate) -> float:
        is_same_formula = formula and statements[earlier.statement].formulas[:1] == formula
        return error / 3 if is_same_formula else min(error / 3, _BETWEEN_PASSES)

    alike = (
        each.statement
        for each in judged.script.candidates[slot]
        if statements[each.statement].symbol == statements[line.statement].symbol
        and found[each.statement].verdict is not LineVerdict.RIGHT
        and abs(log_ratio(each.value, line.value)) <= most_change(each)
    )
    return min(alike, default=line.statement)


def _first_carried(judged: Judged, slot: str, found: Mapping[int, Finding]) -> int | None:
    lines = (judged.line(each) for each in judged.outline.slots if each in judged.leads_to[slot])
    numbers = [
        line.statement for line in lines if line and found[line.statement].verdict is LineVerdict.CARRIED
    ]
    return next(iter(numbers if judged.script.is_alphabetical else sorted(numbers)), None)


def _verdicts(judged: Judged) -> Iterator[_Verdict]:
    """A later verdict on a statement overrules an earlier one."""
    match, candidates = judged.match, judged.script.candidates
    for slot, own in candidates.items():
        for each in (each for each in own if each.strength > POSSIBLY):
            if (line := judged.line(slot)) and _replaces(judged, line, each):
                yield each.statement, slot, LineVerdict.REPLACED, notes.REPLACED
            elif judged.script.is_corrected(each.statement):
                continue
            elif not line and each.strength == SURELY and _is_loose_end(judged, slot, each):
                yield each.statement, slot, LineVerdict.WRONG, notes.why_wrong(judged, slot, each)
    for slot, rows in match.fitting.items():
        fitting = (candidates[slot][row] for row in rows)
        yield from (_sound(judged, slot, each) for each in fitting if each.strength > POSSIBLY)
    yield from ((number, slot, LineVerdict.RIGHT, "") for number, slot in judged.script.givens.items())
    lines = {slot: line for slot in match.taken if (line := judged.line(slot))}
    yield from (_sound(judged, slot, line) for slot, line in reversed(lines.items()))
    yield from ((lines[slot].statement, slot, LineVerdict.UNKNOWN, notes.UNKNOWN) for slot in judged.unknown)
    yield from ((lines[slot].statement, slot, LineVerdict.UNCHECKED, "") for slot in judged.excused)
    for slot in (slot for slot in reversed(judged.wrong) if slot in match.wrong):
        yield lines[slot].statement, slot, LineVerdict.WRONG, notes.why_wrong(judged, slot, lines[slot])


def _sound(judged: Judged, slot: str, line: Candidate) -> _Verdict:
    if slot in judged.tainted:
        return line.statement, slot, LineVerdict.CARRIED, notes.CARRIED
    return line.statement, slot, LineVerdict.RIGHT, ""


def _replaces(judged: Judged, line: Candidate, earlier: Candidate) -> bool:
    """An earlier pass has the same symbol, or the same with a number."""
    one, other = (judged.script.statements[each.statement].symbol for each in (line, earlier))
    steps = {name.replace("_", "") for name in judged.outline.slots}
    are_two_steps = len({one.replace("_", ""), other.replace("_", "")} & steps) == 2  # as A_1 and A_2 may be
    is_same = one.rstrip("_0123456789") == other.rstrip("_0123456789") and not are_two_steps
    is_reading = earlier.strength == SURELY and are_alike(one, other)
    return earlier.statement < line.statement and (is_same or is_reading)


def _is_loose_end(judged: Judged, slot: str, line: Candidate) -> bool:
    """In half-finished working, nothing comes after the last line to bear it out."""
    match, outline, candidates = judged.match, judged.outline, judged.script.candidates
    if slot in match.fitting or outline.leads_to[slot] & {*match.taken, *match.answered}:
        return False
    spoken_for = {candidates[other][row].statement for other, row in match.taken.items()}
    earlier = (judged.line(other) for other in match.taken if slot in outline.leads_to[other])
    if any(each and each.statement > line.statement for each in earlier) and judged.script.has_passes:
        return False
    is_free = not any(each.statement in spoken_for for each in candidates[slot])
    return slot in outline.wanted and (is_free or outline.slots[slot].kind is Kind.STEP)
