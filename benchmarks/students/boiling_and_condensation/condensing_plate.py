"""Steam that condenses on an upright plate, in a film that may be wavy or turbulent."""

from collections.abc import Mapping

from benchmarks.students.calculation import Calculation
from benchmarks.students.student import Answers, Student

from .condensate import nusselt_film, read_the_film

KINDS = {"h": "W/m²·K", "q": "kW", "m_dot": "kg/s", "Re": ""}
FINAL = (("q", "m_dot"), ("h", "q", "m_dot"), ("m_dot",))
NAMED = (
    "latent-heat-in-kilojoules",
    "vapour-properties",
    "film-temperature-difference",
    "both-faces",
    "height-for-width",
    "no-factor-of-four",
)
UNNAMED = (
    "height-miscopied",
    "viscosity-miscopied",
    "density-not-squared",
    "tube-constant",
    "h-transposed",
    "height-for-area",
    "condensate-transposed",
)
WAVY, TURBULENT = 30, 1800


def solve(student: Student, given: Mapping[str, float]) -> Answers:
    calc = Calculation(student, given)
    calc.given("L|H", "m", slip="height-miscopied")
    calc.given("W|b|w", "m")
    read_the_film(calc)
    formula = _coefficient(calc)
    h = calc.find(
        "h|h_L|h_bar|h_avg", formula, "W/m²·K", "mean coefficient", miskeyed="h-transposed", needed=True
    )
    calc.find("A|A_s|As", "L*W", "m²", "area", {"both-faces": "2*L*W", "height-for-area": "L"})
    q = calc.find("q|Q|Q_dot", "h*A*dT", "W", "heat rate", {"film-temperature-difference": "h*A*(T_f - T_s)"})
    m_dot = calc.find("m_dot|mdot|m", "q/hfg", "kg/s", "condensation rate", miskeyed="condensate-transposed")
    slips = {"height-for-width": "4*m_dot/(mu*L)", "no-factor-of-four": "m_dot/(mu*W)"}
    Re = calc.find("Re|Re_delta|Re_f", "4*m_dot/(mu*W)", "", "film Reynolds number", slips)
    if student.choices["method"] in ("Nusselt", "McAdams"):
        student.require(Re <= TURBULENT)
    regime = "smooth" if Re < WAVY else "wavy" if Re <= TURBULENT else "turbulent"
    student.say(f"The film is {regime}")
    return {"h": h, "q": q, "m_dot": m_dot, "Re": Re, "regime": regime}


def _coefficient(calc: Calculation) -> str:
    """Write the lines that lead to h, and return its formula."""
    student = calc.student
    method = student.pick("method", ("Incropera", "Incropera", "Cengel", "Cengel", "McAdams", "Nusselt"))
    if method in ("Nusselt", "McAdams"):
        student.say(f"Laminar film ({method})")
        constant = "0.943" if method == "Nusselt" else "1.13"
        return nusselt_film(calc, "0.729" if student.makes("tube-constant") else constant, "L")

    calc.find("nu|nu_l", "mu/rho", "m²/s", "kinematic viscosity")
    latent = "hfg_kJ" if student.makes("latent-heat-in-kilojoules") else "hfg"
    P = f"k*L*dT/(mu*{latent})*(g/nu^2)^(1/3)"
    if method == "Incropera":
        calc.find("P", P)
        P = "P"
    student.say("Assume a wavy laminar film (Kutateladze)")
    Re = calc.find("Re|Re_delta|Re_f", f"(4.81 + 3.7*{P})^0.82", "", "film Reynolds number")
    wavy = Re <= TURBULENT
    if not wavy:
        student.say("That is above 1800, so the film is turbulent (Labuntsov)")
        calc.find(
            "Re|Re_delta|Re_f", f"(0.069*{P}*Pr^0.5 - 151*Pr^0.5 + 253)^(4/3)", "", "film Reynolds number"
        )
    if method == "Incropera":
        return f"Re*mu*{latent}/(4*L*dT)"
    below = "1.08*Re^1.22 - 5.2" if wavy else "8750 + 58*Pr^(-0.5)*(Re^0.75 - 253)"
    return f"Re*k/({below})*(g/nu^2)^(1/3)"
