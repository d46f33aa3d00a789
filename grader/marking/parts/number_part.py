"""A number with a unit, marked by route or by a plain rule."""

from collections.abc import Iterator, Sequence
from math import isfinite

from grader.marking import wording
from grader.marking.chunk import Chunk
from grader.marking.hints import find_hints, would_follow
from grader.marking.letters import letters_of
from grader.marking.marks import Mark, Verdict
from grader.marking.part_limits import why_impossible
from grader.marking.parts.base import BasePart
from grader.marking.rules import Rules
from grader.problem.methods import Methods
from grader.problem.problem import Problem
from grader.quantities import Parsed, format_quantity, read_quantity, round_to_figures
from grader.solving.batch import Batch, Run
from grader.solving.common_slips import forms_of, mistakes_of


class NumberPart(BasePart):
    shows_mistakes = True

    def __init__(self, problem: Problem, name: str) -> None:
        super().__init__(problem, name)
        self.unit = problem.unit(name)
        self.step, self.symbol_name, self.unit_text = name, name, self.unit.text

    def read_as(self, answer: Parsed | str, rules: Rules) -> str:
        assert isinstance(answer, Parsed)
        value = answer.value
        if answer.unit != self.unit:  # a conversion leaves a long tail of digits
            value = self.unit.to_si(round_to_figures(self.unit.from_si(value), 6))
        return f"Read as {format_quantity(value, self.unit, None, decimal_mark=rules.decimal_mark)}"

    def keys(self, batch: Batch, run: Run) -> list[list[str]]:
        return [
            [format_quantity(value, self.unit, self.spec.figures)] if isfinite(value) else []
            for value in batch.per_student(batch.pins.get(self.name, run.steps[self.name])).tolist()
        ]

    def wanted(self, rules: Rules) -> str:
        rule, figures = rules.plain_rule(self.problem, self.name), self.spec.figures
        if self.unit.is_temperature:
            text = f"to 0{rules.decimal_mark}{'0' * (figures - 3)}1 degree"
        else:
            text = f"{max(figures, (rule and rule.figures) or 0)} figures"
        return f"{text}; marked {rule}" if rule and not rules.shared_rule(self.problem) else text

    def _parse(self, text: str, rules: Rules) -> Parsed:
        return read_quantity(
            text, self.unit, decimal_mark=rules.decimal_mark, require_unit=rules.require_units
        )

    def _marks(self, chunk: Chunk, rows: Sequence[int]) -> Iterator[Mark]:
        name, rules = self.name, chunk.rules
        rule, values = rules.plain_rule(self.problem, name), chunk.targets[name].value.tolist()
        verdicts = (chunk.verdicts_by_rule(name) if rule else chunk.judgement.verdicts[name]).tolist()
        hints = find_hints(chunk.survey, name, chunk.targets[name]) if Verdict.INCORRECT in verdicts else ()
        impossible: Sequence[str] = ()
        if Verdict.INCORRECT in verdicts or Verdict.MISTAKE in verdicts:
            impossible = why_impossible(chunk.survey, name, chunk.targets[name], rules.decimal_mark)
        bearing = chunk.survey.bearing_on(name)
        for row in rows:
            answer, verdict = chunk.answers.parsed[name][row], Verdict(verdicts[row])
            assert isinstance(answer, Parsed)
            match verdict:
                case Verdict.MISTAKE:
                    named = self._mistake(chunk, row, answer)
                    yield named._replace(explanation=f"{named.explanation} {impossible[row]}".strip())
                    continue
                case Verdict.CORRECT if rule:
                    text = wording.plain(rule, True)
                case Verdict.CORRECT:
                    text = wording.correct(chunk.matches.describe(bearing, chunk.routes[row], row))
                case Verdict.CARRIED:
                    text = wording.CARRIED
                case Verdict.INCONSISTENT:
                    text = wording.INCONSISTENT
                case _:
                    hint = answer.hint or hints[row]
                    if not (hint or rule) and rules.methods != Methods() and chunk.valid_elsewhere[name][row]:
                        hint = wording.NOT_ACCEPTED
                    elif not rule and (suspect := chunk.judgement.suspect(name, row)) >= 0:
                        hint = f"{hint} {would_follow(self.problem, suspect)}".strip()
                    if rule:
                        opening = f"{wording.plain(rule, False)} {impossible[row]}".strip()
                        text = f"{opening} {hint or wording.CHECK_YOUR_WORK}"
                    else:
                        text = self._incorrect(chunk, row, impossible[row], hint)
            yield rules.mark(verdict, text, values[row])

    def _incorrect(self, chunk: Chunk, row: int, impossible: str, hint: str) -> str:
        own, place = chunk.own_answers(row)
        earlier = own.built_on(self.name, place)
        answers = wording.your_answers(earlier, letters_of(self.problem))
        are_right = all(chunk.judgement.verdicts[part][row] == Verdict.CORRECT for part in earlier)
        if own.follows[self.name][place] and not are_right:
            why = impossible or "Nothing is carried here, since an earlier answer is too far off."
            return f"{why} It does follow from {answers}, so the error is an earlier one."
        if own.follows[self.name][place]:
            why = impossible or "This fits no one method together with your other answers."
            return f"{why} It follows from {answers} only by another method or by coarse rounding."
        if impossible and not hint:
            start = f" from {answers}" if earlier else ""
            return f"{impossible} Work it again{start}, and check each sign and unit."
        if hint or not earlier:
            return f"{impossible or wording.INCORRECT} {hint or wording.CHECK_YOUR_WORK}"
        if are_right:
            where = f"Build it on {answers}, which you have right: the slip is in a further step."
        else:
            where = f"It should follow from {answers}, and does not, so check this step as well."
        return f"{where} {wording.CHECK_YOUR_WORK}"

    def _mistake(self, chunk: Chunk, row: int, answer: Parsed) -> Mark:
        form, value = int(chunk.judgement.form[row]), float(chunk.targets[self.name].value[row])
        name = forms_of(self.problem)[form].mistake
        mistake, credit = mistakes_of(self.problem)[name], chunk.rules.credit.mistake
        is_borne_out = any(each[row] == Verdict.CARRIED for each in chunk.judgement.verdicts.values())
        is_sure = is_borne_out or name in self.problem.spec.mistakes
        said = mistake.advice if is_sure else would_follow(self.problem, form)
        advice = " ".join(f"{said} {answer.hint}".split())
        return Mark(Verdict.MISTAKE, mistake.credit if credit is None else credit, advice, name, value)
