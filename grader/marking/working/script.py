"""One student's working, with every slot that each statement might fill. This knows nothing of the key."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.marking.targets import COARSE_ROUNDING, shortcut_in
from grader.marking.working.meanings import AT_A_PINCH, LIKELY, SURELY, Meaning, meanings_of
from grader.marking.working.outline import Kind, Outline, Slot
from grader.marking.working.plain_text import lines_of, plain_line
from grader.marking.working.stated_correlations import Page, Stated
from grader.marking.working.statements import Statement, read_statements
from grader.marking.working.values import Value
from grader.problem.problem import Variant
from grader.solving.fluid import TEMPERATURE_ROUNDING

# Converting a given to another unit, at three figures, moves it by up to this share.
_CONVERSION = 0.006
_SAYS_WHERE_READ = re.compile(r"(?i)\b(film|mean|bulk|average|propert\w+)\b[^,;.]*$")
# More than a definition such as q/q_max, which may stand beside a reading.
_COMPUTES = re.compile(r"\^|√|(?:exp|tanh|cos|sin|ln|log|sqrt|erfc?|\b[IJK]_?[01]) ?[(\[]|\b1 ?[-+] ?\w")
_SAYS_CHART = re.compile(r"(?i)chart|graph|diagram|plot|curve|\bfig|heisler|gr(?:ö|oe?)ber|\bread")

_SMALL = re.compile(r"[ar](?![A-Za-z])")


class Candidate(NamedTuple):
    """A statement, taken as a slot's value."""

    statement: int
    value: float  # SI
    rounding: float  # how far the student's own figure may be from it
    strength: int
    stated: Stated | None = None  # for a correlation's step, and the coefficient that follows it


@dataclass(frozen=True)
class Script:
    statements: Sequence[Statement]
    candidates: dict[str, list[Candidate]]  # by slot
    givens: dict[int, str]  # the statements that only repeat an input, rightly

    @cached_property
    def has_passes(self) -> bool:
        """Whether it gives one symbol two temperatures to read at, as an iteration does."""
        readings = (each for slot, own in self.candidates.items() if slot.endswith(".T") for each in own)
        lines = (self.statements[each.statement] for each in readings if each.strength >= LIKELY)
        given = {(each.symbol.rstrip("_0123456789"), each.value.number) for each in lines if each.value}
        return len(given) > len({symbol for symbol, _ in given})

    @cached_property
    def is_alphabetical(self) -> bool:
        """As EES prints its solution. The order then says nothing of what came first."""
        initials = [each.symbol[0].lower() for each in self.statements if each.value]
        return len(initials) > 3 and initials == sorted(initials)

    def is_corrected(self, statement: int) -> bool:
        """Whether the very next statement gives its symbol a value again."""
        following = next((each for each in self.statements[statement + 1 :] if each.value), None)
        return bool(following and following.symbol == self.statements[statement].symbol)

    def is_binding(self, line: Candidate) -> bool:
        """Whether later lines must go on from this one, if it fits."""
        return not self.has_passes and (line.strength == SURELY or bool(line.stated and line.stated.is_here))

    def is_computed(self, line: Candidate) -> bool:
        """Whether it shows a formula, and speaks of no chart."""
        own = self.statements[line.statement]
        words = f"{own.label} {' '.join(own.formulas)} {own.value.remark if own.value else ''}"
        return any(map(_COMPUTES.search, own.formulas)) and not _SAYS_CHART.search(words)

    def before(self, statement: int) -> "Script":
        earlier = {slot: [c for c in own if c.statement < statement] for slot, own in self.candidates.items()}
        return replace(self, candidates={slot: own for slot, own in earlier.items() if own})


def read_script(outline: Outline, working: str, variant: Variant, decimal_mark: str) -> Script:
    lines = [plain_line(line, decimal_mark) for line in lines_of(working)]
    statements = [_with_value(outline, each, variant) for each in read_statements(lines, decimal_mark)]
    page, script = Page(outline.problem, variant, lines, statements, decimal_mark), Script(statements, {}, {})
    uses_capitals = any(each.symbol[0].isupper() for each in statements)
    for number, statement in enumerate(statements):
        if (value := statement.value) is None:
            continue
        is_reading = statement.is_reading or bool(_SAYS_WHERE_READ.search(statement.label))
        meanings = meanings_of(outline, statement.symbol, value.units, is_reading)
        if uses_capitals and not value.units and _SMALL.match(statement.symbol):  # a bare r is no resistance
            meanings = [each for each in meanings if each.slot.name[0] != statement.symbol[0].upper()]
        found = [(each.slot, _candidate(number, value, each)) for each in meanings]
        found += [
            (slot, each._replace(value=-each.value))
            for slot, each in found
            if _has_either_sign(outline, slot)
        ]
        if given := _given(found, variant, _is_cut_short(value)):
            script.givens[number] = given
            found = [(slot, each) for slot, each in found if slot.kind is Kind.TEMPERATURE]
        for slot, each in found:
            if slot.is_read_off and not slot.is_part and script.is_computed(each):
                continue
            nusselt = outline.coefficients.get(slot.name, slot)
            if nusselt.listed and each.strength > AT_A_PINCH and slot.is_called(statement.symbol):
                each = each._replace(stated=page.stated(number, nusselt.listed, nusselt.suited))
            elif slot.is_nusselt and _is_nusselt_in_small_letters(statement):
                stated = page.stated(number, slot.listed, slot.suited)
                each = each._replace(stated=stated) if stated.is_here and stated.names else each
            script.candidates.setdefault(slot.name, []).append(each)
    return script


def _is_nusselt_in_small_letters(statement: Statement) -> bool:
    """Whether it may be, as typed on a phone: no viscosity in SI is so large."""
    return statement.symbol.startswith("nu") and bool(statement.value and statement.value.number > 0.01)


def _has_either_sign(outline: Outline, slot: Slot) -> bool:
    """As a force has, which one student finds on the fluid and another on the wall."""
    return slot.is_part and outline.problem.spec.parts[slot.name].magnitude


def _given(found: Sequence[tuple[Slot, Candidate]], variant: Variant, is_cut_short: bool) -> str | None:
    """The input that a statement repeats, unless its symbol is surely that of a step."""
    is_step = any(slot.kind is Kind.STEP and each.strength == SURELY for slot, each in found)
    repeated = ((slot, each) for slot, each in found if _is_given(slot, each, variant, is_cut_short))
    return next((slot.name for slot, each in repeated if each.strength == SURELY or not is_step), None)


def _is_given(slot: Slot, line: Candidate, variant: Variant, is_cut_short: bool) -> bool:
    if slot.kind is not Kind.INPUT:
        return False
    gap = abs(line.value - variant[slot.name])
    if slot.unit.is_temperature:
        return gap <= min(line.rounding, TEMPERATURE_ROUNDING)
    return gap <= max(_CONVERSION * abs(line.value), line.rounding * is_cut_short)


def _with_value(outline: Outline, statement: Statement, variant: Variant) -> Statement:
    """In "properties at T_in", the temperature is the sheet's."""
    if statement.value is None and statement.is_reading:
        for slot, strength, _ in meanings_of(outline, statement.symbol, ("K",), False):
            if slot.kind is Kind.INPUT and strength == SURELY:
                return replace(statement, value=Value(variant[slot.name], 0.01, ("K",), ""))
    return statement


def _is_cut_short(value: Value) -> bool:
    """MATLAB prints 0.001257 as 0.0013, and goes on with every figure."""
    return not value.units and 1e-3 <= value.number < 1e-2 and math.isclose(value.last_place, 1e-4)


def _candidate(number: int, value: Value, meaning: Meaning) -> Candidate:
    slot, strength, unit = meaning
    si, half_place = unit.to_si(value.number), value.last_place * unit.scale / 2
    if not slot.unit.is_temperature and _is_cut_short(value):
        return Candidate(number, si, half_place, strength)
    if not slot.unit.is_temperature:
        return Candidate(number, si, min(half_place, COARSE_ROUNDING * abs(si)), strength)
    return Candidate(number, si, min(half_place, TEMPERATURE_ROUNDING) + abs(shortcut_in(unit)), strength)
