"""How far a line may be from what the student's earlier values give, derived as in solving/bands.py."""

from dataclasses import replace

import numpy as np

from grader.marking.working.meanings import LIKELY
from grader.marking.working.outline import Kind, Outline
from grader.marking.working.trials import DEAD_END
from grader.marking.working.walk import AS_PRINTED, Walk, pinned_inputs
from grader.problem.formula import PROPERTIES
from grader.solving.bands import Nudges, band_of
from grader.solving.batch import Batch, Columns, Run
from grader.solving.fluid import TEMPERATURE_ROUNDING, Shelf
from grader.solving.follower import FitError
from grader.solving.routes import Array, Picks
from grader.solving.running import run_one_route
from grader.thermal import Number

# Between two lines a student also rounds values that the solver does not name.
_UNNAMED_ROUNDING = 0.012
# Each is 1 in a book that agrees with itself. Where it is not, it matters which properties a student used.
_IDENTITIES = (
    {"nu": 1, "rho": 1, "mu": -1},
    {"Pr": 1, "alpha": 1, "nu": -1},
    {"Pr": 1, "k": 1, "mu": -1, "cp": -1},
)


class _Bands(Nudges):
    """Nudges a student's own values by their doubt, and the others as they would be rounded."""

    follows_students = True

    reads_whole_states = True

    def __init__(
        self, outline: Outline, batch: Batch, rounding: Columns, pins: Columns, doubts: Columns
    ) -> None:
        super().__init__(batch, rounding)
        self._outline, self._batch, self._pins, self._doubts = outline, batch, pins, doubts
        self.bands: dict[str, Array] = {}
        self.expected: dict[str, Number] = {}
        self.unshown_doubt: Number = 0.0  # the share that a property which no line shows may be off

    def window(self, run: Run, name: str, shelf: Shelf, low: Number, high: Number) -> tuple[Number, Number]:
        self.expected[f"{name}.T"] = np.atleast_2d(np.add(low, high) / 2)[0]
        pin = self._pins.get(f"{name}.T", np.array(np.nan))
        return np.where(np.isnan(pin), low, pin), np.where(np.isnan(pin), high, pin)

    def value(self, run: Run, name: str, computed: Array, error: FitError) -> Array:
        slot = self._outline.slots.get(name)
        if slot is None or slot.kind is Kind.TEMPERATURE:
            return super().value(run, name, computed, error)
        rows = np.broadcast_to(computed, (len(self._rounding) + 1, self._batch.size))
        self.expected[name] = rows[0]
        effects = np.nan_to_num(np.abs(rows[1:] - rows[0]), posinf=0)
        if slot.kind is Kind.PROPERTY:
            fit = np.fmax(error(), 0) if error else 0
            self.bands[name] = AS_PRINTED + np.broadcast_to(fit, rows.shape)[0]
            own = super().value(run, name, computed, lambda: np.fmax(fit, self.unshown_doubt))
        elif error:  # a state's property, where nothing unnamed is rounded
            size = 1 if slot.unit.is_temperature else np.abs(rows[0])
            spread = band_of(effects) / size + np.broadcast_to(error(), rows.shape)[0]
            self.bands[name] = np.nan_to_num(spread, posinf=0)
            own = super().value(run, name, computed, error)
        elif slot.unit.is_temperature:
            self.bands[name] = band_of(effects) + _UNNAMED_ROUNDING * self._change(name, rows[0])
            own = super().value(run, name, computed, error)
        else:
            self.bands[name] = np.nan_to_num(band_of(effects) / np.abs(rows[0]), posinf=0) + _UNNAMED_ROUNDING
            own = super().value(run, name, computed, error)
        if name not in self._pins or name not in self._rows:
            return own
        doubt = 0 if slot.fixes_state else self._doubts[name]  # x = 1 is not a rounded 0.97
        return np.where(np.isnan(self._pins[name]), own, self._pins[name] + self._rows[name] * doubt)

    def _change(self, name: str, value: Array) -> Array:
        """A temperature is found as a change from another."""
        problem = self._batch.problem
        if name in problem.numeric_parts:
            return np.asarray(np.nan_to_num(np.abs(value - self._batch.reference(name))))
        givens = [values for each, values in self._batch.inputs.items() if problem.is_temperature(each)]
        return np.asarray(np.nan_to_num(np.abs(value - np.array(givens or [value])).min(axis=0)))


def key_bands(outline: Outline, batch: Batch, picks: Picks, rounding: Columns) -> dict[str, Array]:
    """With nothing shown: all the rounding on the way to each slot."""
    found = _Bands(outline, batch, rounding, {}, {})
    run_one_route(batch, picks, found, searching=True)
    bands, slack = {}, batch.methods.property_slack
    for name, slot in outline.slots.items():
        band = found.bands.get(
            name, np.array(TEMPERATURE_ROUNDING if slot.unit.is_temperature else AS_PRINTED)
        )
        # A step such as ν at the given pressure is as good as the student's table.
        is_property = slot.kind is Kind.PROPERTY or (
            name in PROPERTIES and bool(outline.of_kind(Kind.PROPERTY))
        )
        bands[name] = batch.per_student(
            np.fmax(band, slack) if is_property and slot.kind is not Kind.INPUT else band
        )
    return bands


def own_bands(walk: Walk, picks: Picks, rounding: Columns) -> tuple[dict[str, Array], Columns]:
    """On from the student's own values: the bands, and what each slot should be on the key's route.

    These bands are wider than the key's after coarse rounding, or with another table.
    """
    batch, slack = walk.trials.batch, walk.trials.batch.methods.property_slack
    doubts = dict(walk.doubts)
    for slot in (slot for slot in walk.outline.of_kind(Kind.PROPERTY) if slot.name in walk.pins):
        for identity in _IDENTITIES:
            names = {f"{slot.look_up}.{each}": power for each, power in identity.items()}
            if slot.name in names and set(names) <= set(walk.pins):
                product = np.prod([walk.pins[name] ** power for name, power in names.items()], axis=0)
                misfit = np.where(np.abs(product - 1) <= 2 * slack, np.abs(product - 1), 0)
                doubts[slot.name] = np.fmax(doubts[slot.name], misfit * np.abs(walk.pins[slot.name]) / 2)
    pins = {
        name: np.where(walk.trials.fixed[name] == DEAD_END, np.nan, pin) for name, pin in walk.pins.items()
    }
    found = _Bands(walk.outline, batch, rounding, pins, doubts)
    found.unshown_doubt = np.where(_has_another_table(walk), slack * 2 / 3, 0)
    run = run_one_route(replace(batch, inputs=pinned_inputs(walk)), picks, found, searching=True)
    walk.allow_own_means({name: np.atleast_2d(mean)[0] for name, mean in run.means.items()})
    expected = {**found.expected, **batch.inputs}
    steps = (slot.name for slot in walk.outline.of_kind(Kind.STEP) if slot.name not in PROPERTIES)
    bands = {name: batch.per_student(found.bands[name]) for name in steps}
    return bands, {name: batch.per_student(expected.get(name, np.nan)) for name in walk.outline.slots}


def _has_another_table(walk: Walk) -> Array:
    """Where a property is near a listed book's, and its line is no step, nor any property as printed."""
    slack, found = walk.trials.batch.methods.property_slack, np.zeros(walk.trials.batch.size, bool)
    explained, near = [], []
    for name, lines in walk.trials.lines.items():
        if walk.outline.slots[name].kind is not Kind.PROPERTY:
            explained.append(walk.used[name])
            continue
        off = (walk.gaps[name] - lines.rounding) / np.abs(lines.value)
        explained += list(np.where((off <= AS_PRINTED) & (lines.strength >= LIKELY), lines.statement, -1))
        own = np.take_along_axis(off, walk.taken[name][None], axis=0)[0]
        near.append(np.where((own > AS_PRINTED) & (own <= slack), walk.used[name], -1))
    for statement in near:
        found |= (statement >= 0) & ~np.any([statement == each for each in explained], axis=0)
    return found
