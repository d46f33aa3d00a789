"""A common slip, and the pieces from which each kind is worded and formed."""

from collections.abc import Iterable, Iterator, Sequence

from grader.problem.model import COMMON_SLIP, Mistake
from grader.problem.problem import Problem
from grader.quantities import parse_unit
from grader.solving.fluid import LookUp
from grader.solving.probing import Powers

CREDIT = 0.5


class CommonSlip(Mistake):
    forms: tuple[dict[str, str], ...]
    cause: str  # such as: left the gap (t_gap) in mm
    cure: str
    is_gross: bool  # it moves values so far that other correlations than the valid ones may seem to hold
    vague: frozenset[str] = frozenset()  # the parts to which any error as gross would give the same values


Found = Iterator[tuple[str, CommonSlip]]


def make_slip(
    kind: str, names: Iterable[str], title: str, cause: str, cure: str, *forms: dict[str, str]
) -> tuple[str, CommonSlip]:
    slip = CommonSlip(
        title=title,
        advice=advice_for(cause, cure),
        credit=CREDIT,
        forms=forms,
        cause=cause,
        cure=cure,
        is_gross=kind == "unit",
    )
    return ":".join(filter(None, [COMMON_SLIP + kind, "+".join(names)])), slip


def advice_for(cause: str, cure: str) -> str:
    return f"You {cause}. {cure}"


def and_list(words: Iterable[str]) -> str:
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last


def in_words(problem: Problem, inputs: Iterable[str]) -> str:
    meanings = {name: problem.spec.inputs[name].meaning.removeprefix("the ") for name in inputs}
    return and_list(f"the {meaning} ({name})" if meaning else name for name, meaning in meanings.items())


def fluid_of(look_up: LookUp) -> str:
    return look_up.shelf.table(0).fluid.replace("_", " ")


def inputs_like(problem: Problem, unit: str) -> list[str]:
    dimension = parse_unit(unit).dimension
    return [name for name, each in problem.spec.inputs.items() if each.unit.dimension == dimension]


def together_and_alone(names: Sequence[str]) -> list[Sequence[str]]:
    return [names, *([name] for name in names)] if len(names) > 1 else [names] if names else []


def alike(problem: Problem, powers: Powers) -> Iterator[Powers]:
    """Steps of one kind, such as two areas. A student makes a slip in all of them, or in one."""
    groups: dict[object, list[str]] = {}
    for name, power in powers.items():
        unit = problem.unit(name)
        kind = unit.dimension if unit.text else name.partition("_")[0]
        groups.setdefault((kind, power), []).append(name)
    for group in groups.values():
        yield from ({name: powers[name] for name in some} for some in together_and_alone(group))


def scaled(steps: Powers, factor: str) -> dict[str, str]:
    return {name: f"{name} * ({factor})**{power}" for name, power in steps.items()}
