"""A fluid's properties, as a student would read them from a book."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import cast

import numpy as np

from grader.problem.methods import Methods
from grader.solving.routes import BOOK, Array, Routes
from grader.thermal import Number
from grader.thermal.properties import Table

# Students round a temperature before they look it up, so one near the middle may go to either row.
TEMPERATURE_ROUNDING = 0.5
# In kg/m³: anything lighter is a gas.
_LIGHTEST_LIQUID = 50

# The ways to read a table, by the ids that routes are stored under.
READINGS = {
    "linear": "interpolated",
    "log": "interpolated on a logarithmic scale",
    "nearest": "from the nearest row",
    "above": "from the row above",
}
NEAREST_ROWS = {"nearest": -TEMPERATURE_ROUNDING, "above": TEMPERATURE_ROUNDING}

# Books tabulate these too, so a student may interpolate them or work them out from the others.
_DERIVED: Mapping[str, tuple[tuple[str, ...], Callable[..., Array]]] = {
    "nu": (("mu", "rho"), lambda mu, rho: mu / rho),
    "alpha": (("k", "rho", "cp"), lambda k, rho, cp: k / (rho * cp)),
}


def books_to_read(accepted: Sequence[str], having: Collection[str]) -> list[str]:
    """The accepted books among those that have something. Failing those, the first that can lend it."""
    return [book for book in accepted if book in having] or list(having)[:1]


@dataclass(frozen=True)
class Shelf:
    """One fluid's table in each accepted book. A book that lacks it borrows from the first that has it."""

    tables: Mapping[str, Table]
    books: Sequence[str]
    routes: Routes

    @cached_property
    def is_coarse(self) -> bool:
        return any(table.coarse for table in self.tables.values())

    def table(self, book: int, wanted: str | None = None) -> Table:
        having = [name for name, table in self.tables.items() if wanted is None or wanted in table.names]
        if not having:
            raise ValueError(f"no table of {self.table(book).fluid} has {wanted}; give it in the statement")
        return self.tables[books_to_read((self.books[book], *self.books), having)[0]]

    def by_book(self, read: Callable[[Table, Number], Number], T: Number, wanted: str | None = None) -> Array:
        on_option = self.routes.on_option
        return self.routes.select(BOOK, lambda book: read(self.table(book, wanted), on_option(BOOK, book, T)))

    def worst(self, error: Callable[[Table], Array], wanted: str | None = None) -> Array:
        """The largest error over the accepted books, since one band serves them all."""
        tables = dict.fromkeys(self.table(book, wanted) for book in range(len(self.books)))
        return np.asarray(reduce(np.fmax, map(error, tables)))

    def inside(self, T: Number) -> Array:
        """The nearest temperature that each book's table covers."""
        return self.by_book(lambda table, T: np.minimum(np.maximum(T, table.low), table.high), T)

    def window(self, low: Number, high: Number, methods: Methods) -> tuple[Array, Array]:
        """The ends of a window, widened to the rows nearest them and cut to the table."""
        first, last = self.inside(low), self.inside(high)
        if methods.nearest_row:
            first = np.minimum(first, self.by_book(Table.nearest_row, first))
            last = np.maximum(last, self.by_book(Table.nearest_row, last))
        return first, last


@dataclass(frozen=True)
class LookUp:
    """One fluid, read at one temperature on each route. A solver sees it as a Fluid."""

    name: str
    shelf: Shelf
    T: Array
    write_down: Callable[..., Array]
    found: dict[str, Array] = field(default_factory=dict)  # the properties used so far

    @property
    def is_gas(self) -> bool:
        table = self.shelf.table(0)
        return "rho" in table.names and bool(np.any(table.smooth("rho", self.T) < _LIGHTEST_LIQUID))

    def read(self, wanted: str) -> Array:
        if wanted == "T":
            return self.T
        if wanted not in self.found:
            if wanted in _DERIVED:
                sources, formula = _DERIVED[wanted]
                value = formula(*map(self.read, sources))
            else:
                value = self._interpolate(wanted)
            self.found[wanted] = self.write_down(f"{self.name}.{wanted}", value, lambda: self._error(wanted))
        return self.found[wanted]

    def source(self, book: int, wanted: str) -> Table:
        return self.shelf.table(book, None if wanted in _DERIVED else wanted)

    def _interpolate(self, wanted: str) -> Array:
        shelf, reading = self.shelf, f"{self.name} reading"
        smooth = shelf.by_book(lambda table, T: table.smooth(wanted, T), self.T, wanted)
        if not shelf.is_coarse:
            return smooth
        linear = shelf.by_book(lambda table, T: table.linear(wanted, T), self.T, wanted)
        ways = shelf.routes.choices[reading].ids
        return shelf.routes.select(reading, lambda way: linear if ways[way] == "linear" else smooth)

    def _error(self, wanted: str) -> Array:
        """The share by which a student's value may differ from ours."""
        if wanted not in _DERIVED:
            return self.shelf.worst(lambda table: table.error(wanted, self.T), wanted)
        sources, formula = _DERIVED[wanted]

        def gap(table: Table) -> Array:
            T, rows = self.T, table.rows
            if not len(rows) or not set(sources) <= set(table.names):
                return np.zeros_like(T)
            tabulated = np.interp(T, rows, formula(*(table.smooth(name, rows) for name in sources)))
            return np.asarray(np.abs(tabulated / formula(*(table.linear(name, T) for name in sources)) - 1))

        return self.shelf.worst(gap)


def _property(name: str) -> Number:
    return cast(Number, property(lambda fluid: fluid._read(name)))


class Fluid:
    """Properties in SI at the temperature `T` that a route reads them at. Each is found when first used."""

    def __init__(self, look_up: LookUp) -> None:
        self._read = look_up.read

    T = _property("T")
    rho = _property("rho")
    cp = _property("cp")
    mu = _property("mu")
    k = _property("k")
    Pr = _property("Pr")
    beta = _property("beta")
    sigma = _property("sigma")
    h_fg = _property("h_fg")
    p_sat = _property("p_sat")
    nu = _property("nu")
    alpha = _property("alpha")
