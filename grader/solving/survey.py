"""Every route through a problem for a batch of students, with the bands round them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Self

import numpy as np

from grader.problem.methods import Methods
from grader.problem.problem import Problem, Variant
from grader.solving.bands import Spread, find_spreads, rounding_of
from grader.solving.batch import Batch, Columns
from grader.solving.key import Key, find_key
from grader.solving.own_source import with_nearest_source
from grader.solving.per_student import PerStudent
from grader.solving.routes import Array, Choice, Picks
from grader.solving.running import run_all_routes, run_one_route


@dataclass(frozen=True)
class Survey(PerStudent):
    batch: Batch
    choices: Mapping[str, Choice]
    values: Columns  # each numeric part over all routes, in the order in which they are computed
    valid: Array  # over the discrete choices: the routes that stay inside every table and range
    key_picks: Picks
    key: Columns  # each numeric part's valid key, even in the survey of a mistake
    rounding: Columns
    spreads: Mapping[str, Spread]
    moved: Columns = field(default_factory=dict)  # where a mistake moves each part by more than its band
    mistaken_key: Columns = field(default_factory=dict)  # what it makes of each part on the key's route

    @classmethod
    def of(cls, key: Key) -> Self:
        parts = key.batch.problem.numeric_parts
        values = {name: key.run.steps[name] for name in key.run.order if name in parts}
        survey = cls(key.batch, {}, {}, np.array(True), key.run.taken, values, {}, {})._run(key.batch)
        finite = (np.isfinite(v).any(survey.windows_in(v), keepdims=True) for v in survey.values.values())
        return replace(survey, valid=reduce(np.logical_and, finite, np.array([True]))).with_own_bands()

    def with_mistake(self, changes: Mapping[str, str]) -> Self:
        """The same routes with one form of a mistake. They keep the valid bands until `with_own_bands`."""
        return self.departing(replace(self.batch, changes=changes))

    def departing(self, batch: Batch) -> Self:
        """The same routes for this survey's batch, given a mistake to make."""
        batch = replace(batch, valid_means=self.batch.means)
        run = run_one_route(batch, self.key_picks, searching=True)
        made = with_the_keys_signs(batch.problem, run.steps, self.key)
        made = {part: batch.per_student(each) for part, each in made.items()}
        moved = {part: ~(np.abs(made[part] - x) <= self.spreads[part].band) for part, x in self.key.items()}
        # A student who makes it finds another mean. That only places a window's end, so one pass will do.
        means = {name: np.where(np.isfinite(own), own, batch.means[name]) for name, own in run.means.items()}
        mistaken = self._run(replace(batch, means=means))
        values = with_the_keys_signs(batch.problem, mistaken.values, self.key)
        return replace(mistaken, values=values, moved=moved, mistaken_key=made)

    def with_pins(self, pins: Columns, doubt: Columns | None = None) -> Self:
        """The same routes, solved on from the students' own answers. `doubt` adds to their rounding."""
        pinned = self._run(replace(self.batch, pins=pins))
        wider = {part: pinned.rounding[part] + np.abs(more) for part, more in (doubt or {}).items()}
        levels = (part for part in pins if self.spreads[part].is_level)
        misfits = (np.abs(self.values[part] - pins[part]) / self.spreads[part].band for part in levels)
        picks = with_nearest_source(self.key_picks, self.choices, misfits)
        return replace(pinned, rounding={**pinned.rounding, **wider}, key_picks=picks).with_own_bands()

    def with_own_bands(self) -> Self:
        return replace(self, spreads=find_spreads(self.batch, self.key_picks, self.rounding))

    def _run(self, batch: Batch) -> Self:
        grid = run_all_routes(batch)
        values, rounding = {part: grid.steps[part] for part in self.key}, rounding_of(batch, grid)
        return replace(self, batch=batch, choices=grid.choices, values=values, rounding=rounding)

    def take(self, rows: Array) -> Self:
        return self if np.array_equal(rows, np.arange(self.batch.size)) else super().take(rows)

    def windows_in(self, value: Array) -> tuple[int, ...]:
        """The axes of the continuous choices that a value depends on, first declared first."""
        return tuple(each.axis for each in self.choices.values() if each.is_window and each.affects(value))

    def bearing_on(self, part: str) -> list[Choice]:
        """The choices that a part depends on, even a correlation that has no rival."""
        return [
            choice
            for name, choice in self.choices.items()
            if choice.affects(self.values[part])
            or (choice.kind == "correlation" and self.spreads[part].effect(name).any())
        ]

    def extremes(self, part: str) -> tuple[Array, Array]:
        """A part's lowest and highest value on each valid discrete route; NaN on the others."""
        value = self.values[part]
        windows = self.windows_in(value)
        low = np.fmin.reduce(value, axis=windows, keepdims=True)
        high = np.fmax.reduce(value, axis=windows, keepdims=True)
        return np.where(self.valid, low, np.nan), np.where(self.valid, high, np.nan)

    def span(self, part: str) -> tuple[Array, Array]:
        """For each student, a part's lowest and highest value over the valid routes."""
        low, high = (each.reshape(-1, self.batch.size) for each in self.extremes(part))
        return np.fmin.reduce(low), np.fmax.reduce(high)


def with_the_keys_signs(problem: Problem, values: Columns, keys: Columns) -> Columns:
    """A mistake may turn round a part that takes either sign, and its answers do not show that."""
    return {
        part: np.copysign(values[part], key) if problem.spec.parts[part].magnitude else values[part]
        for part, key in keys.items()
    }


def survey_of(problem: Problem, variants: Sequence[Variant], methods: Methods) -> Survey:
    """Raises InputError, with the reason, if a variant leaves no valid route."""
    key = find_key(Batch.of(problem, variants, methods))
    key.refuse_unusable()
    return Survey.of(key)
