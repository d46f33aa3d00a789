"""What a line says closes other routes, so a slip cannot hide on them. The figures are worked out here."""

from math import exp, log, pi, sqrt, tanh

import numpy as np
import pytest

FINS = {"D": "120 mm", "H": "245 mm", "N": "6", "t": "5 mm", "L": "20 mm", "k": "43", "h": "145"}
M, R_1, R_2C = sqrt(2 * 145 / (43 * 0.005)), 0.06, 0.0825
STRAIGHT, SCHMIDT = (tanh(x) / x for x in (M * 0.0225, M * 0.0225 * (1 + 0.35 * log(R_2C / R_1))))


@pytest.mark.parametrize(
    ("line", "eta", "is_wrong"),
    [
        ("eta = tanh(m L_c)/(m L_c) = {:.3f}", STRAIGHT, True),
        ("eta = tanh(m r_1 phi)/(m r_1 phi) = {:.3f}", SCHMIDT, False),
        ("eta = {:.2f} from the chart", SCHMIDT + 0.01, False),
    ],
)
def test_a_solvers_chart_is_no_allowance_for_a_formula(hand_in, line, eta, is_wrong):
    paper = hand_in("annular-fins", FINS, f"m = {M:.4g} 1/m\n{line.format(eta)}", eta_f=f"{eta:.3f}")
    assert (paper.credits != [1], paper.first_wrong is not None) == (is_wrong, is_wrong)


def test_the_liquids_conductivity_is_not_taken_for_a_wrong_one_of_the_vapour(hand_in):
    h = 0.62 * (9.81 * 0.489 * (958 - 0.489) * 2.503e6 * 0.68**3 / (1.527e-5 * 0.006 * 155)) ** 0.25
    working = f"""
        T_f = 450.7 K
        rho_l = 958, k_l = 0.68
        rho_v = 0.489, mu_v = 1.527e-5
        h_conv = 0.62 (g rho_v (rho_l - rho_v) h_fg k_l^3/(mu_v D dT))^(1/4) = {h:.4g}
    """
    assert hand_in("film-boiling-rod", {}, working, h_conv=f"{h:.4g}").first_wrong.line == 4


def test_a_slip_in_one_nodes_equation_is_pointed_at_in_the_first_node_that_it_moves(hand_in):
    N = 0.064
    matrix = np.diag([2 + N] * 5) - np.eye(5, k=1) - np.eye(5, k=-1)
    matrix[4, 4] = 1 + N  # a whole cell at the tip, where half a one belongs
    nodes = 30 + np.linalg.solve(matrix, [370, 0, 0, 0, 0])
    answers = {f"T_{number}": f"{T:.1f}" for number, T in enumerate(nodes, 1)}
    working = "\n".join(f"{name} = {T} C" for name, T in answers.items())
    assert hand_in("fin-by-nodes", {}, f"N = 0.064\n{working}", **answers).first_wrong.line == 2


def bank_of_tubes(hand_in, Re=13585, Pr=0.71, shown="Re = {Re}\nNu_corr = {Nu:.1f} by Zukauskas"):
    """Incropera's air at 293 K. Grimison's correlation gives about a tenth more than Zukauskas's here."""
    Nu = 0.95 * 0.35 * (31.3 / 34.3) ** 0.2 * Re**0.6 * Pr**0.36
    working = "T_m = 293.5 K\nk = 0.0257\n" + shown.format(Re=Re, Nu=Nu)
    return hand_in("staggered-tube-bank", {}, working, h=f"{Nu * 0.0257 / 0.0164:.4g}")


def test_a_corrected_nusselt_number_is_held_to_the_correlation_that_it_states(hand_in):
    assert bank_of_tubes(hand_in).credits == [1]
    assert bank_of_tubes(hand_in, Pr=0.92).first_wrong.line == 4


def test_a_step_that_is_far_off_is_wrong_though_the_rest_lands_on_another_route(hand_in):
    paper = bank_of_tubes(hand_in, Re=15800, shown="Re = {Re}\nNu_corr = {Nu:.1f}, Eq. 7.58")
    assert paper.first_wrong.line == 3


def test_the_mean_that_follows_from_a_wrong_outlet_is_not_blamed(hand_in):
    # Incropera's air at 335 K. The surface is taken four times too large.
    duct = {"a": "0.3", "b": "0.15", "L": "6", "m_dot": "0.2", "T_in": "90", "T_s": "20"}
    Re = 0.2 * 0.2 / (0.045 * 1.96e-5)
    Nu = 0.023 * Re**0.8 * 0.703**0.3
    h, A = Nu * 0.0284 / 0.2, 4 * 0.9 * 6
    T_out = 20 + 70 * exp(-h * A / (0.2 * 1008))
    working = f"""
        T_m = {(90 + T_out) / 2:.1f} C
        mu = 1.96e-5, k = 0.0284, Pr = 0.703
        Re = {Re:.4g}
        Nu = {Nu:.4g} (Dittus-Boelter)
        h = {h:.4g}
        A_s = {A:.3g} m2
    """
    assert hand_in("air-duct", duct, working, h=f"{h:.4g}", T_out=f"{T_out:.1f}").first_wrong.line == 6


@pytest.mark.parametrize("line", ["A = pi*0.02^2/4", "A = 5·2·π·0.001·0.01", "A = 6.283e-4*cos(60)"])
def test_sound_arithmetic_in_a_wrong_formula_is_not_called_wrong(hand_in, line):
    rod = {"D": "20 mm", "L": "1 m", "V": "8 m/s", "T_s": "380 K", "T_inf": "300 K"}
    A = pi * 0.01**2
    working = f"Tf = 340 K\nNu = 44.4 (Hilpert)\nh = 65.1\n{line} = {A:.4g} m2"
    wrong = hand_in("cylinder-crossflow", rod, working, h=65.1, q=f"{65.1 * A * 80:.4g}").first_wrong
    assert (wrong.line, "numbers in this line" in wrong.note) == (4, False)
