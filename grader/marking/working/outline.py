"""What a line of working can be about, found by running the problem's solver once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property, lru_cache
from itertools import pairwise, takewhile

import numpy as np

from grader.marking.working.influence import find_influence
from grader.marking.working.symbols import Symbol, split_symbol
from grader.problem.formula import PROPERTIES, parse_either
from grader.problem.methods import Methods
from grader.problem.problem import Problem
from grader.problem.property_table import PROPERTY_UNITS
from grader.problem.state_names import label_of
from grader.problem.state_sources import state_unit
from grader.quantities import Unit
from grader.solving.batch import Batch, Run
from grader.solving.fluid import LookUp
from grader.solving.key import find_key
from grader.thermal import Correlation


class Kind(Enum):
    INPUT = auto()
    TEMPERATURE = auto()  # at which a fluid is read
    PROPERTY = auto()
    STEP = auto()


@dataclass(frozen=True, eq=False)
class Slot:
    """One value that a student might write down."""

    name: str  # an input, a step, or a look-up's value such as air.T or air.k
    kind: Kind
    unit: Unit
    symbols: tuple[Symbol, ...]
    is_part: bool = False
    listed: Sequence[Correlation] = ()
    if_stated: Sequence[Correlation] = ()  # they suit the step, but the problem does not list them
    beyond_us: frozenset[str] = field(default_factory=frozenset)  # they suit it, but take more than it gives
    of_state: str = ""  # the property that it is, such as s1.h
    fixes_state: bool = False  # it is the p, T or x that the state is given, so a line only repeats it
    is_read_off: bool = False  # it may lie anywhere in a range, as a chart's reading does
    phase: str = ""  # of a property: liquid or gas

    @property
    def look_up(self) -> str:
        return self.name.rpartition(".")[0]

    def is_called(self, symbol: str) -> bool:
        """Whether a symbol is of its quantity, whatever the subscripts."""
        return any(typed.may_mean(own) for typed in split_symbol(symbol) for own in self.symbols)

    @cached_property
    def suited(self) -> frozenset[str]:
        return frozenset(each.name for each in (*self.listed, *self.if_stated))

    @cached_property
    def is_nusselt(self) -> bool:
        return bool(self.listed) and not self.unit.text and any("Nu" in s.quantities for s in self.symbols)


@dataclass(frozen=True, eq=False)
class Outline:
    problem: Problem
    slots: Mapping[str, Slot]  # in the solver's order
    leads_to: Mapping[str, frozenset[str]]  # at the nominal inputs: each slot itself, and all that it moves
    needs: Sequence[frozenset[str]]  # required working must show one slot of each
    iterated: frozenset[str]  # the steps that a pass of an iteration works out from its trial value
    together: Mapping[str, frozenset[str]]  # for each unknown, the others that are solved for with it

    def of_kind(self, kind: Kind) -> list[Slot]:
        return [slot for slot in self.slots.values() if slot.kind is kind]

    @cached_property
    def has_states(self) -> bool:
        return any(slot.of_state for slot in self.slots.values())

    @cached_property
    def wanted(self) -> frozenset[str]:
        """The slots that lead to an answer."""
        return frozenset(
            name for name, later in self.leads_to.items() if later & set(self.problem.numeric_parts)
        )

    @cached_property
    def coefficients(self) -> dict[str, Slot]:
        """The step that each Nusselt number is turned into. A correlation may be stated for that instead."""
        steps, found = self.of_kind(Kind.STEP), {}
        for nusselt, following in pairwise(steps):
            if nusselt.is_nusselt and following.name in self.leads_to[nusselt.name] and not following.listed:
                found[following.name] = nusselt
        return found


@lru_cache(maxsize=256)
def outline_of(problem: Problem, methods: Methods) -> Outline:
    key = find_key(Batch.of(problem, [problem.nominal], Methods()))
    own = find_key(Batch.of(problem, [problem.nominal], methods)).run
    slots = {slot.name: slot for slot in _slots(problem, methods, own)}
    with np.errstate(all="ignore"):
        moved = find_influence(key.batch, [(0, name) for name in slots])
    leads_to = {name: own & frozenset(slots) for name, own in zip(slots, moved, strict=True)}
    for slot in slots.values():  # a nudge of the temperature may not leave the table's row
        if slot.kind is Kind.PROPERTY:
            leads_to[f"{slot.look_up}.T"] |= leads_to[slot.name]
    run = key.run
    together = {name: frozenset(run.loops[name]) & run.unknowns - {name} for name in run.unknowns}
    return Outline(problem, slots, leads_to, _needs(problem, slots, run), _iterated(slots, run), together)


def _iterated(slots: Mapping[str, Slot], run: Run) -> frozenset[str]:
    """Those of a loop that stand before its unknowns, apart from what is asked for or taken from a source."""
    before = (
        name for loop in run.loops.values() for name in takewhile(lambda x: x not in run.unknowns, loop)
    )
    return frozenset(name for name in before if not (slots[name].is_part or name in run.choices))


def _symbols(*texts: str) -> tuple[Symbol, ...]:
    return tuple(dict.fromkeys(split_symbol(text)[0] for text in texts if text))


def _slots(problem: Problem, methods: Methods, run: Run) -> Iterator[Slot]:
    for name, given in problem.spec.inputs.items():
        yield Slot(name, Kind.INPUT, given.unit, _symbols(name, given.symbol, *given.also))
    for name, following in pairwise([*run.order, ""]):
        if name in run.look_ups:
            yield from _look_up_slots(problem, run.look_ups[name])
            continue
        if name in run.states:
            yield from _state_slots(problem, run, name)
            continue
        is_choice = name in run.choices and name not in problem.spec.parts
        if is_choice and problem.is_temperature(name) and following in run.look_ups:
            continue  # where to read the fluid, which the look-up's own temperature shows
        step = problem.spec.steps[name]
        listed, state = run.correlations.get(name, ((), {}))
        suited = _suited(problem, methods, name, listed)
        yield Slot(
            name,
            Kind.STEP,
            step.unit,
            _symbols(name, step.symbol, *step.also, *_state_symbols(run.aliases.get(name, ""))),
            name in problem.spec.parts,
            listed,
            [each for each in suited if each.needs <= set(state)],
            frozenset(each.name for each in suited if not each.needs <= set(state)),
            run.aliases.get(name, ""),
            is_read_off=name in run.choices and run.choices[name].kind == "value",
        )


def _state_symbols(name: str) -> list[str]:
    """For s1.h, or for nothing. Students often leave the ° off s°."""
    state, _, wanted = name.partition(".")
    spellings = {"": (), "s0": ("s_0", "s_o", "s"), "p_r": ("p_r", "Pr")}.get(wanted, (wanted,))
    return [f"{each}_{label_of(state)}" for each in spellings]


def _state_slots(problem: Problem, run: Run, name: str) -> Iterator[Slot]:
    """Each follows from the lines before it, as a step does.

    One that a step repeats, or is named after as h_2 is, belongs to that step.
    """
    state = run.states[name]
    for wanted in dict.fromkeys([*state.given, *state.properties]):
        own = f"{name}.{wanted}"
        if own not in run.aliases.values() and f"{wanted}_{label_of(name)}" not in run.steps:
            unit, symbols = state_unit(problem, state.substance, wanted), _symbols(*_state_symbols(own))
            fixes = wanted in state.given and wanted in ("p", "T", "x")
            yield Slot(own, Kind.STEP, unit, symbols, of_state=own, fixes_state=fixes)


def _look_up_slots(problem: Problem, look_up: LookUp) -> Iterator[Slot]:
    tabulated = {name for table in look_up.shelf.tables.values() for name in table.names}
    tabulated |= {"nu"} if {"mu", "rho"} <= tabulated else set()
    tabulated |= {"alpha"} if {"k", "rho", "cp"} <= tabulated else set()
    phase = "gas" if look_up.is_gas else "liquid"
    for wanted in (each for each in PROPERTIES if each == "T" or each in tabulated):
        kind = Kind.TEMPERATURE if wanted == "T" else Kind.PROPERTY
        symbols = _symbols(f"{wanted}_{look_up.name}")
        unit = problem.in_units(PROPERTY_UNITS[wanted])
        yield Slot(f"{look_up.name}.{wanted}", kind, unit, symbols, phase=phase)


def _suited(
    problem: Problem, methods: Methods, step: str, listed: Sequence[Correlation]
) -> list[Correlation]:
    """None where the problem prescribes its correlation, and none that it calls a mistake."""
    if len(listed) == 1 and not listed[0].ranges:
        return []
    formulas = (form.changes[step] for form in problem.forms if step in form.changes)
    ruled_out = {name for text in formulas for name, _ in parse_either(text).calls}
    ruled_out |= {each.name for each in listed}
    if any(each.name in methods.correlations for each in listed):
        ruled_out |= set(problem.library.correlations) - set(methods.correlations)
    homes = {situation for each in listed for situation in each.suits[:1]}
    known = problem.library.correlations.values()
    return [each for each in known if homes & set(each.suits) and each.name not in ruled_out]


def _needs(problem: Problem, slots: Mapping[str, Slot], run: Run) -> list[frozenset[str]]:
    """Where the main fluid was read, each Nusselt number, and the steps that the author marks."""
    givens = [problem.nominal[name] for name in problem.spec.inputs if problem.is_temperature(name)]
    read_at = {name: float(np.ravel(each.T)[0]) for name, each in run.look_ups.items()}
    most = max((len(each.found) for each in run.look_ups.values()), default=0)
    main = [name for name, each in run.look_ups.items() if len(each.found) >= max(most - 1, min(most, 2))]
    to_find = [name for name in main if not np.isclose(read_at[name], givens).any()]
    needs = [frozenset(f"{name}.T" for name in main)] if to_find else []
    alike: dict[float, set[str]] = {}  # one line will do for two steps that must be equal
    for name in (name for name, slot in slots.items() if slot.is_nusselt):
        alike.setdefault(float(run.steps[name][0]), set()).add(name)
    needs += map(frozenset, alike.values())
    marked = (name for name, step in problem.spec.steps.items() if step.needed)
    needs += [frozenset(own) for name in marked if (own := _slots_that_show(name, slots, run))]
    return list(dict.fromkeys(needs))


def _slots_that_show(name: str, slots: Mapping[str, Slot], run: Run) -> set[str]:
    """Any property that the solver reads will do for a state."""
    if name not in run.states:
        return {name, f"{name}.T"} & set(slots)
    read = {f"{name}.{each}" for each in run.states[name].found.keys() - run.states[name].given.keys()}
    return {slot.name for slot in slots.values() if slot.of_state in read}


def in_words(step: str) -> str:
    """A slot's name, for a sentence."""
    look_up, _, wanted = step.rpartition(".")
    if not look_up:
        return step
    fluid = look_up.replace("_", " ")
    return f"the temperature for {fluid}" if wanted == "T" else f"{wanted} of {fluid}"
