"""The slips that can be made in any problem, derived from its inputs, look-ups and steps."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from grader.problem.model import Mistake
from grader.problem.problem import Form, Problem
from grader.solving.formula_slips import (
    atmosphere_slips,
    logarithm_slips,
    pi_slips,
    prandtl_slips,
    radius_slips,
    reading_slips,
)
from grader.solving.probing import Probe
from grader.solving.slip_making import CommonSlip, Found, advice_for, make_slip
from grader.solving.state_slips import slips_in_states
from grader.solving.unit_slips import (
    celsius_slips,
    gauge_slips,
    hours_slips,
    kilojoules_slips,
    unit_slips,
)

SAME_ANSWERS = "The same answers would follow if you"
# A slip that moves no answer by this share cannot be told from rounding.
_LEAST_MOVE = 0.02


class _Derived(NamedTuple):
    listed: Mapping[str, Mistake]  # the author's, whose advice tells of any slip with the same answers
    common: Mapping[str, CommonSlip]


def common_slips(problem: Problem) -> Mapping[str, CommonSlip]:
    """By id, the likeliest first. None gives the same answers as another, or as one of the author's."""
    return _derived(problem).common


def mistakes_of(problem: Problem) -> Mapping[str, Mistake]:
    """The author's mistakes and then the common slips, by id."""
    return {**_derived(problem).listed, **_derived(problem).common}


@lru_cache(maxsize=256)
def forms_of(problem: Problem) -> Sequence[Form]:
    """The author's forms, and then those of the common slips."""
    return [Form(name, changes) for name, each in mistakes_of(problem).items() for changes in each.forms]


@lru_cache(maxsize=256)
def _derived(problem: Problem) -> _Derived:
    probe, listed, slips = Probe(problem), dict(problem.spec.mistakes), dict[str, CommonSlip]()
    right = _answers(probe, {})
    seen = [(form.mistake, _answers(probe, form.changes)) for form in problem.forms]
    for name, found in _every_slip(probe):
        answers = _answers(probe, found.forms[0])
        if name in listed or not (np.abs(answers - right) > _LEAST_MOVE * np.abs(right)).any():
            continue
        slip = found.model_copy(update={"vague": _vague_parts(probe, found, answers)})
        if len(slip.vague) == len(answers) and "+" not in name:
            for key in {key for key, other in seen if key in listed and _are_close(answers, other)}:
                advice = f"{listed[key].advice.strip()} {SAME_ANSWERS} {slip.cause}."
                listed[key] = listed[key].model_copy(update={"advice": advice})
        twins = (key for key, other in seen if np.allclose(answers, other, 1e-6, 0, equal_nan=True))
        if (twin := next(twins, None)) is None:
            seen.append((name, answers))
            slips[name] = slip
        elif twin in slips and _is_other_input(problem, slips[twin], slip):
            slips[twin] = _either(slips[twin], slip)
    return _Derived(listed, slips)


def _every_slip(probe: Probe) -> Found:
    kinds = [unit_slips, celsius_slips, gauge_slips, radius_slips, reading_slips, atmosphere_slips]
    kinds += [prandtl_slips, pi_slips, logarithm_slips, _states]
    kinds.append(hours_slips if probe.problem.units == "us" else kilojoules_slips)
    return (found for kind in kinds for found in kind(probe))


def _vague_parts(probe: Probe, slip: CommonSlip, answers: np.ndarray) -> frozenset[str]:
    """Those that the slip, made twice over, moves no further. It has made a term as good as zero."""
    if not slip.is_gross:
        return frozenset()
    twice = {key: x.replace(key.rpartition(".")[2], f"({x})", 1) for key, x in slip.forms[0].items()}
    pairs = zip(probe.problem.numeric_parts, answers, _answers(probe, twice), strict=True)
    return frozenset(part for part, once, again in pairs if _are_close(once, again))


def _are_close(one: np.ndarray, other: np.ndarray) -> bool:
    return np.allclose(one, other, _LEAST_MOVE / 2, 0)


def _answers(probe: Probe, changes: Mapping[str, str]) -> np.ndarray:
    return np.array([each - probe.batch.reference(part) for part, each in probe.answers(changes).items()])


def _is_other_input(problem: Problem, one: CommonSlip, other: CommonSlip) -> bool:
    first, second = set(one.forms[0]), set(other.forms[0])
    return not first & second and first | second <= set(problem.spec.inputs)


def _either(one: CommonSlip, other: CommonSlip) -> CommonSlip:
    """No answer can tell the two apart, so the student is told of both."""
    cause, cure = f"{one.cause}, or {other.cause}", " ".join(dict.fromkeys([one.cure, other.cure]))
    words = {"title": f"{one.title}, or {other.title}", "advice": advice_for(cause, cure)}
    return one.model_copy(update={**words, "cause": cause, "cure": cure})


def _states(probe: Probe) -> Found:
    for kind, states, title, cause, cure, forms in slips_in_states(probe.run):
        # Many a wrong pressure is off the tables, and a student would notice that.
        if possible := [form for form in forms if np.isfinite(_answers(probe, form)).all(axis=0).any()]:
            yield make_slip(kind, states, title, cause, cure, *possible)
