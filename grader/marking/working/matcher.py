"""Matching lines to slots so as to explain the most, with as few wrong lines as will do.

A line that does not fit is not wrong for that alone: its symbol may mean something else, or it may belong
to a first pass. It is wrong if what comes after follows from it. So the search starts with no wrong line,
and keeps each change that explains more.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from grader.marking.working.line_bands import key_bands, own_bands
from grader.marking.working.match import Fixed, Match, judge_walk
from grader.marking.working.origins import faults, is_origin, possible_origins
from grader.marking.working.outline import Outline
from grader.marking.working.rematching import changes_to_try
from grader.marking.working.script import Script
from grader.marking.working.trials import DEAD_END, FREE, Answered, Lines, Trials
from grader.marking.working.walk import Walk
from grader.solving.own_source import with_nearest_source
from grader.solving.per_student import take_rows
from grader.solving.survey import Survey

# Lines from different passes can be mixed so as to look like a slip.
_BENEFIT_OF_THE_DOUBT = 0.8
# In bands: how far from the working an answer must be, to lose a mark that it has without it.
_TO_OVERTURN = 1.5
_ROUNDS = 6
_MOST_CHANGES = 60
_COLUMNS_AT_ONCE = 400


class Matcher:
    def __init__(
        self,
        outline: Outline,
        survey: Survey,
        scripts: Sequence[Script],
        answers: dict[str, Answered],
        rulings: Mapping[str, bool],
    ) -> None:
        self.outline, self.survey, self.scripts = outline, survey, scripts
        shown = {name for script in scripts for name in script.candidates}
        lines = {
            name: Lines.of(slot, scripts, rulings, outline.coefficients.get(name, slot))
            for name, slot in outline.slots.items()
            if name in shown
        }
        bands = key_bands(outline, survey.batch, survey.key_picks, survey.rounding)
        self.trials = Trials(survey.batch, lines, answers, bands, {})
        self._lengths = [sum(map(len, script.candidates.values())) for script in scripts]

    def best_matches(self) -> list[Match]:
        everyone = range(len(self.scripts))
        best = self._try([(row, {}) for row in everyone])
        moving = list(everyone)
        for _ in range(_ROUNDS):
            trials = [(row, fixed) for row in moving for fixed in self._changes(row, best[row])]
            moved = set()
            for (row, _), match in zip(trials, self._try(trials), strict=True):
                if match.score > best[row].score + 1e-6 and not _moves_the_blame(match, best[row]):
                    best[row] = match
                    moved.add(row)
            moving = sorted(moved)
        return self._traced_back(best)

    def _traced_back(self, matches: Sequence[Match]) -> list[Match]:
        """With each fault moved up to the line where it began."""
        origins = [
            (row, name, place)
            for row, match in enumerate(matches)
            for name, place in islice(possible_origins(self.outline, self.scripts[row], match), _MOST_CHANGES)
        ]
        trials = [(row, {**matches[row].fixed, name: place}) for row, name, place in origins]
        found: dict[int, list[Match]] = {}
        for (row, name, _), trial in zip(origins, self._try(trials), strict=True):
            if is_origin(name, trial, matches[row]):
                found.setdefault(row, []).append(trial)
        return [max(found.get(row, [own]), key=lambda each: each.score) for row, own in enumerate(matches)]

    def _changes(self, row: int, match: Match) -> list[Fixed]:
        changes = changes_to_try(self.outline, self.scripts[row], match)
        return [{**match.fixed, **change} for change in islice(changes, _MOST_CHANGES)]

    def _try(self, trials: Sequence[tuple[int, Fixed]]) -> list[Match]:
        """Scripts of like length go together, since a batch costs as if all were its longest."""
        order = sorted(range(len(trials)), key=lambda place: self._lengths[trials[place][0]])
        found: dict[int, Match] = {}
        for start in range(0, len(order), _COLUMNS_AT_ONCE):
            places = order[start : start + _COLUMNS_AT_ONCE]
            found |= zip(places, self._matches([trials[place] for place in places]), strict=True)
        return [found[place] for place in range(len(trials))]

    def _matches(self, trials: Sequence[tuple[int, Fixed]]) -> list[Match]:
        rows = np.array([row for row, _ in trials])
        fixed = {name: np.full(len(rows), FREE) for name in self.outline.slots}
        for column, (_, own) in enumerate(trials):
            for name, place in own.items():
                fixed[name][column] = place
        walk = Walk(self.outline, replace(self.trials.take(rows), fixed=fixed)).run()
        picks = with_nearest_source(take_rows(self.survey.key_picks, rows), walk.choices, walk.ruled_out)
        wider, expected = own_bands(walk, picks, take_rows(self.survey.rounding, rows))
        for part, answer in walk.trials.answers.items():
            wider[part] = wider.get(part, walk.trials.bands[part]) * np.where(
                answer.is_valid, _TO_OVERTURN, 1
            )
        walk.trials = replace(walk.trials, bands={**walk.trials.bands, **wider})
        matches = [Match(own) for _, own in trials]
        judge_walk(walk, expected, matches, max(len(script.statements) for script in self.scripts))
        for (row, _), match in zip(trials, matches, strict=True):
            is_whole = all(need & set(match.taken) for need in self.outline.needs)
            if self.scripts[row].has_passes and is_whole and not (match.wrong or match.wrong_answers):
                match.score += _BENEFIT_OF_THE_DOUBT
        return matches


def _moves_the_blame(trial: Match, match: Match) -> bool:
    """An answer is no dead end if a later one follows only from it."""
    is_new = any(row == DEAD_END and name not in match.fixed for name, row in trial.fixed.items())
    return is_new and not faults(trial) <= faults(match)
