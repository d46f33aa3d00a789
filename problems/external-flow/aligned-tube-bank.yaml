title: Preheating air in an aligned tube bank
topic: external flow
subject: heat transfer
chapter: 7
difficulty: design
source: Follows example 7-7 of Çengel and Ghajar, Heat and Mass Transfer.
schematic: >
  A section across an aligned (in-line) bank of tubes. Air meets it from the left. The tubes of a row are S_T apart across the
  flow, and the rows are S_L apart along it.

statement: |
  Air at 1 atm and {{ T_in }} approaches an aligned (in-line) bank of tubes at {{ V }}. The tubes have an outer diameter {{ D }}
  and a length {{ L }}, and their surfaces are at {{ T_s }}. The air crosses {{ N_L }} rows, one behind another,
  each of {{ N_T }} tubes. The pitches, from centre to centre, are {{ S_T }} across the flow and {{ S_L }} along it.

  The duct is $N_T S_T$ high and $L$ wide. Take the mass flow from the density of the air as it approaches.

inputs:
  V: {meaning: speed of approach, unit: m/s, nominal: 4.5, range: [1.5, 12], step: 0.1, spacing: ratio}
  T_in: {meaning: inlet temperature, unit: °C, nominal: 20, range: [5, 30], step: 1}
  T_s: {meaning: surface temperature, unit: °C, nominal: 120, range: [55, 130], step: 1}
  D: {meaning: outer diameter, unit: mm, nominal: 15, range: [8, 40], step: 1, spacing: ratio}
  L: {meaning: length of each tube, unit: m, nominal: 1, range: [0.4, 2.5], step: 0.1, spacing: ratio}
  S_T: {meaning: pitch across the flow, unit: mm, nominal: 50, range: [12, 100], step: 1, spacing: ratio}
  S_L: {meaning: pitch along the flow, unit: mm, nominal: 50, range: [12, 100], step: 1, spacing: ratio}
  N_L: {meaning: number of rows, nominal: 6, values: [3, 4, 5, 7], whole: true}
  N_T: {meaning: tubes in each row, nominal: 10, range: [8, 24], step: 1, whole: true}

requires:
  - {that: V > 0 and D > 0 and L > 0, otherwise: 'The speed, the diameter and the length must be above zero.'}
  - {that: N_L >= 1 and N_T >= 1, otherwise: The bank needs a row and a tube at least.}
  - {that: S_T > D and S_L > D, otherwise: The tubes would touch; make the pitches larger.}
  - {that: abs(T_s - T_in) > 0.5, otherwise: Hardly any heat flows; put the surface a degree or more from the air.}

constraints:
  # Both Zukauskas's and Grimison's tables hold, and one of Grimison's entries is plainly the nearest.
  - 3500 < Re < 30000
  - 1.25 <= S_T / D <= 3 and 1.25 <= S_L / D <= 3 and 0.75 < S_T / S_L < 1.9
  - abs(S_T / D - 1.375) > 0.04 and abs(S_T / D - 1.75) > 0.04 and abs(S_T / D - 2.5) > 0.04
  - abs(S_L / D - 1.375) > 0.04 and abs(S_L / D - 1.75) > 0.04 and abs(S_L / D - 2.5) > 0.04
  - 0.2 < NTU < 0.45 and T_out - T_in > 6

steps:
  V_max:
    says: The air is fastest where it passes between two tubes of a row.
    formula: V * S_T / (S_T - D)
    unit: m/s
  air:
    says: >
      Zukauskas reads the air at its mean temperature in the bank, which has to be estimated, and Grimison at the
      film temperature.
    properties: air
    at: (T_in + T_out) / 2
    guess: T_in
    within: [T_in, T_in + 0.6 * (T_s - T_in)]
  Re: {symbol: '\mathrm{Re}_D', formula: V_max * D / air.nu, also: [Re_max, Re_D_max]}
  C_2:
    says: The first rows meet calmer air than the rest, so a shallow bank falls short of a deep one by a factor.
    correlations: [row_factor, row_factor_revised, row_factor_grimison]
    with: {N_L: N_L, staggered: 0}
    also: [F]
  Nu_deep:
    # Looking this up would move Nu by under 1%, and make four times as many routes.
    says: Zukauskas also takes Pr at the surface. For air that is always near 0.705, and only its fourth root enters.
    correlations: [zukauskas_bank, zukauskas_bank_revised, grimison, grimison_interpolated, grimison_holman]
    with: {Re: Re, Pr: air.Pr, Pr_s: 0.705, D: D, S_T: S_T, S_L: S_L, staggered: 0}
    symbol: '\overline{\mathrm{Nu}}_\mathrm{deep}'
    also: [Nu_D]
  Nu: {symbol: '\overline{\mathrm{Nu}}', formula: C_2 * Nu_deep, also: [Nu_D, Nu_NL]}
  h: {symbol: \bar h, formula: Nu * air.k / D, unit: W/m²·K}
  inlet_air: {says: The mass flow is fixed by the air as it approaches., properties: air, at: T_in}
  m_dot: {formula: inlet_air.rho * V * N_T * S_T * L, unit: kg/s}
  A: {formula: N_L * N_T * pi * D * L, unit: m²}
  NTU:
    says: As in a tube with a uniform wall temperature, the air nears the surface's temperature exponentially.
    symbol: \mathrm{NTU}
    formula: h * A / (m_dot * air.cp)
  T_out: {formula: T_s - (T_s - T_in) * exp(-NTU), unit: °C}
  dT_lm:
    formula: (T_out - T_in) / log((T_s - T_in) / (T_s - T_out))
    unit: K
    difference: true
    only_if_used: true
  q:
    choose:
      the air's energy balance: m_dot * air.cp * (T_out - T_in)
      the log-mean difference: h * A * dT_lm
    unit: kW

parts:
  V_max: {prompt: Find the greatest mean speed of the air between the tubes., points: 1}
  h: {prompt: Find the mean convection coefficient of this bank., points: 4}
  T_out: {prompt: 'At what temperature does the air leave?', points: 3, change_from: T_in, between: [T_in, T_s]}
  q: {prompt: 'At what rate does heat pass between the tubes and the air?', points: 2, magnitude: true}

mistakes:
  approach-speed:
    title: Re on the speed of approach
    advice: You based the Reynolds number on the speed of approach. A bank's correlations take the greatest speed between the tubes.
    credit: 0.25
    forms:
      - Re: Re * V / V_max
  inlet-difference:
    title: inlet difference for the whole bank
    advice: >
      You drove the heat rate with the difference at the inlet. The air warms as it crosses the rows, so use the
      log-mean difference, or the air's energy balance.
    credit: 0.5
    forms:
      - q: h * A * (T_s - T_in)
      - {T_out: T_in + NTU * (T_s - T_in), q: h * A * (T_s - T_in)}
  mass-flow:
    title: speed and area that do not match
    advice: >
      Check the mass flow. The speed of approach goes with the whole face of the bank, whose height is the number of
      tubes in one row times their pitch.
    credit: 0.5
    forms:
      - m_dot: m_dot * V_max / V
      - m_dot: m_dot * N_L / N_T
  one-row:
    title: area of one row
    advice: You counted the area of one row of tubes. Every tube of every row gives heat to the air.
    credit: 0.5
    forms:
      - A: A / N_L

discussion: |
  In an aligned bank each tube lies in the wake of the one before, and much of the air slips by in the lanes between
  them. It costs less pressure than a staggered bank and is easier to clean, but rows that are far apart and packed
  tightly across the flow, or the reverse, change its coefficient by more than Zukauskas's one formula shows.
  Grimison's table keeps that effect of the pitches.

cases:
  - source: Çengel's example 7-7 (Zukauskas, at 60 °C), as the FOSSEE Python Textbook Companion re-works it.
    answers: {V_max: 6.43 m/s, h: 92.2 W/m²·K, T_out: 29.11 °C, q: 24.86 kW}
  - source: >
      Holman's example 6.10 (Grimison). In re-working 6.11, the same Companion quotes its 163.5 W/m²·K, and 0.92 for
      five rows. The temperatures are inferred from its properties.
    set: {V: 7 m/s, T_in: 10 °C, T_s: 65 °C, D: 25.4 mm, S_T: 38.1 mm, S_L: 38.1 mm, N_L: 5, N_T: 15}
    answers: {V_max: 21 m/s, h: 150.4 W/m²·K}
