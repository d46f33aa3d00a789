"""The correlations of a problem's library, as students refer to them: by name, or by their constants."""

import difflib
import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache

from grader.marking.working.symbols import spelt_out
from grader.problem.problem import Problem
from grader.thermal import Correlation

# These name a number more often than a correlation.
_GROUPS = re.compile(r"(?i)(?<![(-])(?<!by )\b(?:nusselt|reynolds|prandtl)(?![-']|.?(?:schl|colb|analog))")
# A larger table holds some of any formula's constants by chance, so it counts only where it is listed.
_MOST_CONSTANTS = 30


def words_in(text: str) -> list[str]:
    parted = re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z]{2})", " ", spelt_out(text))  # DittusBoelter
    return re.findall(r"[A-Za-z]{2,}(?![\w^])", parted.replace("_", " "))


class Catalogue:
    def __init__(self, problem: Problem) -> None:
        self._known = problem.library.correlations
        self._names = {name: _names_of(known) for name, known in self._known.items()}
        self._surnames = {word for names in self._names.values() for name in names for word in name}
        self._surname = lru_cache(maxsize=4096)(self._nearest_surname)

    def _nearest_surname(self, word: str) -> str:
        if word in self._surnames or len(word) < 5:
            return word
        return next(iter(difflib.get_close_matches(word, self._surnames, 1, 0.8)), word)

    def named_in(self, text: str) -> frozenset[str]:
        """Churchill alone is any of his, and Churchill-Chu only theirs."""
        plain = _GROUPS.sub("", text.replace("_bar", ""))  # h_bar is no mention of Bar-Cohen
        said = {self._surname(word.casefold()) for word in words_in(plain)} & self._surnames
        if not said:
            return frozenset()
        met = {name: max((said & each for each in names), key=len) for name, names in self._names.items()}
        met = {name: own for name, own in met.items() if own}
        return frozenset(name for name, own in met.items() if not any(own < other for other in met.values()))

    def sharing(self, constants: Sequence[float], listed: Iterable[Correlation]) -> dict[str, int]:
        """How many of a formula's constants each correlation has."""
        shared: dict[str, int] = {}
        telling = (each for each in self._known.values() if len(each.numbers) <= _MOST_CONSTANTS)
        for each in (*telling, *listed):
            count = sum(is_among(constant, each.numbers) for constant in constants)
            shared[each.name] = max(shared.get(each.name, 0), count)
        return {name: count for name, count in shared.items() if count}

    def with_a_factor_unshown(self, names: Collection[str], shown: Sequence[float]) -> frozenset[str]:
        """Those that are another of them with a factor, none of whose constants is shown."""
        numbers = {name: self._known[name].numbers for name in names if name in self._known}
        factors = {
            name: [own - x for x in numbers.values() if x and x < own] for name, own in numbers.items()
        }
        return frozenset(
            name for name, own in factors.items() if any(not any(is_among(n, x) for n in shown) for x in own)
        )

    def is_miscopied(self, constants: Sequence[float], name: str) -> bool:
        """Whether one of a correlation's constants has been typed with its digits in another order."""
        numbers = self._known[name].numbers if name in self._known else frozenset()
        missing = {_digits(each) for each in numbers if not is_among(each, frozenset(constants))}
        return any(_digits(each) in missing for each in constants if not is_among(each, numbers))


def _digits(number: float) -> str:
    return "".join(sorted(f"{number:g}"))


def _names_of(correlation: Correlation) -> list[set[str]]:
    """One that gives no names goes by the capitalised words of its title."""
    titled = [" ".join(word for word in words_in(correlation.title) if word[0].isupper())]
    return [set(map(str.casefold, words_in(each))) for each in correlation.names or titled]


@lru_cache(maxsize=65536)
def is_among(constant: float, numbers: frozenset[float]) -> bool:
    """1/3 may be typed as 0.33."""
    return any(abs(constant - each) <= (0.011 if each * 3 % 1 < 1e-9 else 0.002) * each for each in numbers)


@lru_cache(maxsize=256)
def catalogue_of(problem: Problem) -> Catalogue:
    return Catalogue(problem)
