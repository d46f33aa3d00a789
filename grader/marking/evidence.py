"""Whether answers that fit a mistake are evidence of it, or could well have landed there by chance."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Self

import numpy as np

from grader.marking.accounts import Account, count, first_touched
from grader.marking.follow_through import is_on_a_limit
from grader.quantities import Unit
from grader.solving.batch import Columns
from grader.solving.routes import Array
from grader.solving.survey import Survey

# Up to this chance a whole fit speaks for itself. Past it, it must be close.
_UNLIKELY = 0.1
# Up to this chance a close fit names a common slip; or up to twice it, where right answers narrow the routes.
_AGAINST_THE_ODDS = 0.3
# Up to this chance it counts even beside later answers that nothing explains.
_REMOTE = 0.02
# In squared bands: answers that only just reach a mistake's bands are likelier to be chance.
_LOOSEST = 1.0
_CLOSE = 0.4
_EXACTLY = 0.002  # in powers of ten


@dataclass(frozen=True)
class Evidence:
    """For one form of a mistake, over the students."""

    account: Account
    without: Account  # the valid route's
    touched: Columns
    telling: Array  # how many answers it moves and explains, apart from any that are lost in rounding
    is_distinct: Array  # one of those is not out by a round factor
    needs_no_work: Array  # the first that it moves is on a physical limit, and the rest are vague
    chance: Array  # roughly, that some other slip would have landed on them
    has_chart: bool  # a reading may lie anywhere in its allowance, so a loose fit says nothing

    @classmethod
    def of(
        cls, mistaken: Survey, account: Account, without: Account, touched: Columns, vague: Collection[str]
    ) -> Self:
        """Slips come in all sizes, so one lands on a mistake's routes by their width over their distance
        from the key. An answer that only follows from an earlier one is no fresh coincidence.
        """
        telling, distinct, on_a_limit, shares, fresh = {}, {}, {}, [], []
        first = first_touched(touched)
        for part, target in account.targets.items():
            value, key = target.value - target.reference, mistaken.key[part] - target.reference
            least, most = target.accepted(mistaken.spreads[part])
            width = _covered(mistaken, part, target.reference, (most - least) / np.abs(value))
            distance = np.where(value * key > 0, np.abs(np.log(value / key)), 1)
            telling[part] = touched[part] & account.right[part] & (most - least < np.abs(value))
            on_a_limit[part] = first[part] & is_on_a_limit(mistaken, part, target)
            factor = (mistaken.mistaken_key[part] - target.reference) / key
            distinct[part] = telling[part] & ~_is_round(factor, mistaken.batch.problem.unit(part))
            shares.append(np.where(telling[part], np.fmin(width / distance, 1), 1))
            fresh.append(np.where(without.right[part] | without.fit.follows[part], 1, shares[-1]))
        chance = np.minimum(np.min(shares, axis=0), np.prod(fresh, axis=0))
        is_worked = count({part: each & (part not in vague) for part, each in telling.items()}) > 0
        needs_no_work = (count(on_a_limit) > 0) & ~is_worked
        has_chart = any(choice.kind == "value" for choice in mistaken.choices.values())
        is_distinct = count(distinct) > 0
        return cls(account, without, touched, count(telling), is_distinct, needs_no_work, chance, has_chart)

    @property
    def fits(self) -> Array:
        """Enough to say that the first answer it moves would follow from it."""
        return np.asarray(self._fits_so_far & (self._is_borne_out | (self.chance <= _REMOTE)))

    @property
    def names_a_listed_mistake(self) -> Array:
        """Its author expects it, so a close fit is enough even where chance could give one."""
        is_no_chance = self._speaks_for_itself | self._is_within(_CLOSE) | self.has_chart
        return np.asarray(self._fits_so_far & self._is_borne_out & is_no_chance)

    @property
    def names_a_common_slip(self) -> Array:
        """There are dozens of these, so an answer that is handed in alone is never enough."""
        account, is_close = self.account, self._is_within(_CLOSE)
        mends_two = is_close & (self.without.errors - account.errors >= 2)
        is_telling = (self.telling >= 2) | mends_two | (self.is_distinct & (account.answered >= 2))
        most = _AGAINST_THE_ODDS * np.where(count(self.without.right) >= 2, 2, 1)
        is_no_chance = account.is_whole & (mends_two | (is_close & (self.chance <= most)))
        is_no_chance |= self._speaks_for_itself | (self.chance <= _REMOTE)
        return np.asarray(self._fits_so_far & is_telling & is_no_chance & ~self.needs_no_work)

    @property
    def _speaks_for_itself(self) -> Array:
        return np.asarray(self.account.is_whole & (self.chance <= _UNLIKELY))

    def _is_within(self, misfit: float) -> Array:
        # What is as loose on the valid route comes from rounding, and says nothing of the mistake.
        return np.asarray(self.account.fit.misfit < misfit + np.minimum(self.without.fit.misfit, _LOOSEST))

    @property
    def _fits_so_far(self) -> Array:
        """Every answer fits, up to the first that the mistake touches."""
        account = self.account
        past_the_first = np.cumsum([np.zeros_like(self.telling), *self.touched.values()], axis=0)[:-1] > 0
        fits = np.array([account.right[part] | ~target.answered for part, target in account.targets.items()])
        return np.asarray((fits | past_the_first).all(axis=0) & self._is_within(_LOOSEST))

    @property
    def _is_borne_out(self) -> Array:
        """For each later error, the mistake accounts for two answers; and it leaves fewer than without it."""
        account = self.account
        moved = count({part: where & account.fit.direct[part] for part, where in self.touched.items()})
        despite_errors = (2 * account.errors <= moved) & (account.errors < self.without.errors)
        return np.asarray(account.is_whole | despite_errors)


def _is_round(factor: Array, unit: Unit) -> Array:
    """Many slips give a factor of two. A power of ten may be only the prefix of the answer's own unit."""
    decades = np.abs(np.log10(factor))
    is_prefix = (np.abs(decades - np.round(decades)) < _EXACTLY) & bool(unit.text)
    return np.asarray(is_prefix | (np.abs(decades - np.log10(2)) < _EXACTLY))


def _covered(survey: Survey, part: str, reference: Array, band: Array) -> Array:
    """How much of a logarithmic scale a part's routes cover, with a band of that width round each."""
    ends = [np.log(np.abs(end - reference)).reshape(-1, len(band)) for end in survey.extremes(part)]
    low, high = np.sort(np.minimum(*ends), axis=0), np.sort(np.maximum(*ends), axis=0)
    gaps = np.nansum(np.maximum(low[1:] - high[:-1] - band, 0), axis=0)
    return np.asarray(np.fmax.reduce(high) - low[0] + band - gaps)
