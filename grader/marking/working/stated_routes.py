"""Closing the routes that a student's lines rule out, by what they say of their method."""

from collections.abc import Mapping

import numpy as np

from grader.marking.working.meanings import LIKELY
from grader.marking.working.outline import Outline, Slot
from grader.marking.working.trials import Lines
from grader.solving.batch import Run
from grader.solving.routes import Array, Choice


def without_unread_charts(run: Run, step: str, lines: Lines, computed: Array) -> Array:
    """A step's values, with NaN on a chart's routes where every line for it comes from something else.

    A chart's allowance is for reading it, so whoever shows a formula of their own has none.
    """
    if step in run.charts:
        charts = run.choices[step].along_axis(np.arange(run.choices[step].size) == run.choices[step].size - 1)
        is_otherwise = lines.is_computed
    elif reading := _reading_before(run, step, computed):
        charts = np.ptp(computed, axis=reading.axis, keepdims=True) > 0
        is_otherwise = lines.is_computed
    elif step in run.correlations and any(each.is_chart for each in run.correlations[step][0]):
        listed = run.correlations[step][0]
        charts = run.choices[step].along_axis(np.array([each.is_chart for each in listed]))
        stated = {name: ~np.isnan(weights) for name, weights in lines.weights.items()}
        is_read = np.any([stated[each.name] for each in listed if each.is_chart and each.name in stated], 0)
        is_otherwise = np.any(list(stated.values()), axis=0) & ~is_read
    else:
        return computed
    is_meant = lines.strength >= LIKELY
    is_unread = (is_meant & is_otherwise).any(axis=0) & ~(is_meant & ~is_otherwise).any(axis=0)
    return np.where(charts & is_unread, np.nan, computed)


def as_stated_later(
    run: Run, outline: Outline, nusselt: Slot, lines: Mapping[str, Lines], computed: Array
) -> Array:
    """A Nusselt number's values, with NaN on other correlations than the one stated for the next step."""
    following = next((name for name, own in outline.coefficients.items() if own is nusselt), "")
    if following not in lines or not lines[following].weights:
        return computed
    is_meant, listed = lines[following].strength >= LIKELY, run.correlations[nusselt.name][0]
    stated = {
        name: (is_meant & (weights == 1)).any(axis=0) for name, weights in lines[following].weights.items()
    }
    is_open = [stated.get(each.name, np.zeros(is_meant.shape[1], bool)) for each in listed]
    is_closed = np.any(is_open, axis=0) & ~np.array(is_open)
    between = [1] * (-run.choices[nusselt.name].axis - 2)
    return np.where(is_closed.reshape(len(listed), *between, -1), np.nan, computed)


def _reading_before(run: Run, step: str, computed: Array) -> Choice | None:
    """A solver offers a chart as a step of `between`, and then as one option of the next."""
    earlier = [name for name in run.order if name != step][-1:]
    own, reading = run.choices.get(step), run.choices.get(earlier[0]) if earlier else None
    is_offered = own and own.kind == "option" and own.affects(computed)
    return (
        reading if is_offered and reading and reading.kind == "value" and reading.affects(computed) else None
    )
