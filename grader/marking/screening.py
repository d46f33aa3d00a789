"""A cheap first look at which mistakes students' answers could show."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.marking.accounts import Account
from grader.marking.targets import COARSE_ROUNDING, Target, Targets
from grader.solving.batch import Batch, Columns, changed_by, residual_by
from grader.solving.per_student import take_rows
from grader.solving.routes import Array
from grader.solving.running import run_one_route
from grader.solving.survey import Survey, with_the_keys_signs
from grader.thermal import Number

# Up to this many rows, a run of a solver costs little more than it does for one.
_FEW_ROWS = 200
# Where the routes spread over this share of a slip's size, later answers that stray do not rule it out.
_NARROW = 0.1


def touched_parts(mistaken: Survey, targets: Targets) -> Columns:
    return {part: mistaken.moved[part] & target.answered for part, target in targets.items()}


def could_show(mistaken: Survey, valid: Account) -> Array:
    """Where every answer is near the mistake's values, up to the first that it touches."""
    shown, so_far = np.zeros(mistaken.batch.size, bool), np.ones(mistaken.batch.size, bool)
    for part, touched in touched_parts(mistaken, valid.targets).items():
        target = valid.targets[part]
        in_doubt = so_far & (touched | (target.answered & ~valid.right[part]))
        if in_doubt.any():
            so_far &= ~in_doubt | _is_near(mistaken, part, target)
        shown |= so_far & touched
        so_far &= ~touched
    return shown


def _is_near(mistaken: Survey, part: str, target: Target) -> Array:
    """With room for a band thrice the valid one."""
    low, high = mistaken.span(part)
    least, most = target.accepted(mistaken.spreads[part])
    room = most - least
    if mistaken.batch.problem.is_temperature(part):  # it is rounded as coarsely, however small its change
        room = np.maximum(room, mistaken.spreads[part].band)
    return np.asarray((low <= most + room) & (least - room <= high))


def forms_worth_trying(survey: Survey, valid: Account, forms: Sequence[Mapping[str, str]]) -> list[int]:
    """Their indices. For a few students, as on the web, one run looks at every form side by side."""
    size = survey.batch.size
    if not 0 < size * len(forms) <= _FEW_ROWS:
        return list(range(len(forms)))
    rows = np.tile(np.arange(size), len(forms))
    tiled = survey.take(rows)
    mistaken = tiled.departing(_SideBySide(**vars(tiled.batch), forms=forms))
    shown = could_show(mistaken, valid.take(rows))
    return np.flatnonzero(shown.reshape(len(forms), size).any(axis=1)).tolist()


def near_the_keys(survey: Survey, valid: Account, forms: Sequence[Mapping[str, str]], among: Array) -> Array:
    """By form and student: whether the answers are near what it makes of the key.

    One run along the key's route looks at them all. It suits forms that keep the correlations, since their
    routes spread much as the valid ones do.
    """
    near = np.zeros((len(forms), survey.batch.size), bool)
    if not forms:
        return near
    students = np.flatnonzero(among)
    rows = np.tile(students, len(forms))
    batch = _SideBySide(**vars(survey.batch.take(rows)), forms=forms)
    run = run_one_route(batch, take_rows(survey.key_picks, rows), searching=True)
    steps = with_the_keys_signs(batch.problem, run.steps, take_rows(survey.key, rows))
    all_near, is_moved, is_telling = np.ones(len(rows), bool), np.zeros(len(rows), bool), False
    for part, target in valid.targets.items():
        low, high = survey.span(part)
        spread, zero, answered = survey.spreads[part], target.reference, target.answered[rows]
        band, width = spread.band[rows], ((high - low + 2 * spread.band) / spread.size)[rows]
        value, key = (target.value - zero)[rows], (survey.key[part] - zero)[rows]
        slipped = steps[part] - zero[rows]
        distance = np.nan_to_num(np.abs(np.log(slipped / key)))
        # The larger the slip, the further its routes may drift apart.
        room = width * (1 + distance / 2) + 2 * COARSE_ROUNDING
        is_near = (np.abs(np.log(value / slipped)) <= room) | (np.abs(value - slipped) <= band)
        touched = answered & ~(np.abs(slipped - key) <= band)
        all_near &= is_near | ~answered | (valid.right[part][rows] & ~touched)
        is_telling = is_telling | (all_near & touched & (width < _NARROW * distance))
        is_moved |= touched
    shown = (all_near & is_moved) | is_telling
    near[:, students] = shown.reshape(len(forms), -1)
    return near


@dataclass(frozen=True)
class _SideBySide(Batch):
    """Each form on a block of rows of its own. Steps gain axes from other forms, so it cannot be fitted."""

    forms: Sequence[Mapping[str, str]] = ()

    @property
    def departs(self) -> bool:
        return True

    def changed(self, name: str, value: Number, scope: Mapping[str, Any]) -> Number:
        return self._by_block(name, value, lambda formula: changed_by(formula, name, value, scope))

    def residual(self, unknown: str, right: Number, scope: Mapping[str, Any]) -> Number:
        return self._by_block(unknown, right, lambda formula: residual_by(formula, right, scope))

    def _by_block(self, name: str, value: Number, change: Callable[[str], Number]) -> Number:
        for number, changes in enumerate(self.forms):
            if name in changes:
                block = np.arange(self.size) * len(self.forms) // self.size == number
                value = np.where(block, change(changes[name]), value)
        return value
