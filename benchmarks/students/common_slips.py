"""Which of the students' slips are of a common kind, and further slips made in reading the givens.

The slips were sorted into kinds by reading them, before anything was measured.
"""

from collections.abc import Mapping
from functools import cache
from random import Random

import yaml

from . import LEAST_MOVE, MODULES, SHEETS, TRIES_OF_A_SLIP, largest_move, references_of, work_honestly
from .handing_in import hand_in
from .student import ICE_POINT, DeadEnd, Student

# The students' slips and the problems' own mistakes, by kind.
_KINDS = {
    "unit": """time-not-in-seconds time-in-minutes pressure-in-kilopascals volume-prefix
        mixed-pressure-units percent-as-fraction
        latent-heat-in-kilojoules specific-heat-in-kilojoules""",
    "celsius": "celsius celsius-in-radiation celsius-in-beta celsius-in-entropy",
    "radius": """radius-for-diameter diameter-for-radius coil-radius-for-diameter bare-area-by-radius
        diameter-as-root-radius diameter-squared radii-for-diameters""",
    "reading": """inlet-properties read-at-the-wall read-at-the-surface read-in-the-free-stream
        conductivity-of-the-stream
        read-at-the-room read-in-the-room read-at-the-inlet inside-read-at-the-outer-stream""",
    "atmosphere": "sea-level-air",
    "grashof": "grashof-for-rayleigh",
    "prandtl": """prandtl-left-out prandtl-dropped graetz-without-prandtl jump-without-prandtl
        reynolds-for-peclet""",
    "pi": """area-without-pi perimeter-without-pi reynolds-without-pi coil-length-without-pi no-pi-in-flux
        wall-without-pi projected-area frontal-area""",
    "logarithm": "base-ten-logarithm wall-base-ten-logarithm friction-by-log10",
}
_KIND_OF = {slip: kind for kind, slips in _KINDS.items() for slip in slips.split()}
# Problems' own mistakes whose advice covers a confusion of radius and diameter, among other slips.
ALSO_RADIUS = ("wrong-area", "wrong-length", "wrong-perimeter-or-area")
# Slips that were meant as unlisted, but give a listed mistake's answers, and are told of in its advice.
LISTED_AS = {
    "difference-squared": "circle-for-ring",
    "disc-area": "area-of-a-disc",
    "sleeve-of-metal": "no-sleeve-resistance",
    "density-not-squared": "latent-heat-in-kilojoules",
}
_SIZES = {"mm": 1e-3, "cm": 1e-2, "µm": 1e-6, "kPa": 1e3, "min": 60, "days": 86400, "L": 1e-3, "MW/m³": 1e6}
_SIZES |= {"L/s": 1e-3, "km/h": 1 / 3.6}
_WORKED_IN_MICROMETRES = ("filament-band", "spectral-surface", "glass-pane")  # so leaving them is no slip
# Here every temperature is an absolute one, and nothing is looked up.
_RADIATION_ALONE = (
    *_WORKED_IN_MICROMETRES,
    "refractory-furnace",
    "radiation-detector",
    "furnace-cavity",
    "offset-strips",
    "thermocouple-error",
)


def kind_of(slip: str) -> str:
    """The common kind of a student's slip, or of a name that the marking gave; otherwise nothing."""
    if slip.startswith(("common:", "given:")):
        return slip.split(":")[1].replace("diameter", "radius")
    return _KIND_OF.get(slip, "")


@cache
def slips_in_givens(problem: str) -> dict[str, dict[str, tuple[float, float]]]:
    """For each slip, the givens that it changes, each with a factor and then an amount to add."""
    sheet = yaml.safe_load(SHEETS[problem].read_text(encoding="utf-8"))
    if sheet.get("subject") == "thermodynamics":  # it is worked in kPa and kW
        in_megawatts = (name for name, given in sheet["inputs"].items() if given.get("unit") == "MW")
        return {f"given:unit:{name}": {name: (1e-3, 0)} for name in in_megawatts}
    slips: dict[str, dict[str, tuple[float, float]]] = {}
    for name, given in sheet["inputs"].items():
        unit = given.get("unit", "")
        if unit in _SIZES and problem not in _WORKED_IN_MICROMETRES:
            slips[f"given:unit:{name}"] = {name: (1 / _SIZES[unit], 0)}
            slips.setdefault(f"given:unit:every {unit}", {})[name] = (1 / _SIZES[unit], 0)
        if name.startswith("D") and unit in ("m", "mm", "µm"):
            slips.setdefault("given:radius:halved", {})[name] = (0.5, 0)
            slips.setdefault("given:radius:doubled", {})[name] = (2, 0)
        if name == "p":
            slips["given:atmosphere:p"] = {name: (0, 101325)}
        if unit == "K" and problem in _RADIATION_ALONE:
            slips.setdefault("given:celsius:every T", {})[name] = (1, -ICE_POINT)
    return slips


def misread(problem: str, inputs: Mapping[str, float], rng: Random, slip: str) -> dict[str, str]:
    """The answers with one of those slips. There are none if it leads nowhere, or moves no answer by 5%."""
    module, references = MODULES[problem], references_of(problem, inputs)
    changes = slips_in_givens(problem)[slip]
    taken = {**inputs, **{name: inputs[name] * factor + more for name, (factor, more) in changes.items()}}
    for _ in range(TRIES_OF_A_SLIP):
        careful, right = work_honestly(problem, inputs, rng, {"final only": False})
        student = Student(rng, careful.choices, slip)
        try:
            wrong = module.solve(student, taken)
        except (DeadEnd, ArithmeticError, ValueError, StopIteration):  # off the end of a table, or the like
            continue
        if largest_move(right, wrong, references)[1] >= LEAST_MOVE:
            return hand_in(student, wrong, module.KINDS, references)
    return {}
