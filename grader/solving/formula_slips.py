"""The common slips in what a formula takes: which length, which properties, and which factors."""

import re
from collections.abc import Iterator

from grader.problem.problem import Problem
from grader.quantities import parse_unit
from grader.solving.probing import Powers, Probe
from grader.solving.slip_making import (
    Found,
    alike,
    and_list,
    fluid_of,
    in_words,
    inputs_like,
    make_slip,
    scaled,
    together_and_alone,
)

_PRANDTL = re.compile(r"(.*\.)?Pr(_.*)?")
_SYMBOLS = {"diameter": re.compile(r"D|[Dd]_?[io12]"), "radius": re.compile(r"[Rr]|[Rr]_?[io12]")}
_RAYLEIGH = re.compile(r"Ra(?![a-z])|Rayleigh")


def _takes_a_length(problem: Problem, step: str) -> bool:
    """An area, a coefficient, Re or Bi. In any other step, a factor of two has too many other causes."""
    dimensions = [parse_unit(unit).dimension for unit in ("m²", "W/m²·K")]
    return step.startswith(("Re", "Bi")) or problem.unit(step).dimension in dimensions


def radius_slips(probe: Probe) -> Found:
    problem = probe.problem
    cure = "Check which of the two each formula takes: the radius is half the diameter."
    lengths = {name: problem.spec.inputs[name].meaning.lower() for name in inputs_like(problem, "m")}
    for given, other, words, factor in (
        ("diameter", "radius", "diameter|bore", 0.5),
        ("radius", "diameter", "radius", 2),
    ):
        found = [
            name
            for name, meaning in lengths.items()
            if (re.search(words, meaning) if meaning else _SYMBOLS[given].fullmatch(name))
        ]
        for names in together_and_alone(found):
            yield make_slip(
                other,
                names,
                f"{other} for the {given} {and_list(names)}",
                f"used the {other} in place of {in_words(problem, names)}",
                cure,
                {name: f"{name} * {factor}" for name in names},
            )
            yield make_slip(
                given,
                names,
                f"{given} {and_list(names)} taken as a {other}",
                f"took {in_words(problem, names)} as a {other}",
                cure,
                {name: f"{name} / {factor}" for name in names},
            )
        for name in found:
            powers = probe.powers_of(name)
            for step in filter(_SYMBOLS[other].fullmatch, powers):
                if problem.unit(step).dimension != problem.unit(name).dimension:
                    continue
                yield make_slip(
                    given,
                    [name, step],
                    f"{given} taken as the {other} {step}",
                    f"took {in_words(problem, [name])} as the {other} {step}",
                    cure,
                    {step: f"{step} / {factor}"},
                )
            usual = {step: x for step, x in powers.items() if abs(x) >= 2 or _takes_a_length(problem, step)}
            for steps in alike(problem, usual):
                where = f"in finding {and_list(steps)}"
                # An area or a volume is written with either, so there they are confused both ways.
                if min(map(abs, steps.values())) >= 2:
                    yield make_slip(
                        given,
                        [name, *steps],
                        f"{given} taken as a {other} in {and_list(steps)}",
                        f"took {in_words(problem, [name])} as a {other} {where}",
                        cure,
                        scaled(steps, f"1 / {factor}"),
                    )
                yield make_slip(
                    other,
                    [name, *steps],
                    f"{other} for the {given} in {and_list(steps)}",
                    f"used the {other} in place of {in_words(problem, [name])} {where}",
                    cure,
                    scaled(steps, f"{factor}"),
                )


def reading_slips(probe: Probe) -> Found:
    problem = probe.problem
    for name, look_up in probe.run.look_ups.items():
        if len(look_up.found) < 2:  # one property alone is a correction, such as the viscosity at the wall
            continue
        for T in filter(problem.is_temperature, problem.spec.inputs):
            yield make_slip(
                "reading",
                [name, T],
                f"{name.replace('_', ' ')} read at {T}",
                f"read the properties of {fluid_of(look_up)} at {in_words(problem, [T])}",
                "They change with temperature, so check at which temperature your method takes them.",
                {name: T},
            )


def atmosphere_slips(probe: Probe) -> Found:
    problem = probe.problem
    has_gas = any(look_up.is_gas for look_up in probe.run.look_ups.values())
    for name in inputs_like(problem, "Pa"):
        meaning = problem.spec.inputs[name].meaning.lower()
        is_absolute = name[0] in "pP" and not re.search("drop|difference|loss|rise|gauge", meaning)
        if not (is_absolute and (has_gas or re.search(r"\b(gas|air|total)\b", meaning))):
            continue
        cause = f"took the gas at 1 atm, and not at {in_words(problem, [name])}"
        cure = "The density of a gas is proportional to its pressure."
        yield make_slip("atmosphere", [name], "gas at 1 atm", cause, cure, {name: "101325"})
        for steps in alike(problem, probe.powers_of(name)):
            title, where = f"gas at 1 atm in {and_list(steps)}", f"{cause}, in finding {and_list(steps)}"
            yield make_slip(
                "atmosphere", [name, *steps], title, where, cure, scaled(steps, f"101325 / {name}")
            )


def prandtl_slips(probe: Probe) -> Found:
    problem, run = probe.problem, probe.run
    sources = list(filter(_PRANDTL.fullmatch, [*problem.spec.inputs, *run.rounded]))
    rayleigh = [name for name in run.steps if _RAYLEIGH.match(name)]
    # Ra may be made from ν and α, with no Pr in sight, or inside the call of a correlation.
    targets = rayleigh or [f"{name}.Ra" for name, (_, state) in run.correlations.items() if "Ra" in state]
    for Pr in [*sources, *(f"{name}.Pr" for name in run.look_ups)][:1] if targets else ():
        yield make_slip(
            "grashof",
            [],
            "Gr for Ra",
            "used the Grashof number where the Rayleigh number belongs",
            "The Rayleigh number is the Grashof number times the Prandtl number.",
            {name: f"{name.rpartition('.')[2]} / {Pr}" for name in targets},
        )
    forms = []
    for Pr in sources:
        powers = {name: power for name, power in probe.powers_of(Pr).items() if name not in rayleigh}
        forms += [scaled(steps, f"1 / {Pr}") for steps in alike(problem, powers)]
    taking = [name for name, (_, state) in run.correlations.items() if "Pr" in state]
    forms += [{f"{name}.Pr": "1" for name in names} for names in together_and_alone(taking)]
    for form in forms:
        names = [name.partition(".")[0] for name in form]
        yield make_slip(
            "prandtl",
            names,
            f"Pr left out of {and_list(names)}",
            f"left the Prandtl number out of {and_list(names)}",
            "Write the formula out in symbols, and check each factor as you put the numbers in.",
            form,
        )


def pi_slips(probe: Probe) -> Found:
    powers = probe.powers_of_pi()
    for steps in [*alike(probe.problem, powers), powers] if powers else ():
        yield make_slip(
            "pi",
            steps,
            f"π left out of {and_list(steps)}",
            f"left out a factor of π in finding {and_list(steps)}",
            "Write the formula out in symbols, and check each factor as you put the numbers in.",
            scaled(steps, "1 / pi"),
        )


def logarithm_slips(probe: Probe) -> Found:
    powers = probe.powers_of_ln()
    groups: list[Powers] = [
        {name: powers[name] for name in names} for names in together_and_alone(list(powers))
    ]
    # The solver may take a logarithm once, where a student takes it afresh in each step.
    for name in (name for name, power in powers.items() if power == 1 and not probe.problem.unit(name).text):
        groups += alike(probe.problem, probe.powers_of(name))
    for form in [*(scaled(steps, "1 / log(10)") for steps in groups), *_friction_by_log10(probe)]:
        yield make_slip(
            "logarithm",
            form,
            f"log₁₀ for ln in {and_list(form)}",
            f"took the logarithm to base ten in finding {and_list(form)}",
            "The formula takes the natural logarithm, which is the ln key of a calculator.",
            form,
        )


def _friction_by_log10(probe: Probe) -> Iterator[dict[str, str]]:
    """Gnielinski's correlation holds a logarithm, in Petukhov's friction factor."""
    for step, (offered, state) in probe.run.correlations.items():
        is_offered = any(each.name == "gnielinski" for each in offered)
        if is_offered and (Re := probe.name_of(state["Re"])) and (Pr := probe.name_of(state["Pr"])):
            yield {step: f"gnielinski(Re={Re}, Pr={Pr}, f=(0.79 * log10({Re}) - 1.64)**-2)"}
