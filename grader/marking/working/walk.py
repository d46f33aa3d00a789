"""Solving over every route, and at each value going on from the student's own line, if one fits."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from grader.marking.working.gaps import chance_of, gap_to, least_over_routes, span, width_of
from grader.marking.working.meanings import AT_A_PINCH, LIKELY, POSSIBLY
from grader.marking.working.outline import Kind, Outline, Slot
from grader.marking.working.stated_routes import as_stated_later, without_unread_charts
from grader.marking.working.trials import DEAD_END, UNSHOWN, Answered, Trials
from grader.quantities.systems import System
from grader.solving.batch import Columns, Run
from grader.solving.fluid import TEMPERATURE_ROUNDING, Shelf
from grader.solving.follower import FitError, Follower
from grader.solving.routes import BOOK, Array, Choice
from grader.solving.running import run_all_routes
from grader.thermal import Number
from grader.thermal.properties import Table

# A look-up may be made at a round temperature this near, where it might be made at a table's row.
_ROUND_TEMPERATURE = 2.5
# Books differ by less than this, so a property further off was read elsewhere.
_OTHER_ROW = 0.035
# What separates a listed book's printed property from our fit to it, rounding apart.
AS_PRINTED = 0.012
# In bands: these are the key's, and a student's own may turn out wider.
PLAINLY_OFF = 2.5


class Walk(Follower):
    """After `run`, it holds how far each line and answer is from what it should be, and what was taken."""

    follows_students = True

    reads_whole_states = True

    def __init__(self, outline: Outline, trials: Trials) -> None:
        self.outline, self.trials = outline, trials
        self.gaps: dict[str, Array] = {}
        self.unranged_gaps: dict[str, Array] = {}  # for a correlation, were its ranges waived
        self.answer_gaps: dict[str, Array] = {}
        self.chances: dict[str, Array] = {}  # the share of the open routes that gives each line
        self.answer_chances: dict[str, Array] = {}
        self.taken: dict[str, Array] = {}  # the row of `lines`, or UNSHOWN
        self.pins: dict[str, Array] = {}  # the value gone on with, or NaN
        self.doubts: dict[str, Array] = {}  # how far the student's own figure may be from that
        self.books: dict[str, Array] = {}  # each shown property as the books give it
        self.choices: Mapping[str, Choice] = {}
        self.ruled_out: list[Array] = []  # over all routes: 1 where the lines leave a value no route
        self._columns = np.arange(trials.batch.size)
        self.used: dict[str, Array] = {}  # the statement taken, or -1
        self._other_rows: dict[str, Array] = {}  # by look-up: the routes that its shown properties rule out
        self._has_slipped = np.zeros(trials.batch.size, bool)

    def run(self) -> "Walk":
        batch = self.trials.batch
        inputs = {name: self._input(name, values) for name, values in batch.inputs.items()}
        run = run_all_routes(replace(batch, inputs=inputs), self)
        for name in run.look_ups:
            self._read_shown(run, name)
        if run.states:
            self.choices = run.choices
            self.ruled_out = [
                1.0 * np.isnan(each) for state in run.states.values() for each in state.found.values()
            ]
        return self

    def allowed(self, name: str, value: Array, rounding: Array) -> Array:
        """How far from a route a value may be."""
        slot, band = self.outline.slots[name], self.trials.bands[name]
        if slot.kind is Kind.PROPERTY:
            return np.asarray(np.fmax(rounding + AS_PRINTED * np.abs(value), band * np.abs(value)))
        return np.asarray(rounding + (band if slot.unit.is_temperature else band * np.abs(value)))

    def allow_own_means(self, means: Columns) -> None:
        """Whoever has slipped iterates towards another mean temperature, and is right to read there."""
        for look_up, mean in means.items():
            if lines := self.trials.lines.get(slot := f"{look_up}.T"):
                gap = np.maximum(np.abs(lines.value - mean) - _ROUND_TEMPERATURE, 0)
                is_own = self._has_slipped & (self.trials.batch.methods.reading != "inlet")
                self.gaps[slot] = np.where(is_own, np.fmin(self.gaps[slot], gap), self.gaps[slot])

    def _input(self, name: str, given: Array) -> Array:
        if name not in self.trials.lines:
            return given
        self.gaps[name] = np.full(self.trials.lines[name].value.shape, np.inf)
        self.chances[name] = np.ones(self.gaps[name].shape)
        self._take(name, self.gaps[name])
        return np.where(np.isnan(self.pins[name]), given, self.pins[name])

    def window(self, run: Run, name: str, shelf: Shelf, low: Number, high: Number) -> tuple[Number, Number]:
        slot = f"{name}.T"
        if slot not in self.trials.lines:
            return low, high
        value = self.trials.lines[slot].value
        gaps = [gap_to(run, low, high, each) for each in value]
        if self.trials.batch.methods.nearest_row:
            ends = np.subtract(low, TEMPERATURE_ROUNDING), np.add(high, TEMPERATURE_ROUNDING)
            rows = [shelf.by_book(Table.nearest_row, shelf.inside(end)) for end in ends]
            gaps = [
                np.fmin(
                    np.maximum(gap - _ROUND_TEMPERATURE * _is_round(T, self.outline.problem.units), 0),
                    np.fmin(*(np.abs(row - T) for row in rows)),
                )
                for gap, T in zip(gaps, value, strict=True)
            ]
        self._choose(slot, gaps, 0)
        return self._go_on(slot, low, gaps), self._go_on(slot, high, gaps)

    def value(self, run: Run, name: str, computed: Array, error: FitError) -> Array:
        slot = self.outline.slots.get(name)
        if slot is None or slot.kind is Kind.TEMPERATURE:
            return computed
        if slot.kind is Kind.PROPERTY:
            self._read_shown(run, slot.look_up)
            ruled_out = np.asarray(
                self._other_rows.get(slot.look_up, False) | np.zeros(len(self._columns), bool)
            )
            is_all = ruled_out.reshape(-1, len(self._columns)).all(axis=0)
            return np.where(ruled_out & ~is_all, np.nan, self._property(slot, computed))
        if name in self.trials.lines:
            computed = without_unread_charts(run, name, self.trials.lines[name], computed)
        gaps = self._correlation_gaps(run, slot) if slot.listed else self._gaps(run, name, computed)
        self._choose(name, gaps, width_of(run, computed))
        if slot.is_nusselt:
            computed = as_stated_later(run, self.outline, slot, self.trials.lines, computed)
        if name in self.trials.answers:
            own = self._with_answer(run, name, computed, gaps)
            is_dead_end = self.trials.fixed[name] == DEAD_END
            return np.where(is_dead_end, computed, own) if is_dead_end.any() else own
        return self._go_on(name, computed, gaps)

    def own_trials(self, unknown: str) -> list[Array]:
        """Whoever's equation is wrong iterates towards another value: their answer, or their last line's."""
        own = np.full(len(self._columns), np.nan)
        if lines := self.trials.lines.get(unknown):
            place = np.where(lines.strength >= LIKELY, lines.statement, -1)
            own = np.where(place.max(axis=0) >= 0, lines.value[place.argmax(axis=0), self._columns], own)
        if answer := self.trials.answers.get(unknown):
            own = np.where(np.isnan(answer.value), own, answer.value)
        return [own]

    def _gaps(self, run: Run, name: str, computed: Array) -> list[Array]:
        """For each line, on each discrete route."""
        if name not in self.trials.lines:
            return []
        low, high = span(run, computed, computed)
        return [np.maximum(np.maximum(low - each, each - high), 0) for each in self.trials.lines[name].value]

    def _correlation_gaps(self, run: Run, slot: Slot) -> list[Array]:
        if slot.name not in self.trials.lines:
            return []
        lines, (listed, state) = self.trials.lines[slot.name], run.correlations[slot.name]
        gaps = [np.full(len(self._columns), np.nan) for _ in lines.value]
        unranged = self.unranged_gaps[slot.name] = np.full(lines.value.shape, np.nan)
        for each in (each for each in (*listed, *slot.if_stated) if each.name in lines.weights):
            value = np.asarray(each(**state)) + np.zeros(len(self._columns))
            low, high = span(run, value, value)
            # Whoever has slipped already may go on with what holds for the true numbers.
            holds = span(run, 0, np.asarray(each.holds(**state)) | self._has_slipped)[1] > 0
            for row, (shown, weight) in enumerate(zip(lines.value, lines.weights[each.name], strict=True)):
                if not np.isnan(weight).all():
                    gap = weight * np.maximum(np.maximum(low - shown, shown - high), 0)
                    unranged[row] = np.fmin(unranged[row], least_over_routes(gap))
                    gaps[row] = np.fmin(gaps[row], np.where(holds, gap, np.nan))
        return gaps

    def _choose(self, name: str, gaps: Sequence[Array], width: Number) -> None:
        if gaps:
            lines = self.trials.lines[name]
            allowed = self.allowed(name, lines.value, lines.rounding)
            self.chances[name] = np.array(
                [chance_of(*each, width) for each in zip(gaps, allowed, strict=True)]
            )
            self.gaps[name] = np.nan_to_num(np.array([least_over_routes(each) for each in gaps]), nan=np.inf)
            self._take(name, self.gaps[name])

    def _take(self, name: str, gaps: Array) -> None:
        """Of the lines that fit, the surest and closest. One that is taken already comes last."""
        lines, fixed = self.trials.lines[name], self.trials.fixed[name]
        misfit = gaps / self.allowed(name, lines.value, lines.rounding)
        is_used = self._is_used(name)
        may = (misfit <= 1) & (lines.strength > np.where(is_used, POSSIBLY, AT_A_PINCH))
        merit = 0.6 * np.minimum(lines.strength, LIKELY) - misfit - 0.3 * is_used + self._order(name)
        best = np.where(may, merit, -np.inf).argmax(axis=0)
        row = np.where(fixed < UNSHOWN, np.where(may.any(axis=0), best, UNSHOWN), fixed)
        self._has_slipped |= (row >= 0) & (misfit[row, self._columns] > PLAINLY_OFF)
        self._pin(name, row)

    def _is_used(self, name: str) -> Array:
        statement = self.trials.lines[name].statement
        return np.asarray(
            np.any([statement == own for other, own in self.used.items() if other != name], axis=0)
        )

    def _order(self, name: str) -> Array:
        """The next line after those that lead to it comes first. With none of those, the last pass's does."""
        statement, slot = self.trials.lines[name].statement, self.outline.slots[name]
        if slot.kind is Kind.PROPERTY:  # it stands under its look-up's temperature
            start = self.used.get(f"{slot.look_up}.T", np.array(-1))
            below = np.where((start >= 0) & (statement > start), 0.8 - 0.04 * (statement - start), 0)
            return np.asarray(np.maximum(below, 0) + 0.0004 * statement)
        leads_to = self.outline.leads_to
        earlier = [each for other, each in self.used.items() if name in leads_to[other] - {other}]
        last = np.max([np.full(len(self._columns), -1), *earlier], axis=0)
        return np.where((last >= 0) & (statement > last), 0.2 - 0.0004 * statement, 0.0004 * statement)

    def _pin(self, name: str, row: Array) -> None:
        lines, self.taken[name] = self.trials.lines[name], row
        self.pins[name] = np.where(row >= 0, lines.value[row, self._columns], np.nan)
        self.doubts[name] = np.where(row >= 0, lines.rounding[row, self._columns], np.nan)
        self.used[name] = np.where(row >= 0, lines.statement[row, self._columns], -1)

    def _go_on(self, name: str, computed: Number, gaps: Sequence[Array]) -> Array:
        """The line's value on the routes that give it, and NaN on the rest, so later lines keep to them."""
        go_on = np.asarray(computed)
        for row, gap in enumerate(gaps):
            if (where := self.taken[name] == row).any():
                go_on = np.where(where, self._on_routes(name, self.pins[name], self.doubts[name], gap), go_on)
        if name in self.outline.iterated:  # on the rest it may be an earlier pass's, so it rules none out
            return np.where(np.isnan(go_on), computed, go_on)
        return go_on

    def _on_routes(self, name: str, value: Array, rounding: Array, gap: Array) -> Array:
        allowed, least = self.allowed(name, value, rounding), least_over_routes(gap)
        return np.where((gap <= least + allowed) | ~(least <= allowed), value, np.nan)

    def _with_answer(self, run: Run, name: str, computed: Array, gaps: Sequence[Array]) -> Array:
        """The final answer takes the place of a line that says otherwise, unless that line is fixed."""
        answer, nothing = self.trials.answers[name], np.full(len(self._columns), np.nan)
        gap = gap_to(run, computed, computed, answer.value)
        allowed = self.allowed(name, answer.value, answer.rounding)
        self.answer_gaps[name] = least_over_routes(gap)
        self.answer_chances[name] = chance_of(gap, allowed, width_of(run, computed))
        if name in self.taken:
            self._take_agreeing(name, answer, self.answer_gaps[name])
        pin, doubt = self.pins.get(name, nothing), self.doubts.get(name, nothing)
        agrees = agree(pin, doubt, answer.value, answer.rounding)
        is_taken = ~np.isnan(answer.value) & ~agrees & (self.trials.fixed[name] < 0)
        self.pins[name] = np.where(is_taken, answer.value, pin)
        self.doubts[name] = np.where(
            is_taken, answer.rounding, np.where(agrees, np.fmax(doubt, np.abs(pin - answer.value)), doubt)
        )
        if name in self.taken:
            self.taken[name] = np.where(is_taken, UNSHOWN, self.taken[name])
        self._has_slipped |= self.answer_gaps[name] > PLAINLY_OFF * allowed
        return np.where(
            is_taken,
            self._on_routes(name, answer.value, answer.rounding, gap),
            self._go_on(name, computed, gaps),
        )

    def _take_agreeing(self, name: str, answer: Answered, gap: Array) -> None:
        """The line that gives the answer is the one meant, right or wrong."""
        lines = self.trials.lines[name]
        fits = self.gaps[name] <= self.allowed(name, lines.value, lines.rounding)
        is_off = ~(gap <= self.allowed(name, answer.value, answer.rounding))
        may = agree(lines.value, lines.rounding, answer.value, answer.rounding) & (fits | is_off)
        is_used = self._is_used(name)
        may &= ~is_used | (lines.strength > POSSIBLY)
        merit = np.minimum(lines.strength, LIKELY) - 0.3 * is_used + self._order(name)
        best = np.where(may, merit + 0.1 * lines.strength, -np.inf).argmax(axis=0)
        where = may.any(axis=0) & (self.trials.fixed[name] < UNSHOWN)
        self._pin(name, np.where(where, best, self.taken[name]))

    def _read_shown(self, run: Run, name: str) -> None:
        """Take a look-up's lines all at once, since one property may stand for another."""
        shown = [
            s.name
            for s in self.outline.of_kind(Kind.PROPERTY)
            if s.look_up == name and s.name in self.trials.lines
        ]
        if not shown or shown[0] in self.books:
            return
        as_printed = replace(run.look_ups[name], write_down=lambda name, value, error: value, found={})
        for slot in shown:
            self.books[slot] = as_printed.read(slot.rpartition(".")[2])
            book, values = self.books[slot], self.trials.lines[slot].value
            # A property's slack is a share of the book's figure, and not of the student's.
            low, high = span(run, book, book)
            gaps = [np.abs(each * (each / np.clip(each, low, high) - 1)) for each in values]
            self._choose(slot, gaps, width_of(run, book))
            self._keep_to_its_rows(run, slot, gaps)

    def _keep_to_its_rows(self, run: Run, slot: str, gaps: Sequence[Array]) -> None:
        """A property that is as some book prints it tells where the unshown ones were read."""
        look_up, size = self.outline.slots[slot].look_up, np.abs(self.pins[slot])
        for row, gap in enumerate(gaps):
            is_printed = (self.taken[slot] == row) & (
                least_over_routes(gap) <= self.doubts[slot] + AS_PRINTED * size / 2
            )
            is_other = is_printed & (gap > self.doubts[slot] + _OTHER_ROW * size)
            if run.choices[BOOK].affects(
                is_other
            ):  # it may be an unlisted book's, and like a listed one by chance
                is_other = is_other.all(axis=run.choices[BOOK].axis, keepdims=True)
            self._other_rows[look_up] = self._other_rows.get(look_up, False) | is_other

    def _property(self, slot: Slot, computed: Array) -> Array:
        def times_the_book(wanted: str) -> Array:
            name = f"{slot.look_up}.{wanted}"
            return self.pins[name] / self.books[name] if name in self.pins else np.array(np.nan)

        def or_one(factor: Array) -> Array:
            return np.where(np.isnan(factor), 1, factor)

        if slot.name.endswith(".mu"):
            computed = computed * or_one(times_the_book("nu") * or_one(times_the_book("rho")))
        elif slot.name.endswith(".Pr"):
            computed = computed * or_one(times_the_book("nu") / times_the_book("alpha"))
        if slot.name not in self.pins:
            return computed
        return np.where(np.isnan(self.pins[slot.name]) | np.isnan(computed), computed, self.pins[slot.name])


def agree(one: Array, its_rounding: Array, other: Array, others_rounding: Array) -> Array:
    return np.asarray(np.abs(one - other) <= 1.01 * (its_rounding + others_rounding))


def _is_round(kelvin: Array, system: System) -> Array:
    degrees = [kelvin - zero for zero in (0, 273, 273.15)]
    degrees += [1.8 * kelvin - zero for zero in (0, 459.67) if system == "us"]
    return np.asarray(np.any([np.abs((each + 2.5) % 5 - 2.5) < 0.01 for each in degrees], axis=0))


def pinned_inputs(walk: Walk) -> Columns:
    given = walk.trials.batch.inputs
    return {
        n: np.where(np.isnan(walk.pins[n]), v, walk.pins[n]) if n in walk.pins else v
        for n, v in given.items()
    }
