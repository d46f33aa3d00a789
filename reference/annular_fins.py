"""Annular fins of uniform thickness, by the Bessel solution or from its chart."""

from numpy import exp, log, minimum, pi, sqrt, tanh
from scipy.special import i0e, i1e, k0e, k1e

from grader import Given, Work
from grader.thermal import Number

# Published readings of the chart run low: by 0.03 in Incropera's example, and by over 0.04 in Holman's.
CHART_BELOW, CHART_ABOVE = 0.04, 0.02


def solve(given: Given, work: Work) -> None:
    D, H, N, t, k, h = given.D, given.H, given.N, given.t, given.k, given.h
    excess = given.T_b - given.T_inf

    q_bare = work.step("q_bare", h * work.step("A_bare", pi * D * H) * excess)

    r_1 = work.step("r_1", D / 2)
    r_2 = r_1 + given.L
    r_2c = work.step("r_2c", r_2 + t / 2)
    m = work.step("m", sqrt(2 * h / (k * t)))
    corrected_area = 2 * pi * (r_2c**2 - r_1**2)
    true_area = 2 * pi * (r_2**2 - r_1**2) + 2 * pi * r_2 * t
    bessel = work.step("curve", 4 * pi * r_1 * root_slope(m * r_1, m * r_2c, 0) / (m * corrected_area))
    convecting = 4 * pi * r_1 * root_slope(m * r_1, m * r_2, h / (m * k)) / (m * true_area)
    reach = m * (r_2c - r_1) * (1 + 0.35 * log(r_2c / r_1))
    # Near the top the chart's lines meet at 1, which leaves little room to read high.
    below, above = minimum(CHART_BELOW, bessel / 4), minimum(CHART_ABOVE, (1 - bessel) / 10)
    chart = work.between("eta_chart", bessel - below, bessel + above)
    eta_f = work.choose(
        "eta_f",
        {
            "the Bessel solution": bessel,
            "the Bessel solution with a convecting rim": convecting,
            "Schmidt's approximation": tanh(reach) / reach,
            "an efficiency within the error of reading a chart or a table": chart,
        },
    )
    A_f = work.choose(
        "A_f", {"area to the corrected radius": corrected_area, "area of faces and rim": true_area}
    )
    q_fin = work.step("q_fin", eta_f * h * A_f * excess)

    q_between = work.step("q_between", h * work.step("A_b", pi * D * (H - N * t)) * excess)
    q_total = work.step("q_total", N * q_fin + q_between)
    work.step("effectiveness", q_total / q_bare)


def root_slope(root: Number, rim: Number, rim_loss: Number) -> Number:
    """-(dθ/dr)/(mθ) at the fin's root. `root` and `rim` are m times the radius; `rim_loss` is h/(mk)."""
    # The scaled Bessel functions cannot overflow on a long fin.
    growing = (k1e(rim) - rim_loss * k0e(rim)) / (i1e(rim) + rim_loss * i0e(rim)) * exp(2 * (root - rim))
    slope: Number = (k1e(root) - growing * i1e(root)) / (k0e(root) + growing * i0e(root))
    return slope
