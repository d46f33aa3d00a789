"""Finding out what each step of a solver is made of, by running it with one thing altered."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from types import FunctionType, SimpleNamespace
from typing import Any

import numpy as np

from grader.errors import InputError
from grader.problem.methods import Methods
from grader.problem.problem import Problem
from grader.solving.batch import Batch, Columns, Run
from grader.solving.follower import FitError, Follower
from grader.solving.routes import Array
from grader.solving.running import run_one_route
from grader.thermal import Number

# The steps that have something as a plain factor, each with its power.
Powers = Mapping[str, float]


class Probe:
    """A problem at its nominal inputs and two other sets, so that no coincidence passes for a rule."""

    def __init__(self, problem: Problem) -> None:
        inputs = problem.spec.inputs.items()
        others = [{name: x.value(x.count * third // 3) for name, x in inputs} for third in (1, 2)]
        self.problem = problem
        self.batch = Batch.of(problem, [problem.nominal, *others], Methods())
        self.run = run_one_route(self.batch, {}, searching=True)

    def answers(self, changes: Mapping[str, str]) -> Columns:
        """The numeric parts with one form of a mistake. They are NaN if the solver cannot make it."""
        steps = self._steps(replace(self.batch, changes=changes), Follower())
        return {
            part: steps.get(part, np.full(self.batch.size, np.nan)) for part in self.problem.numeric_parts
        }

    def name_of(self, value: Number) -> str:
        """The input, step or property that has this value; or nothing."""
        written = {**self.batch.inputs, **self.run.rounded}
        return next((name for name, own in written.items() if np.array_equal(own, value)), "")

    def powers_of(self, name: str, *others: str) -> Powers:
        """Of an input, a step or a property such as air.Pr; or of several inputs, scaled together."""
        inputs = {each: 2 * x if each in (name, *others) else x for each, x in self.batch.inputs.items()}
        return self._powers(replace(self.batch, inputs=inputs), 2, doubled=name)

    def powers_of_pi(self) -> Powers:
        return self._powers(
            replace(self.batch, problem=_with(self.problem, "pi", math.e, repr(math.e))), math.e / math.pi
        )

    def powers_of_ln(self) -> Powers:
        return self._powers(
            replace(self.batch, problem=_with(self.problem, "log", np.log10, "log10")), 1 / math.log(10)
        )

    @np.errstate(all="ignore")
    def _powers(self, altered: Batch, factor: float, doubled: str = "") -> Powers:
        powers = {}
        for name, values in self._steps(altered, _Holding(self.run, doubled)).items():
            found = np.log(values / self.run.steps.get(name, np.nan)) / math.log(factor)
            found = found[np.isfinite(found)]
            power = round(2 * found[0]) / 2 if found.size else 0
            if power and np.allclose(found, power) and name not in self.run.correlations:
                powers[name] = power
        return powers

    def _steps(self, batch: Batch, follower: Follower) -> Columns:
        """Every written value as it was computed, before the follower had its say."""
        try:
            return run_one_route(batch, self.run.taken, follower, searching=True).rounded
        except InputError:  # an author's solver may refuse values that no student is given
            return {}


class _Holding(Follower):
    """Keeps each written value as it was, so that a step shows only what it takes in directly."""

    def __init__(self, run: Run, doubled: str) -> None:
        self._held, self._doubled = run.rounded, doubled

    def value(self, run: Run, name: str, computed: Array, error: FitError) -> Array:
        return self._held.get(name, computed) * (2 if name == self._doubled else 1)


def _with(problem: Problem, name: str, value: Any, text: str) -> Problem:
    """A copy in which NumPy's `name` is something else: `value` in a solver, and `text` in a formula."""
    if problem.solver:
        return replace(problem, solver=_rebound(problem.solver, name, value))
    swap = partial(re.sub, rf"\b{name}\b", text)
    steps = {}
    for key, step in problem.spec.steps.items():
        ways = {label: x.model_copy(update={"formula": swap(x.formula)}) for label, x in step.choose.items()}
        steps[key] = step.model_copy(update={"formula": step.formula and swap(step.formula), "choose": ways})
    return replace(problem, spec=problem.spec.model_copy(update={"steps": steps}))


def _rebound(solver: Callable[..., None], name: str, value: Any) -> Callable[..., None]:
    """The solver over a copy of its module's names. The module itself may be in use, and stays as it is."""
    own = getattr(solver, "__globals__", {})
    names: dict[str, Any] = {}

    def copy(each: Any) -> Any:
        if each is np or each is math:
            return SimpleNamespace(**{**vars(each), name: value})
        if isinstance(each, FunctionType) and each.__globals__ is own:
            function = FunctionType(each.__code__, names, None, each.__defaults__, each.__closure__)
            function.__kwdefaults__ = each.__kwdefaults__
            return function
        return value if each is getattr(np, name) or each is getattr(math, name) else each

    names.update({key: copy(each) for key, each in own.items()})
    rebound: Callable[..., None] = copy(solver)
    return rebound
