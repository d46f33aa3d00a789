"""Scripts as arrays. Each column is a trial: one student's lines, with some slots fixed to one or to none."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from grader.marking.working.outline import Slot
from grader.marking.working.script import Script
from grader.marking.working.stated_correlations import Stated
from grader.solving.batch import Batch
from grader.solving.per_student import PerStudent
from grader.solving.routes import Array

FREE, UNSHOWN = -2, -1  # a slot that takes the line that fits best; a slot that takes none
DEAD_END = -3  # as FREE, for a part whose answer the later work does not build on
# A correlation that the line only resembles must agree this many times as closely.
_AKIN = 4


@dataclass(frozen=True)
class Lines(PerStudent):
    """One slot's candidates, as rows. A student who has fewer has NaN for a value."""

    statement: Array
    value: Array
    rounding: Array
    strength: Array
    is_binding: Array
    is_computed: Array  # it shows a formula of its own, so it was not read from a chart
    is_given: Array  # it repeats an input, as a temperature to read at may
    weights: dict[str, Array]  # by correlation: 1 where the line may be by it, and NaN where not

    @classmethod
    def of(cls, slot: Slot, scripts: Sequence[Script], rulings: Mapping[str, bool], source: Slot) -> "Lines":
        """`source` is the slot whose correlation these lines may state: its own, or its Nusselt number."""
        own = [script.candidates.get(slot.name, []) for script in scripts]
        table = np.zeros((7, max(map(len, own)), len(own)))
        table[1] = np.nan
        weights: dict[str, Array] = {}
        for column, candidates in enumerate(own):
            for row, each in enumerate(candidates):
                script = scripts[column]
                flags = script.is_binding(each), script.is_computed(each), each.statement in script.givens
                table[:, row, column] = *each[:4], *flags
                for name, weight in _weights(source, each.stated or Stated(), rulings).items():
                    weights.setdefault(name, np.full(table[1].shape, np.nan))[row, column] = weight
        is_binding, is_computed, is_given = table[4:] > 0
        statement, value, rounding, strength = table[:4]
        return cls(
            statement.astype(int), value, rounding, strength, is_binding, is_computed, is_given, weights
        )

    def take(self, rows: Array) -> "Lines":
        """Less the rows that none of these students has, since each would be tried on every route."""
        most = max(1, int(self.strength[:, rows].any(axis=1).sum()))
        arrays = {name: each[:most, rows] for name, each in vars(self).items() if name != "weights"}
        return Lines(**arrays, weights={name: each[:most, rows] for name, each in self.weights.items()})


def _weights(slot: Slot, stated: Stated, rulings: Mapping[str, bool]) -> dict[str, int]:
    if not slot.listed or stated.is_miscopied or rulings.get(stated.key) is False:
        return {}
    # A solver may wrap a correlation that takes more than its step gives, under another name.
    is_wrapped = bool(stated.names & slot.beyond_us) and not stated.names & slot.suited
    listed = [each.name for each in slot.listed if stated.is_open or is_wrapped]
    return dict.fromkeys(stated.akin, _AKIN) | dict.fromkeys([*stated.names, *listed], 1)


@dataclass(frozen=True)
class Answered(PerStudent):
    """A part's final answers. `value` is NaN where there is none, or none that later parts may build on."""

    value: Array
    rounding: Array
    is_valid: Array  # by final answers alone


@dataclass(frozen=True)
class Trials(PerStudent):
    batch: Batch
    lines: dict[str, Lines]
    answers: dict[str, Answered]
    bands: dict[str, Array]  # round each slot's key: a share of it or, for a temperature, kelvin
    fixed: dict[str, Array]  # the row of `lines` that each slot must take, or FREE, UNSHOWN or DEAD_END

    def take(self, rows: Array) -> "Trials":
        return replace(super().take(rows), batch=self.batch.take(rows))
