"""Each set of answers is worked by hand here, with the slip that the test names."""

from math import log10, pi

import pytest

from grader.analysis.verification import verify
from grader.marking.marker import mark_attempts
from grader.marking.rules import Rules
from grader.solving.common_slips import common_slips
from grader.solving.loading import Bank

IN_MILLIMETRES = {"R_total": 329.2, "q_double": 0.0911, "T_double": 20.0, "q_single": 3.47}
PLATE = {"L": "2.8", "W": "0.65", "V": "12", "p": "75", "T_s": "104", "T_inf": "20"}

PIPE = """\
title: A lagged pipe
statement: A pipe of {{ D }} in lagging of {{ D_o }} and {{ k }} is {{ dT }} warmer inside, for {{ t }}.
inputs:
  D: {meaning: bore, unit: cm, nominal: 5, range: [4, 8], step: 0.1}
  D_o: {meaning: outer diameter, unit: cm, nominal: 12, range: [11, 16], step: 0.1}
  k: {unit: W/m·K, nominal: 0.05}
  dT: {unit: K, difference: true, nominal: 80}
  t: {meaning: running time, unit: h, nominal: 3}
steps:
  R: {formula: log(D_o / D) / (2 * pi * k), unit: m·K/W}
  q: {formula: dT / R, unit: W/m}
  Q: {formula: q * t, unit: J/m}
parts:
  R: {prompt: Find R.}
  q: {prompt: Find q.}
  Q: {prompt: Find Q.}
"""
PIPE_SOLVER = """\
import numpy as np

def resistance(given):
    if np.any(given.D > 1):
        raise ValueError("no pipe is so wide")
    return np.log(given.D_o / given.D) / (2 * np.pi * given.k)

def solve(given, work):
    q = work.step("q", given.dT / work.step("R", resistance(given)))
    work.step("Q", q * given.t)
"""
ROOM = """\
title: A warm plate
statement: A plate of {{ L }} at {{ T_s }} stands in air at {{ T_inf }} and {{ p }}.
inputs:
  L: {unit: m, nominal: 0.5}
  T_s: {unit: °C, nominal: 47}
  T_inf: {unit: °C, nominal: 7}
  p: {unit: kPa, nominal: 60}
steps:
  air: {properties: air, at: (T_s + T_inf) / 2}
  beta: {formula: 2 / (T_s + T_inf), unit: 1/K}
  Ra: {formula: GRAVITY * beta * (T_s - T_inf) * L**3 * (p / 101325)**2 / (air.nu * air.alpha)}
  Nu: {formula: 0.59 * Ra**0.25}
  E: {formula: STEFAN_BOLTZMANN * (T_s**4 - T_inf**4), unit: W/m²}
  q: {formula: E * L**2, unit: W}
parts:
  Ra: {prompt: Find Ra.}
  Nu: {prompt: Find Nu.}
  E: {prompt: Find E.}
  q: {prompt: Find q.}
"""
ROD = """\
title: A rod
statement: One metre of a rod of {{ D }} loses {{ flux }}.
inputs:
  D: {meaning: diameter, unit: mm, nominal: 20, range: [10, 30], step: 1}
  flux: {unit: W/m², nominal: 500}
steps:
  A: {formula: pi * D * 1, unit: m²}
  q: {formula: flux * A, unit: W}
  V: {formula: pi * D**2 / 4, unit: m³}
parts:
  A: {prompt: Find A.}
  q: {prompt: Find q.}
  V: {prompt: Find V.}
"""
R = 0.8755 / (2 * pi * 0.05)  # ln(12/5) = 0.8755


def own_problem(folder, text, solver=""):
    for name in ("problems", "reference"):
        (folder / name).mkdir()
    if solver:
        for formula in ("log(D_o / D) / (2 * pi * k)", "dT / R", "q * t"):
            text = text.replace(f"formula: {formula}, ", "")
        (folder / "reference/own.py").write_text(solver, encoding="utf-8")
    (folder / "problems/own.yaml").write_text(text, encoding="utf-8")
    return Bank(folder).load("own")


def marks_of(problem, **answers):
    typed = {part: f"{value:.4g}" for part, value in answers.items()}
    marks = mark_attempts(problem, [problem.nominal], [typed], Rules())[0].marks
    return [marks[part] for part in answers]


def from_resistance(R):
    return {"R": R, "q": 80 / R, "Q": 80 / R * 3 * 3600}


def test_thicknesses_left_in_millimetres_are_one_slip_charged_once(mark):
    first, *rest = mark("double-glazing", **IN_MILLIMETRES).values()
    assert (first.verdict, first.mistake, first.credit) == ("mistake", "common:unit:t_glass+t_gap", 0.5)
    assert "the thickness of each pane (t_glass) and the width of the gap (t_gap) in mm" in first.explanation
    assert [each.verdict for each in rest] == ["carried"] * 3


def test_air_read_in_the_free_stream_is_charged_once(mark):
    answers = {"Re": 1.628e6, "h": 21.12, "q": "3229 W", "drag": 0.3664, "q_turned": "2204 W"}
    first, *rest = mark("flat-plate", None, PLATE, **answers).values()
    assert first.mistake == "common:reading:air+T_inf"
    assert "read the properties of air at the air temperature" in first.explanation
    assert [each.credit for each in rest] == [1] * 4


def test_the_course_sets_the_credit(mark):
    assert mark("double-glazing", {"credit": {"mistake": 0.1}}, **IN_MILLIMETRES)["R_total"].credit == 0.1


def test_one_answer_alone_earns_a_hint_and_no_name(mark):
    found = mark("double-glazing", R_total=329.2)["R_total"]
    assert (found.verdict, found.mistake, found.credit) == ("incorrect", None, 0)
    assert "This would follow if you left the thickness" in found.explanation


def test_answers_that_need_no_work_show_no_slip(mark):
    marks = mark("double-glazing", T_double=20, T_single=20).values()
    assert [(each.credit, each.mistake) for each in marks] == [(0, None)] * 2


def test_a_listed_mistake_with_wide_routes_is_named_only_from_a_close_fit(mark):
    # The radius gives twice the h of any of a dozen correlations. Other slips land there as well.
    assert mark("water-heater-length", h=8801)["h"].mistake == "radius-for-diameter"
    found = mark("water-heater-length", h=8551)["h"]
    assert (found.verdict, found.mistake) == ("incorrect", None)
    assert "This would follow if" in found.explanation


@pytest.mark.parametrize("solver", ["", PIPE_SOLVER], ids=["formulas", "python"])
def test_slips_are_found_in_an_instructors_problem(tmp_path, solver):
    problem = own_problem(tmp_path, PIPE, solver)
    for resistance, slip in (
        (log10(12 / 5) / (2 * pi * 0.05), "common:logarithm:R"),
        (0.8755 / (2 * 0.05), "common:pi:R"),
        (1.5686 / (2 * pi * 0.05), "common:radius:D"),  # ln(12/2.5)
    ):
        marks = marks_of(problem, **from_resistance(resistance))
        assert [(each.mistake, each.credit) for each in marks] == [(slip, 0.5), (None, 1), (None, 1)]


@pytest.mark.parametrize(
    ("hour", "said"), [(1, "left the running time (t) in h."), (60, "turned the running")]
)
def test_one_wrong_answer_beside_right_ones_is_named_but_not_as_a_certainty(tmp_path, hour, said):
    last = marks_of(own_problem(tmp_path, PIPE), R=R, q=80 / R, Q=80 / R * 3 * hour)[-1]
    assert (last.verdict, last.credit) == ("mistake", 0.5)
    assert last.explanation.startswith(f"This would follow if you {said}")


def test_a_factor_that_many_slips_give_earns_no_name_from_one_answer(tmp_path):
    last = marks_of(own_problem(tmp_path, ROD), A=pi * 0.02, q=pi * 0.02 * 500, V=pi * 1e-4 * 1e6)[-1]
    assert (last.verdict, last.credit) == ("incorrect", 0)
    assert "This would follow if you left the diameter (D) in mm in finding V" in last.explanation


def test_a_unit_that_is_left_in_one_step_alone(tmp_path):
    marks = marks_of(own_problem(tmp_path, ROD), A=pi * 20, q=pi * 20 * 500, V=pi * 1e-4)
    assert [(each.mistake, each.credit) for each in marks] == [("common:unit:D+A", 0.5), (None, 1), (None, 1)]


def test_a_logarithm_is_found_among_a_steps_valid_formulas(tmp_path):
    ways = "choose: {a shell: log(D_o / D) / (2 * pi * k), a slab: (D_o - D) / (pi * k * (D_o + D))}"
    problem = own_problem(tmp_path, PIPE.replace("formula: log(D_o / D) / (2 * pi * k)", ways))
    assert marks_of(problem, **from_resistance(R / 2.3026))[0].mistake == "common:logarithm:R"


def test_the_logarithm_in_gnielinskis_friction_factor(mark):
    # Çengel's water at 55 °C.
    Re, Pr = 4 * 0.5 / (pi * 0.025 * 0.504e-3), 3.25
    f = (0.79 * log10(Re) - 1.64) ** -2
    h = f / 8 * (Re - 1000) * Pr / (1 + 12.7 * (f / 8) ** 0.5 * (Pr ** (2 / 3) - 1)) * 0.649 / 0.025
    marks = mark("water-heater-length", h=f"{h:.4g}", L=f"{0.5 * 4183 * 1.609 / (pi * 0.025 * h):.4g}")
    assert (marks["h"].mistake, marks["L"].verdict) == ("common:logarithm:Nu", "carried")


def test_a_listed_mistake_tells_of_a_unit_that_gives_the_same_answers(tmp_path):
    listed = "mistakes:\n  bare: {title: t, advice: You left out the coat., forms: [{A: pi * D * 1}]}\n"
    text = ROD.replace("pi * D * 1,", "pi * D * (1 + 0.2 / c),").replace(
        "steps:", "  c: {unit: mm, nominal: 900}\nsteps:"
    )
    text = text.replace("a rod of", "a rod with {{ c }} and")
    found = marks_of(own_problem(tmp_path, text + listed), A=pi * 0.02, q=pi * 0.02 * 500)[0]
    assert found.explanation == "You left out the coat. The same answers would follow if you left c in mm."


def test_a_mistake_that_turns_round_a_part_with_either_sign_is_named(tmp_path):
    listed = "mistakes:\n  back: {title: t, advice: a, forms: [{q: -3 * q}]}\n"
    problem = own_problem(tmp_path, ROD.replace("Find q.", "Find q., magnitude: true") + listed)
    assert marks_of(problem, q=-3 * pi * 0.02 * 500)[0].mistake == "back"


def test_slips_that_no_answer_tells_apart_are_named_together(tmp_path):
    advice = common_slips(own_problem(tmp_path, PIPE))["common:radius:D"].advice
    assert "radius in place of the bore (D), or took the outer diameter (D_o) as a radius" in advice


def test_the_authors_own_mistake_wins(tmp_path):
    listed = "mistakes:\n  ten: {title: t, advice: a, forms: [{R: R / 2.3}]}\n"
    marks = marks_of(own_problem(tmp_path, PIPE + listed), **from_resistance(R / 2.3026))
    assert marks[0].mistake == "ten"


@pytest.mark.parametrize(
    ("Ra_times", "E", "slip"),
    [
        (1, 5.67e-8 * (47**4 - 7**4), "common:celsius"),
        (300.15 / 27, 246.4, "common:celsius:beta"),
        ((101.325 / 60) ** 2, 246.4, "common:atmosphere:p"),
        (1 / 0.707, 246.4, "common:grashof"),
    ],
)
def test_slips_in_a_gas(tmp_path, Ra_times, E, slip):
    # Incropera's air at 300 K: ν = 15.89e-6 and α = 22.5e-6 m²/s.
    Ra = Ra_times * 9.81 / 300.15 * 40 * 0.5**3 * (60 / 101.325) ** 2 / (15.89e-6 * 22.5e-6)
    marks = marks_of(own_problem(tmp_path, ROOM), Ra=Ra, Nu=0.59 * Ra**0.25, E=E, q=E / 4)
    assert [each.mistake for each in marks if each.credit < 1] == [slip]


def test_verify_knows_them_by_title_and_a_case_may_expect_one(tmp_path):
    case = """cases:
  - source: By hand.
    answers: {R: 8.755, q: 9.138}
    verdicts: {R: mistake, q: carried}
    mistake: common:pi:R
"""
    found = verify(own_problem(tmp_path, PIPE + case), 20)
    assert not found.failures
    assert found.common_slips["π left out of R"].named == 1
