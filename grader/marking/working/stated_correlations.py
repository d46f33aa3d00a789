"""Which correlation a line states: by its name however spelt, or by the constants of its formula."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from grader.marking.working.arithmetic import numbers_in
from grader.marking.working.correlation_names import Catalogue, catalogue_of, is_among, words_in
from grader.marking.working.statements import Statement
from grader.marking.working.symbols import are_alike, is_symbol, words
from grader.problem.problem import Problem, Variant
from grader.quantities.systems import working_units
from grader.thermal import Correlation

# Words that go with any Nusselt number, and so say nothing of where it came from.
_EMPTY_WORDS = words(
    "a an and answer average avg calculate compute finally find first for get gives got hence is it mean "
    "next no now number nusselt of pass second so step the then therefore third this thus to value we which"
)
_BOOKS = words("incropera bergman dewitt cengel ghajar holman kreith lienhard mills bejan vdi")
_CITATION = re.compile(
    r"(?i)\b(?:eq|eqn|equation|tab|fig|figure)\b\W*[A-Z]?-?\d|\b(?:table|chart|developed|simplified)\b"
)
_DESCRIPTION = re.compile(
    r"(?i)\b(?:laminar|turbulent|mixed|correlation|analogy|isothermal|(?:uniform|constant) (?:\w+ )?flux)\b"
)
_UNMISTAKABLE = 4  # constants in common with one correlation
_SENTENCE_END = re.compile(r";|\.(?<!Eq\.)(?: |$)")
_IN_SYMBOLS = re.compile(r"(?i)re|ra|gr|pe|gz|de|pr|rho|ρ")
_IS_FORMULA = re.compile(r"[\^*]|sqrt|√")


@dataclass(frozen=True)
class Stated:
    """What the working says of the correlation behind one value."""

    names: frozenset[str] = frozenset()  # it is one of these
    akin: frozenset[str] = frozenset()  # or one of these, if its value agrees closely
    is_open: bool = True  # or any that the problem lists
    is_given: bool = False  # something is said, if only "Eq. 7.52", or the name on an earlier line
    is_here: bool = False  # a name, a formula or a citation is on this line or just above it
    is_miscopied: bool = False  # so no value can be right
    key: str = ""  # if the library has no such correlation: the same for all who state it


@dataclass(frozen=True)
class Page:
    problem: Problem
    variant: Variant
    lines: Sequence[str]
    statements: Sequence[Statement]
    decimal_mark: str

    @cached_property
    def _catalogue(self) -> Catalogue:
        return catalogue_of(self.problem)

    @cached_property
    def _named_anywhere(self) -> frozenset[str]:
        return self._catalogue.named_in("\n".join(self.lines))

    @cached_property
    def _numbers(self) -> list[float]:
        texts = (text for each in self.statements for text in _texts(each))
        return [number for text in texts for number in numbers_in(text, self.decimal_mark)]

    def stated(self, number: int, listed: Sequence[Correlation], suits: frozenset[str]) -> Stated:
        """Of the statement with that number. Its own words come first, then those just above it."""
        own = self._with_formulas(number)
        said = " ".join(f"{each.label} {each.symbol} {' '.join(_texts(each))}" for each in own)
        near, formulas = self._near(number), [t for e in own for t in _texts(e) if _IS_FORMULA.search(t)]
        names, above = self._catalogue.named_in(said), self._catalogue.named_in(near) & suits
        is_ours = names or self._catalogue.named_in(near) or _CITATION.search(said)
        strangers = [] if is_ours else _strangers(own[-1], near)
        if constants := self._constants(number, formulas):
            shared = self._catalogue.sharing(constants, listed)
            found = _by_constants(shared, constants, names | above, bool(strangers))
            if plain := found.names - self._catalogue.with_a_factor_unshown(suits, self._numbers):
                found = replace(found, names=plain, akin=found.akin | found.names)
            is_miscopied = any(self._catalogue.is_miscopied(constants, name) for name in found.names)
            return replace(found, is_miscopied=is_miscopied)
        if strangers:
            return Stated(is_given=True, is_here=True, key=" ".join(strangers))
        if names or above:
            # A name may be that of the book, or go with a correlation in a way that we have not heard of.
            is_open = bool(_BOOKS & {word.casefold() for word in words_in(f"{said} {near}")})
            akin = frozenset() if names & suits else suits
            return Stated(names or above, akin, is_open, is_given=True, is_here=True)
        value = own[-1].value.number if own[-1].value else 0
        is_cited = bool(_CITATION.search(f"{near} {said}"))
        is_given = (
            any(word.casefold() not in _EMPTY_WORDS and not is_symbol(word) for word in words_in(said))
            or any(len(each.numbers) == 1 and is_among(value, each.numbers) for each in listed)
            or bool(_DESCRIPTION.search(self.lines[own[-1].line - 1]))
            or bool(formulas or is_cited or self._named_anywhere & suits)
            or any(are_alike(e.symbol, own[-1].symbol) and not e.value for e in self.statements)
        )
        akin = suits if is_given else frozenset()
        return Stated(self._named_anywhere & suits, akin, is_given=is_given, is_here=is_cited)

    def _with_formulas(self, number: int) -> list[Statement]:
        """The statement, after those that give only its formula or that formula's constants."""
        statement, before = self.statements[number], self.statements[:number]
        alike = [(n, each) for n, each in enumerate(before) if are_alike(each.symbol, statement.symbol)]
        same = [(n, each) for n, each in alike if each.symbol == statement.symbol]
        kin = same if any(not each.value for _, each in same) else alike
        start = max((n + 1 for n, each in kin if each.value), default=0)
        formulas = [each for n, each in kin if n >= start][-1:]
        constants = tuple(
            f"*{each.value.number}"
            for each in self.statements[start:]
            if each.value and _is_constant(each) and each.line <= statement.line + 1
        )
        return [*formulas, replace(statement, formulas=(*constants, *statement.formulas))]

    def _near(self, number: int) -> str:
        """The prose between the last value and this symbol."""
        own = self.statements[number]
        last = next((each for each in reversed(self.statements[:number]) if each.value), None)
        start, remark = (last.line, last.value.remark) if last and last.value else (0, "")
        sentences = _SENTENCE_END.split(remark)
        heading = sentences if own.label.startswith(":") else sentences[1:]  # as in: Re = 8040  Hilpert: Nu =
        return "\n".join([*heading, *self.lines[start : own.line - 1], own.label])

    def _constants(self, number: int, formulas: Sequence[str]) -> list[float]:
        """The numbers in a formula that are not the student's own values. In words, it has none of those."""
        shown = [e.value.number for e in self.statements[:number] if e.value and not _is_constant(e)]
        own = [*shown, *self.variant.values()]
        if self.problem.units == "us":
            givens = ((self.problem.unit(name), value) for name, value in self.variant.items())
            own += [
                12,
                3600,
                *(each.from_si(x) for unit, x in givens for each in (unit, *working_units(unit))),
            ]
        in_words = [text for text in formulas if _IN_SYMBOLS.search(text) or text[0] == "*"]
        typed = {each for text in in_words or formulas for each in numbers_in(text, self.decimal_mark)} - {
            0,
            1,
            2,
        }
        return sorted(each for each in typed if not any(abs(each - x) <= 0.003 * abs(x) for x in own))


def _by_constants(
    shared: Mapping[str, int], constants: Sequence[float], named: frozenset[str], is_strangers: bool
) -> Stated:
    """The formula says more than a name does."""
    most = max(shared.values(), default=0)
    # One constant may be miscopied, or be a value of the student's that no line shows.
    is_known = most >= max(len(constants) - (not is_strangers), min(len(constants), 2))
    names = frozenset(name for name, count in shared.items() if count == most) if is_known else named
    # The same correlation can be written with other numbers, as 2 × 0.3387 is for 0.6774.
    least = max(most - 1, 3) if most == len(constants) or most >= _UNMISTAKABLE else 1
    akin = frozenset(name for name, count in shared.items() if count >= least or name in named)
    key = "" if names else " ".join(f"{each:.3g}" for each in constants)
    return Stated(names, akin, is_open=False, is_given=True, is_here=True, key=key)


def _texts(statement: Statement) -> tuple[str, ...]:
    """Its formulas, and what follows its value in the same sentence."""
    remark = statement.value.remark if statement.value else ""
    return *statement.formulas, _SENTENCE_END.split(remark)[0]


def _strangers(statement: Statement, near: str) -> list[str]:
    """What look like the names of authors whom we do not know."""
    before = " ".join(re.findall(r"([\w-]+)(?:'s)? (?:correlation|relation|equation)", near))
    after = re.split(",", _texts(statement)[-1])[0]
    named = (word for word in words_in(f"{before} {after}") if word.istitle() and len(word) > 3)
    return [w.casefold() for w in named if not is_symbol(w) and w.casefold() not in _EMPTY_WORDS | _BOOKS]


def _is_constant(statement: Statement) -> bool:
    """As in C Re^m Pr^n. A large one is something else, such as a count of fins."""
    value = statement.value
    return statement.symbol in ("C", "m", "n") and not (value and (value.units or abs(value.number) > 2))
