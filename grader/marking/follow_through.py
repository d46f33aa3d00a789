"""Solving on from a student's own answers, and keeping that from being gamed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from grader.marking.part_limits import is_beyond, limit_values
from grader.marking.targets import Target
from grader.solving.bands import Spread, find_spreads
from grader.solving.routes import Array
from grader.solving.survey import Survey

# A slip of a unit prefix is honest work gone wrong; a value further off than this is no attempt at all.
_MOST_TIMES_OFF = 1e4
# A value this much nearer to a physical limit than the key is might as well be on it.
_ON_THE_LIMIT = 0.02
# A later part is trivial once it hangs on an earlier answer this much less than it should.
_TRIVIAL = 0.1
# It is trivial too once rounding alone is this share of it: a tiny h leaves the outlet at about the inlet.
_VAGUE = 0.15


def is_possible(survey: Survey, part: str, target: Target) -> Array:
    """Where an answer could be true: not zero, of the right sign, and inside the part's limits."""
    key = survey.key[part]
    times = (target.value - target.reference) / (key - target.reference)
    possible: Array = (times > 1 / _MOST_TIMES_OFF) & (times < _MOST_TIMES_OFF)
    for limit in limit_values(survey, part):
        possible &= np.isnan(limit) | ((target.value - limit) / (key - limit) > _ON_THE_LIMIT)
    # The key itself may be that near a limit, in a very long tube.
    possible |= np.abs(target.value - key) <= survey.spreads[part].band
    return np.asarray(possible & ~is_beyond(survey, part, target))


def is_on_a_limit(survey: Survey, part: str, target: Target) -> Array:
    """As an outlet is that is as hot as the wall, or as the inlet. It takes no work to write that."""
    key, limits = survey.key[part], limit_values(survey, part)
    zeros = [target.reference] if survey.batch.problem.is_temperature(part) else []
    shares = [np.abs((target.value - limit) / (key - limit)) for limit in (*limits, *zeros)]
    return np.asarray(np.any([target.value == 0, *(share <= _ON_THE_LIMIT for share in shares)], axis=0))


@dataclass(frozen=True)
class FollowThrough:
    pinned: Survey
    may_follow: Mapping[str, Array]
    builds_on: Mapping[str, Mapping[str, Array]]  # part -> earlier part -> where that answer is used directly

    @classmethod
    def of(cls, survey: Survey, targets: Mapping[str, Target]) -> "FollowThrough":
        possible = {part: is_possible(survey, part, target) for part, target in targets.items()}
        # Whoever types 303 K may have worked on from 30 °C, or from 29.85 °C.
        doubt = {part: np.where(target.below > 0, target.shift / 2, 0) for part, target in targets.items()}
        pins = {part: np.where(possible[part], targets[part].value + doubt[part], np.nan) for part in targets}
        pinned = survey.with_pins(pins, doubt)
        # The same parts pinned at their keys show how each should hang on the ones before it.
        keys = {part: np.where(possible[part], survey.key[part], np.nan) for part in targets}
        expected = find_spreads(replace(survey.batch, pins=keys), survey.key_picks, pinned.rounding)

        def elasticity(spread: Spread, earlier: str, pin: Array) -> Array:
            """The share by which a part moves, for a unit share in an earlier one."""
            nudge = pinned.rounding[earlier]
            if survey.batch.problem.unit(earlier).is_temperature:
                nudge = nudge / np.abs(pin - targets[earlier].reference)
            return np.nan_to_num(spread.effect(earlier) / spread.size / nudge, posinf=0)

        may_follow, builds_on = {}, {}
        for number, part in enumerate(targets):
            uses, trivial = {}, np.zeros(survey.batch.size, bool)
            for earlier in list(targets)[:number]:
                due = elasticity(expected[part], earlier, keys[earlier])
                uses[earlier] = possible[earlier] & (due > 1e-6)
                found = elasticity(pinned.spreads[part], earlier, pins[earlier])
                trivial |= uses[earlier] & (found < _TRIVIAL * due)
            own, usual = (each.band / each.size for each in (pinned.spreads[part], expected[part]))
            trivial |= own > np.fmax(_VAGUE, 3 * usual)
            builds_on[part] = uses
            may_follow[part] = possible[part] & ~trivial & np.any(list(uses.values()), axis=0)
        return cls(pinned, may_follow, builds_on)

    def right(self, direct: Mapping[str, Array], follows: Mapping[str, Array]) -> dict[str, Array]:
        """Where a part fits the route, or follows from answers that do, as the student rounded them."""
        right: dict[str, Array] = {}
        for part, uses in self.builds_on.items():
            sound = np.all([right[earlier] | ~used for earlier, used in uses.items()], axis=0)
            right[part] = direct[part] | (follows[part] & sound)
        return right
