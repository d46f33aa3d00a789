"""The slots that a symbol may mean, and how surely. The values decide among them later."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.marking.working.outline import Kind, Outline, Slot
from grader.marking.working.symbols import Symbol, split_symbol, words
from grader.marking.working.values import unit_named
from grader.quantities import Unit, Unreadable, parse_unit
from grader.quantities.gauge import split_datum
from grader.quantities.systems import System, absolute, working_units
from grader.quantities.unit_parsing import read_unit

# The first is for a meaning that is tried only when something is amiss without it.
AT_A_PINCH, POSSIBLY, LIKELY, SURELY = 1, 2, 3, 4

_READING_SUBSCRIPTS = words("f film m mean avg ave av average b bulk ref prop props guess est eval")
# Such as h_f or sfg, which a student copies on the way to a mixture's state.
_SATURATED = re.compile(r"[vuhs][_{ ]*(?:fg|f|g)(?![a-z])")
_GROUPS, _USUAL_SUBSCRIPTS = words("Re Nu Ra Gz Bi Fo NTU"), words("d l h dh m avg ave mean")
_PHASES = {"liquid": words("l liq liquid"), "gas": words("v g vap vapor vapour")}
_KELVIN, _CELSIUS, _PURE = parse_unit("K"), parse_unit("°C"), parse_unit("")
_FAHRENHEIT = parse_unit("°F")


class Meaning(NamedTuple):
    slot: Slot
    strength: int
    unit: Unit  # that the number is then in


@lru_cache(maxsize=16384)
def meanings_of(outline: Outline, symbol: str, units: tuple[str, ...], is_reading: bool) -> list[Meaning]:
    symbols = split_symbol(symbol)
    in_degrees = any(unit_for(each, _KELVIN) for each in units)
    european: tuple[Symbol, ...] = ()  # ϑ is a temperature there, and θ a difference elsewhere
    if in_degrees or is_reading or any(each.subscripts & _READING_SUBSCRIPTS for each in symbols):
        european = tuple(each._replace(head="t") for each in symbols if each.head == "theta")
    strengths = {slot: _strength(outline, symbols, slot) for slot in outline.slots.values()}
    if any(each.subscripts for each in symbols) and SURELY in strengths.values():
        strengths = {slot: own if own == SURELY else min(own, POSSIBLY) for slot, own in strengths.items()}
    if outline.has_states and SURELY not in strengths.values() and _SATURATED.match(symbol):
        return []
    is_named = any(own == SURELY and slot.kind in (Kind.INPUT, Kind.STEP) for slot, own in strengths.items())
    is_ours = any(each.is_known for each in symbols) or any(strengths.values())
    meanings = []
    for slot, strength in strengths.items():
        if outline.has_states and is_named and slot.kind is Kind.STEP and not strength:
            continue  # heats, works and enthalpies share a unit, and one may be near another by chance
        typed = next(filter(None, (unit_for(text, slot.unit) for text in units)), None)
        if not typed and slot.kind is Kind.STEP and strength > POSSIBLY:
            typed = _for_one_length(units, slot.unit, outline.problem.in_units("m").text)
        if slot.kind is Kind.TEMPERATURE:
            strength = _reading_strength(symbols + european, slot, is_reading or strength == SURELY, is_named)
            strength = strength or AT_A_PINCH * in_degrees
        elif european and slot.unit.is_temperature:
            strength = min(
                _strength(outline, european, slot), POSSIBLY if slot.kind is Kind.INPUT else LIKELY
            )
            strength = strength or POSSIBLY * (slot.kind is Kind.STEP)
        elif typed and slot.unit.text and slot.kind is not Kind.INPUT:
            strength = strength or POSSIBLY
        elif not units and slot.kind is Kind.STEP:
            strength = strength or (AT_A_PINCH if is_ours else POSSIBLY)
        if units and not typed:  # a slip of the unit, or prose that looks like one
            is_plain = slot.kind is Kind.STEP and not slot.unit.is_temperature
            strength = strength - 1 if is_plain or (slot.kind is Kind.PROPERTY and strength > LIKELY) else 0
        is_far_fetched = slot.kind is Kind.PROPERTY and (is_named or slot.name not in outline.wanted)
        if slot.of_state and slot.name not in outline.wanted and strength < SURELY:
            continue  # a state has many properties, and one of them may fit by chance
        if strength > (POSSIBLY if is_far_fetched else 0):
            ways = [typed] if typed else bare_units(slot.unit, outline.problem.units)
            if slot.unit.is_gauge and not (typed and split_datum(units[0])[1]):
                ways = list(dict.fromkeys([*ways, absolute(ways[0])]))  # a line in plain kPa may be either
            meanings += [Meaning(slot, strength, each) for each in ways]
    return meanings


def _strength(outline: Outline, symbols: Sequence[Symbol], slot: Slot) -> int:
    pairs = ((typed, own) for typed in symbols for own in slot.symbols if typed.may_mean(own))
    return max((_likeness(outline, typed, own, slot) for typed, own in pairs), default=0)


def _likeness(outline: Outline, typed: Symbol, own: Symbol, slot: Slot) -> int:
    if slot.kind is Kind.PROPERTY:
        if ("s" in typed.subscripts) != ("s" in own.subscripts):  # only one of them is at the wall
            return POSSIBLY
        subscripts = typed.subscripts
        if set(_PHASES) <= {each.phase for each in outline.slots.values()}:
            subscripts -= _PHASES[slot.phase]
            if any(subscripts & other for other in _PHASES.values()):
                return POSSIBLY
        return SURELY if subscripts <= own.subscripts and typed.head == own.head else LIKELY
    is_alone = not any(
        own.may_mean(each) for o in outline.slots.values() if o is not slot for each in o.symbols
    )
    if is_alone and own.quantities & _GROUPS and (typed.subscripts ^ own.subscripts) <= _USUAL_SUBSCRIPTS:
        return SURELY
    if typed.subscripts == own.subscripts:
        if (
            slot.kind is Kind.STEP
            and not (slot.is_part or is_alone or outline.has_states)
            and any(map(str.isdigit, own.subscripts))
        ):
            return LIKELY  # students number things as they please
        return SURELY if typed.head == own.head or own.subscripts else LIKELY
    if slot.kind is Kind.INPUT:
        return 0 if slot.unit.is_temperature and not own.subscripts <= typed.subscripts else POSSIBLY
    return LIKELY


def _reading_strength(symbols: Sequence[Symbol], slot: Slot, is_reading: bool, is_named: bool) -> int:
    """`is_named` says that the symbol is that of an input or a step."""
    temperature = next((each for each in symbols if "T" in each.quantities), None)
    if temperature is None:
        return 0
    subscripts = {word for word in temperature.subscripts if not word.isdigit()}
    if any("s" in own.subscripts for own in slot.symbols):
        return LIKELY if "s" in subscripts else POSSIBLY
    if is_reading or (subscripts <= _READING_SUBSCRIPTS and not is_named):
        return SURELY
    if subscripts & _READING_SUBSCRIPTS and not subscripts & {"in", "out"}:
        return LIKELY
    return AT_A_PINCH if is_named else POSSIBLY


@lru_cache(maxsize=16384)
def unit_for(text: str, expected: Unit) -> Unit | None:
    """Most slots do not fit, and `read_unit` does not remember what it refuses."""
    try:
        return read_unit(text, expected)[0] if unit_named(text) else None
    except Unreadable:
        return None


def _for_one_length(units: Sequence[str], expected: Unit, length: str) -> Unit | None:
    """Where the problem is for each metre of a pipe, a student may work with one metre of it: W for W/m."""
    for there, back in ("*/", "/*") if "/" in expected.text else ():
        other = unit_named(f"({expected.text}){there}{length}")
        if typed := other and next(filter(None, (unit_for(text, other) for text in units)), None):
            return typed if length == "m" else unit_named(f"({typed.text}){back}{length}")
    return None


def bare_units(shown: Unit, system: System) -> list[Unit]:
    """A bare number is in the sheet's system of units: as the sheet shows it, or with a smaller prefix."""
    if system == "us":
        own = [shown, *working_units(shown), *([_FAHRENHEIT] if shown.is_temperature else [])]
        return [each for each in dict.fromkeys(own) if "Btu" not in shown.text or "lbf" not in each.text]
    if shown.is_temperature:
        return list(dict.fromkeys([_KELVIN, _CELSIUS, shown]))
    if math.isclose(shown.scale, 1):
        return [shown]
    without_kilo = unit_named(shown.text.removeprefix("k")) or shown
    kilo_for_mega = unit_named(re.sub("^M", "k", shown.text)) or shown
    ways = (shown, without_kilo, kilo_for_mega, _PURE)
    return list({(each.scale, each.offset): each for each in ways}.values())
