"""What is read from a line. Each expected value is the one typed."""

import random

import pytest

from grader.marking.rules import Rules
from grader.marking.working.arithmetic import evaluate
from grader.marking.working.helping import preview_working
from grader.marking.working.plain_text import lines_of, plain_line
from grader.marking.working.statements import read_statements


def read(text, decimal_mark="."):
    lines = [plain_line(line, decimal_mark) for line in lines_of(text)]
    return [(each.symbol, each.value.number) for each in read_statements(lines, decimal_mark) if each.value]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Film temp: Tf = 340 K", [("Tf", 340)]),
        ("air: ν = 1.99e-5 m²/s, k = 0.0293, Pr = 0.701", [("ν", 1.99e-5), ("k", 0.0293), ("Pr", 0.701)]),
        ("Re_D = V D/ν = 8*0.02/1.99e-5 = 8,040", [("Re_D", 8040)]),
        ("Nu = 0.193 Re^0.618 Pr^(1/3) = 44.4", [("Nu", 44.4)]),
        ("Nu = 0.193 Re^0.618 Pr^(1/3)", []),
        ("A = 2 L W = 2*3*4 = 24 m^2", [("A", 24)]),
        ("U = 1/(1/(2*303) + 1/625) = 308 W/m2K", [("U", 308)]),
        ("A = 2 n L H = 2.12 m2", [("A", 2.12)]),
        ("w_pump,in = 10.05 kJ/kg, h_out,s = 2442", [("w_pump_in", 10.05), ("h_out_s", 2442)]),
        ("h = 3155,s = 6.297", [("h", 3155), ("s", 6.297)]),
        ("h3 = hf @ 1.4 MPa = 127.3 kJ/kg", [("h3", 127.3)]),
        ("h3 = hf at 50 °C = 271.8 kJ/kg", [("h3", 271.8), ("T", 50)]),
        ("T_f = 67 °C = 340 K", [("T_f", 340)]),
        ("Re < 2300, so laminar", []),
        ("Re = 1500 <= 2300", [("Re", 1500)]),
        ("The Reynolds number is about 8040.", [("Reynolds", 8040)]),
        ("properties of air at 340 K", [("T", 340)]),
        ("Tf 60 C, k = 0.028", [("k", 0.028), ("T", 60)]),
        ("oil (353 K) cp = 2131", [("cp", 2131), ("T", 353)]),
        ("water at ~35C", [("T", 35)]),
        ("step 2 is next", []),
        ("q'': 5202", [("q''", 5202)]),
        ("h =\n\n   65.1000\n", [("h", 65.1)]),  # MATLAB
        ("h = 65.1 [W/m^2-K]\tk[2] = 0.0293 [W/m-K]", [("h", 65.1), ("k_2", 0.0293)]),  # EES
        ("{'Re': np.float64(8040.2), 'h': 65.1}", [("Re", 8040.2), ("h", 65.1)]),
        ("h = Nu k/D\n  = 44.4*0.0293/0.02\n  = 65.0 W/m2K", [("h", 65)]),
        (r"$\overline{Nu}_D = 4.44 \times 10^{1}$", [("Nu_D", 44.4)]),
        ("- **Coefficient:** h = **65.1 W/m²·K**", [("h", 65.1)]),
        ("Re**0.5 = 89.7", [("Re^0.5", 89.7)]),
        ("h = ~~651~~ 65.1", [("h", 65.1)]),
        ("Nusselt number\tNu\t=\t44.4\t[-]\t0.193*Re^0.618", [("Nu", 44.4)]),
        ("T.b := 20 °C", [("T_b", 20)]),  # Mathcad
        ("𝜇 = 1.99×10−5 Pa ∙ s", [("μ", 1.99e-5)]),  # from a PDF
        ("nud=44.4 hilpert", [("Nud", 44.4)]),
        ("nu=1.99x10^-5", [("nu", 1.99e-5)]),
        ("T(L, t) = 57.6 C", [("T_L", 57.6)]),
        ("F33 = 1 - F31 - F32 = 0.286", [("F33", 0.286)]),
        ("rho = 1 - alpha = 0.713", [("rho", 0.713)]),
        ("T = 275 - q R = 140 C", [("T", 140)]),
        ("q_u = 819 - q_conv = 549", [("q_u", 549)]),
        ("Q_th = 29.3\nQ = 0.96 Q_th = 28.1 L/s", [("Q_th", 29.3), ("Q", 28.1)]),
        ("hL = 70.2 ft\nhp = 48 + hL = 118 ft", [("hL", 70.2), ("hp", 118)]),
        ("n'' = 2e-6\nm = 2 n'' t = 0.05", [("n''", 2e-6), ("m", 0.05)]),
        ("Re = 4000\nPr = 0.7 Re = 5000", [("Re", 4000), ("Pr", 0.7), ("Re", 5000)]),
        ("Pr = 0.7 - Re = 5000", [("Pr", 0.7), ("Re", 5000)]),
        ("Nu = 44.4 - Hilpert h = 65", [("Nu", 44.4), ("h", 65)]),
        ("node 1: T2 + T3 + 1400 - 4T1 = 0", []),
        ("k = 0·0293, A = 2·3 = 6, h = 65·1", [("k", 0.0293), ("A", 6), ("h", 65.1)]),
        ("Eq. 7-54 Nu = 44.4", [("Nu", 44.4)]),
        ("λ1 Tc = 3990, F1 = 0.479", [("λ1*Tc", 3990), ("F1", 0.479)]),
    ],
)
def test_a_line_is_read_as_its_writer_meant(text, expected):
    assert read(text) == [(symbol, pytest.approx(value)) for symbol, value in expected]


def test_a_course_with_a_decimal_comma_reads_it_in_the_working():
    assert read("k = 0,0293; Pr = 0,701", ",") == [("k", 0.0293), ("Pr", 0.701)]


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("0.193 (8040)^0.618", 0.193 * 8040**0.618),
        ("2 x 3.5 x 10^2", 700),
        ("[1 + 2]{3}", 9),
        ("__import__('os').getpid()", None),
        ("().__class__", None),
        ("9^9^9^9", None),
        ("1/0", None),
        ("(" * 13 + "1" + ")" * 13, None),
    ],
)
def test_a_formula_is_arithmetic_or_nothing(formula, value):
    assert evaluate(formula, lambda name: None, ".") == pytest.approx(value)


@pytest.mark.parametrize(
    ("working", "refusal"),
    [
        ("x" * 10_000, ""),
        ("x" * 10_001, "10,000 characters"),
        ("h = 1\n\n\n" * 400, ""),
        ("h = 1\n" * 401, "400 lines"),
        ("h = " + "1+" * 149 + "11 = 3", ""),
        ("\nh = " + "1+" * 150 + "1 = 3", "Line 2: A formula may have 300 characters"),
        ("h = " + "(" * 12 + "x+1" + ")" * 12 + " = 3", ""),
        ("h = " + "(" * 13 + "x+1" + ")" * 13 + " = 3", "12 brackets deep"),
    ],
    ids=range(8),
)
def test_working_is_refused_just_past_its_limits(bank, working, refusal):
    problem = bank.load("cylinder-crossflow")
    found = preview_working(problem, problem.nominal, working, [], Rules()).refusal
    assert refusal in found and bool(found) == bool(refusal)


SYMBOLS = "Nu Re_D Ra T_f Tm h k ν Pr q A D L r_1 dT θ Gr V Hilpert Churchill-Chu at sqrt ln °C K W/m2K mm"
SIGNS = "= = = = = ≈ := , ; . ( ) [ ] { } ^ ** * / + - x \\frac \\ $ & <sup> ~~ ' % \0 \u0301 \u202e ½ 😀"
NUMBERS = "0 1 -5 0.5 340 8,040 44.4 1e308 1e-320 9e999 10^ 1/3 nan inf"
PIECES = [*f"{SYMBOLS} {SIGNS} {NUMBERS}".split(), "\n", "\n", "\n", "\t"]


@pytest.mark.parametrize("problem", ["cylinder-crossflow", "hot-pipe-in-room", "insulated-steam-pipe"])
def test_any_text_is_marked_and_optional_working_never_costs(hand_in, bank, problem):
    rng, part = random.Random(problem), next(iter(bank.load(problem).numeric_parts))
    plain = hand_in(problem, {}, "", {"working": "none"}, **{part: 100})
    for _ in range(60):
        text = rng.choice(("", " ")).join(rng.choices(PIECES, k=rng.randrange(1, 150)))
        paper = hand_in(problem, {}, text, {"working": "optional"}, **{part: 100})
        assert plain.credits[0] <= paper.credits[0] <= 1, text
        assert all(0 < each.line <= len(lines_of(text)) for each in paper.findings), text
        assert sum(each.is_first_wrong for each in paper.findings) <= 1, text
