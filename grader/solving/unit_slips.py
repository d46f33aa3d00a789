"""The common slips of units and scales."""

import numpy as np

from grader.problem.problem import Problem
from grader.quantities.gauge import ATMOSPHERE
from grader.quantities.si import si_unit
from grader.quantities.systems import ZERO_FAHRENHEIT, in_fahrenheit, working_units
from grader.solving.probing import Probe
from grader.solving.slip_making import (
    Found,
    and_list,
    fluid_of,
    in_words,
    inputs_like,
    make_slip,
    scaled,
    together_and_alone,
)
from grader.solving.state_slips import (
    pressures_still_read_rightly,
    tables_still_read_rightly,
)


def unit_slips(probe: Probe) -> Found:
    problem, groups = probe.problem, dict[str, list[str]]()
    for name, given in problem.spec.inputs.items():
        if left_over(problem, name) != 1 and not given.unit.is_temperature:
            groups.setdefault(given.unit.text, []).append(name)
    metric = "kPa, kJ, kW and metres" if _is_worked_in_kilojoules(problem) else "SI base units"
    base = "feet and seconds, or feet and hours," if problem.units == "us" else metric
    for unit, group in groups.items():
        cure = f"Convert each given to {base} before it goes into a formula."
        if "kmol" in unit:
            cure = "That is right only if every other amount is in kmol too, the gas constant's included."
        for names in together_and_alone(group):
            yield make_slip(
                "unit",
                names,
                f"{and_list(names)} left in {unit}",
                f"left {in_words(problem, names)} in {unit}",
                cure,
                {name: f"{name} / {left_over(problem, name)!r}" for name in names}
                | pressures_still_read_rightly(problem, {name: left_over(problem, name) for name in names}),
            )
        taking = {name: probe.powers_of(name) for name in group}
        for step, power in probe.powers_of(*group).items():
            names = [name for name in group if step in taking[name]] or group
            yield make_slip(
                "unit",
                [*names, step],
                f"{and_list(names)} left in {unit} in {step}",
                f"left {in_words(problem, names)} in {unit} in finding {step}",
                cure,
                scaled({step: power}, f"1 / {left_over(problem, group[0])!r}"),
            )
    for name in groups.get("h", ()):
        cause = f"turned {in_words(problem, [name])} into minutes, and not into seconds"
        yield make_slip(
            "unit",
            [name, "min"],
            f"{name} in minutes",
            cause,
            "An hour has 3600 seconds.",
            {name: f"{name} / 60"},
        )


def left_over(problem: Problem, name: str) -> float:
    """The size of an input's unit, in the unit that a formula takes."""
    unit = problem.unit(name)
    if (
        problem.units == "si"
        and _is_worked_in_kilojoules(problem)
        and si_unit(unit).text.startswith(("J", "W", "Pa"))
    ):
        return unit.scale / 1000
    if problem.units == "si" or unit.is_temperature:
        return unit.scale
    return unit.scale / working_units(unit)[-1 if unit.text.startswith("psi") else 0].scale


def _is_worked_in_kilojoules(problem: Problem) -> bool:
    """And in kW and kPa, as thermodynamics is beside its tables of states."""
    steps = problem.spec.steps.values()
    return any(step.state for step in steps) and any("kJ" in step.unit.text for step in steps)


def kilojoules_slips(probe: Probe) -> Found:
    for wanted, words in (("cp", "specific heat"), ("h_fg", "latent heat")):
        names = [name for name, look_up in probe.run.look_ups.items() if wanted in look_up.found]
        taking = [name for name, (_, state) in probe.run.correlations.items() if wanted in state]
        if names:
            fluids = and_list(dict.fromkeys(fluid_of(probe.run.look_ups[name]) for name in names))
            yield make_slip(
                "unit",
                [f"{name}.{wanted}" for name in names],
                f"{words} left in kJ",
                f"left the {words} of {fluids} in kilojoules",
                "Tables often print it so; convert it to joules before it goes into a formula.",
                {f"{name}.{wanted}": f"{wanted} / 1000" for name in names},
                *([{f"{name}.{wanted}": f"{wanted} / 1000" for name in taking}] if taking else []),
            )


def hours_slips(probe: Probe) -> Found:
    """A Btu/h is per hour, and a lbm/s per second."""
    problem, cure = (
        probe.problem,
        "An hour has 3600 seconds: bring every rate in a formula to one of the two.",
    )
    for name in inputs_like(problem, "kg/s"):
        if problem.unit(name).text == "lbm/s":
            # Re and a speed take the flow per second, as the tables' μ does.
            powers = probe.powers_of(name).items()
            rightly = {
                step: x for step, x in powers if step.startswith("Re") or "/s" in problem.unit(step).text
            }
            cause = f"took {in_words(problem, [name])} as lbm/h in an energy balance"
            form = {name: f"{name} / 3600"} | scaled(rightly, "3600")
            yield make_slip("hours", [name], f"{name} taken as lbm/h", cause, cure, form)
    for part in problem.numeric_parts:
        if factor := {"lbm/s": "3600", "lbm/h": "1 / 3600", "s": "1 / 3600"}.get(problem.unit(part).text):
            cause = f"mixed hours with seconds in finding {part}"
            yield make_slip(
                "hours", [part], f"hours against seconds in {part}", cause, cure, scaled({part: 1}, factor)
            )


def gauge_slips(probe: Probe) -> Found:
    problem = probe.problem
    inputs = [name for name, each in problem.spec.inputs.items() if each.unit.is_gauge]
    found = [part for part in problem.numeric_parts if problem.unit(part).is_gauge]
    cure = "Add the atmosphere to a gauge pressure, except where only a difference of pressures counts."
    for names in together_and_alone(inputs):
        # What comes out of such working is handed in as it stands.
        form = {name: f"{name} - {ATMOSPHERE}" for name in names}
        form |= {part: f"{part} + {ATMOSPHERE}" for part in found if names == inputs}
        cause = f"took {in_words(problem, names)} as absolute, where the sheet gives a gauge pressure"
        yield make_slip("gauge", names, f"gauge for absolute in {and_list(names)}", cause, cure, form)
    for part in found:
        cause = f"gave {part} as an absolute pressure, where the gauge pressure is asked for"
        cure = "A gauge reads the pressure above the atmosphere's."
        yield make_slip(
            "gauge", [part], f"absolute for gauge in {part}", cause, cure, {part: f"{part} + {ATMOSPHERE}"}
        )


def celsius_slips(probe: Probe) -> Found:
    problem = probe.problem
    zero, worded = (ZERO_FAHRENHEIT, in_fahrenheit) if problem.units == "us" else (273.15, str)
    inputs = [name for name in problem.spec.inputs if problem.is_temperature(name)]
    shifted = {name: f"{name} - {zero}" for name in inputs}
    shifted |= {name: f"{name} + {zero}" for name in probe.run.look_ups}  # tables are still read rightly
    shifted |= tables_still_read_rightly(probe.run, zero)
    found = [part for part in problem.numeric_parts if problem.is_temperature(part)]
    if not inputs:
        return
    answers = probe.answers(shifted)
    back = (answers[part] + zero * (part in found) for part in answers)
    # Where only differences of temperature count, working in °C is no slip.
    if all(
        np.allclose(x, probe.run.steps[part], 1e-3, 0, True) for part, x in zip(answers, back, strict=True)
    ):
        return
    # A temperature that comes out of such working may be handed in as °C or as K.
    forms = [shifted | {part: f"{part} + {zero}" for part in found}, shifted] if found else [shifted]
    cure = worded("Only a difference of temperatures is the same in °C; anywhere else, use kelvin.")
    cause = f"took {and_list(inputs)} in {worded('°C')} where an absolute temperature is needed"
    # An expansion coefficient is found apart from the rest, so a student may slip in one and not the other.
    betas = [name for name in probe.run.steps if name.startswith("beta")]
    if betas:
        forms.append(forms[0] | {name: f"1 / (1 / {name} + {zero})" for name in betas})
    yield make_slip("celsius", [], worded("°C for K"), cause, cure, *forms)
    if betas:
        form = {name: f"1 / abs(1 / {name} - {zero})" for name in betas}
        yield make_slip(
            "celsius", betas, worded("°C for K in β"), worded("found β from a temperature in °C"), cure, form
        )
