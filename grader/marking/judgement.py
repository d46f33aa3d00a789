"""Taking the route, valid or with one mistake, that explains the most parts."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from grader.errors import InputError
from grader.marking.accounts import Account, count, first_touched
from grader.marking.evidence import Evidence
from grader.marking.follow_through import is_possible
from grader.marking.marks import Verdict
from grader.marking.screening import could_show, forms_worth_trying, near_the_keys, touched_parts
from grader.marking.targets import Target, Targets
from grader.problem.problem import Form
from grader.solving.batch import Columns
from grader.solving.common_slips import common_slips, forms_of
from grader.solving.per_student import take_rows
from grader.solving.routes import Array
from grader.solving.survey import Survey

# Of two mistakes that explain as many parts, the likelier wins unless the other is closer by this much.
# Misfits are in squared bands.
_CLEARLY_CLOSER = 0.3
_MISFIT_WEIGHT = 1e-3
# Of two that fit and cannot be named, the later is suspected only if it is this much less of a chance fit.
_CLEARLY_LIKELIER = 0.5


@dataclass(frozen=True)
class Judgement:
    """Arrays over the students. The verdict on a part with no number means nothing."""

    verdicts: dict[str, Array]
    picks: dict[str, Array]
    form: Array  # an index into forms_of(problem), or -1
    # By part, the same for a form that fits on too little evidence to be named.
    suspects: dict[str, Array] = field(default_factory=dict)

    def adopt(self, rows: Array, verdicts: Columns, picks: Columns, form: int) -> None:
        """Take a better explanation for some of the students."""
        for own, better in ((self.verdicts, verdicts), (self.picks, picks)):
            for name, values in better.items():
                own[name][rows] = values
        self.form[rows] = form

    def suspect(self, part: str, row: int) -> int:
        """A form from which that answer would follow, if no mistake is named; or -1."""
        return int(self.suspects[part][row]) if part in self.suspects and self.form[row] < 0 else -1


def judge(survey: Survey, targets: Targets, *, with_common_slips: bool = True) -> Judgement:
    """Each stage looks only at the students whom the stages before it left unexplained."""
    valid = Account.direct(survey, targets)
    no_form = np.full(survey.batch.size, -1)
    suspects = {part: no_form.copy() for part in targets}
    judgement = Judgement(valid.verdicts(valid.fit.anywhere), dict(valid.fit.picks), no_form, suspects)
    rows = np.flatnonzero(~valid.is_whole)
    if rows.size:
        survey = survey.take(rows)
        valid = Account.with_follow_through(survey, take_rows(targets, rows))
        judgement.adopt(rows, valid.verdicts(valid.fit.anywhere), valid.fit.picks, -1)
        if not valid.is_whole.all():
            search = _Search(judgement, rows, survey, valid)
            search.try_listed_mistakes()
            if with_common_slips:
                with suppress(InputError):  # an author's solver may refuse values that no sheet has
                    search.try_common_slips()
    return judgement


class _Search:
    """Tries mistakes on the students at `rows`, and keeps the best for each in the judgement."""

    def __init__(self, judgement: Judgement, rows: Array, survey: Survey, valid: Account) -> None:
        self.judgement, self.rows, self.survey, self.valid = judgement, rows, survey, valid
        self.problem = survey.batch.problem
        self.to_beat = count(valid.right) + 0.5  # a tie goes to the valid route
        self.least_chance = np.full(len(rows), np.inf)  # of the suspect so far

    @property
    def is_open(self) -> Array:
        return np.asarray(self.to_beat < self.valid.answered)

    def try_listed_mistakes(self) -> None:
        forms = self.problem.forms
        for number in forms_worth_trying(self.survey, self.valid, [form.changes for form in forms]):
            self._try(number, forms[number], self.is_open)

    def try_common_slips(self) -> None:
        """One must explain more answers than the author's mistake, to take its place."""
        is_named = self.judgement.form[self.rows] >= 0
        self.to_beat[is_named] = np.round(self.to_beat[is_named]) + 0.5
        if self.is_open.any():
            first = len(self.problem.forms)
            forms = forms_of(self.problem)[first:]
            near = near_the_keys(self.survey, self.valid, [form.changes for form in forms], self.is_open)
            for number, form in enumerate(forms):
                self._try(first + number, form, near[number] & self.is_open)

    def _try(self, number: int, form: Form, among: Array) -> None:
        if not (open_rows := np.flatnonzero(among)).size:
            return
        slip = common_slips(self.problem).get(form.mistake)
        is_gross = slip is not None and slip.is_gross
        mistaken = self.survey.take(open_rows).with_mistake(form.changes)
        if is_gross:
            mistaken = replace(mistaken, valid=np.array([True]))
        for some, shown, account, touched in _accounts(mistaken, self.valid.take(open_rows)):
            places = open_rows[some]
            evidence = Evidence.of(
                shown, account, self.valid.take(places), touched, slip.vague if slip else ()
            )
            score = count(account.right) - _MISFIT_WEIGHT * account.fit.misfit
            is_better = score > self.to_beat[places]
            is_named = evidence.names_a_common_slip if slip else evidence.names_a_listed_mistake
            self._suspect(number, places, evidence, is_better & evidence.fits & ~is_named)
            if not (better := np.flatnonzero(is_better & is_named)).size:
                continue
            verdicts, picks = self._verdicts(places, evidence, slip is not None), dict(account.fit.picks)
            if is_gross:  # its route may not hold for the true values, which the worked solution takes
                picks = dict(evidence.without.fit.picks)
            self.judgement.adopt(
                self.rows[places[better]], take_rows(verdicts, better), take_rows(picks, better), number
            )
            self.to_beat[places[better]] = score[better] + _MISFIT_WEIGHT * _CLEARLY_CLOSER

    def _suspect(self, number: int, places: Array, evidence: Evidence, fits: Array) -> None:
        likelier = fits & (evidence.chance < _CLEARLY_LIKELIER * self.least_chance[places])
        self.least_chance[places[likelier]] = evidence.chance[likelier]
        for part, first in first_touched(evidence.touched).items():
            self.judgement.suspects[part][self.rows[places[likelier]]] = np.where(first, number, -1)[likelier]

    def _verdicts(self, places: Array, evidence: Evidence, is_common: bool) -> Columns:
        account, without, survey = evidence.account, evidence.without, self.survey.take(places)
        verdicts, before = (
            account.verdicts(without.fit.anywhere, evidence.touched),
            without.verdicts(without.fit.anywhere),
        )
        for part, verdict in verdicts.items():
            target = account.targets[part]
            possible = is_possible(survey, part, target)
            if is_common:
                possible = possible | (account.fit.direct[part] & _has_the_right_sign(survey, part, target))
            verdict[(verdict == Verdict.CARRIED) & ~possible] = Verdict.INCORRECT
            if is_common:
                # Naming a slip takes no mark away, and makes no answer correct that no valid route gives.
                is_lost = (verdict == Verdict.INCORRECT) | (verdict == Verdict.INCONSISTENT)
                is_new = (verdict == Verdict.CORRECT) & ~without.fit.anywhere[part]
                verdict[is_lost | is_new] = before[part][is_lost | is_new]
        return verdicts


def _has_the_right_sign(survey: Survey, part: str, target: Target) -> Array:
    """No more is asked after a slip of units, which may put an answer a million times off, or on a limit."""
    times = (target.value - target.reference) / (survey.key[part] - target.reference)
    return np.asarray((target.value != 0) & (times >= 0))


def _accounts(mistaken: Survey, valid: Account) -> Iterator[tuple[Array, Survey, Account, Columns]]:
    """For the students whose first touched answer shows the mistake. Each test is dearer than the last."""
    rows = np.flatnonzero(could_show(mistaken, valid))
    if not rows.size:
        return
    touched = touched_parts(mistaken, valid.targets)
    first = first_touched(touched)
    mistaken, targets = mistaken.take(rows).with_own_bands(), take_rows(valid.targets, rows)
    direct = Account.direct(mistaken, targets)
    shown = count({part: at[rows] & direct.fit.anywhere[part] for part, at in first.items()}) > 0
    if (some := np.flatnonzero(shown & direct.is_whole)).size:
        yield rows[some], mistaken.take(some), direct.take(some), take_rows(touched, rows[some])
    if (some := np.flatnonzero(shown & ~direct.is_whole)).size:
        account = Account.with_follow_through(mistaken.take(some), take_rows(targets, some))
        yield rows[some], mistaken.take(some), account, take_rows(touched, rows[some])
