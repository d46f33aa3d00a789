title: Heat lost from an air duct
topic: internal flow
subject: heat transfer
chapter: 8
difficulty: standard
source: Follows example 8-7 (8-6 in some editions) of Çengel and Ghajar, Heat and Mass Transfer.
book: cengel
schematic: >
  A straight duct of length L whose cross-section is a rectangle a wide and b high, with its walls at a
  uniform temperature. Air enters at one end and leaves at the other.

statement: |
  A bare sheet-metal duct carries air through a loft. It is {{ a }} wide, {{ b }} high and {{ L }} long, and
  its walls stay close to {{ T_s }}. The air flows at {{ m_dot }}, and enters at {{ T_in }} and 1 atm.
  Take the walls as smooth and the flow as fully developed.

inputs:
  a: {meaning: width, unit: m, nominal: 0.2, range: [0.1, 0.8], step: 0.01, spacing: ratio}
  b: {meaning: height, unit: m, nominal: 0.2, range: [0.04, 0.3], step: 0.01, spacing: ratio}
  L: {meaning: length, unit: m, nominal: 8, range: [5, 45], step: 0.5, spacing: ratio}
  m_dot: {meaning: mass flow rate, unit: kg/s, nominal: 0.15, range: [0.02, 1.5], step: 0.01, spacing: ratio}
  T_in: {meaning: inlet temperature, unit: °C, nominal: 80, range: [35, 65], step: 1}
  T_s: {meaning: wall temperature, unit: °C, nominal: 60, range: [-5, 40], step: 1}

requires:
  - {that: T_s < T_in or T_s > T_in, otherwise: No heat flows if the wall is at the inlet temperature; change one.}
  - {that: a > 0 and b > 0 and m_dot > 0, otherwise: 'The width, the height and the flow rate must be above zero.'}
  - {that: Re >= 2700, otherwise: This problem is for turbulent flow; raise the flow rate or shrink the duct.}
  - {that: L >= 10 * D_h, otherwise: The flow would not be fully developed; make the duct ten hydraulic diameters long or more.}
  - {that: m_dot < 100 * air.rho * a * b, otherwise: Air faster than 100 m/s is compressible; lower the flow rate.}

constraints:
  - 1.2 < m_dot / (air.rho * a * b) < 25
  - Re > 12000
  # Far enough from square that one side is no stand-in for the hydraulic diameter.
  - 1.6 < a / b < 4
  - 20 <= T_in - T_s <= 50
  - 1.15 < NTU < 2.1
  # At a density near 1, the two viscosities are the same number.
  - air.rho > 1.1

steps:
  air:
    says: >
      The outlet temperature is not known yet, so the properties are read at an estimate of the mean
      temperature. They change slowly in air, so the inlet temperature will also do.
  A_c: {equation: a b, unit: m²}
  D_h:
    says: A tube's correlations serve for turbulent flow in a duct, if the hydraulic diameter stands for the diameter.
    equation: \frac{4 A_c}{2 (a + b)}
    unit: m
  Re:
    says: The air flows through the true cross-section, and not through a circle of that diameter.
    symbol: \mathrm{Re}
    equation: \frac{\dot m D_h}{A_c \mu}
  n: {says: The exponent of Pr is 0.4 for heating and 0.3 for cooling., only_if_used: true}
  Nu: {symbol: '\mathrm{Nu}'}
  h: {equation: '\mathrm{Nu}\, \frac{k}{D_h}', unit: W/m²·K}
  A_s: {says: Heat passes through all four walls., equation: 2 (a + b) L, unit: m²}
  NTU: {symbol: '\mathrm{NTU}', equation: '\frac{h A_s}{\dot m c_p}'}
  T_out:
    says: Along walls at uniform temperature, the difference between air and wall decays exponentially.
    equation: T_s + (T_\mathrm{in} - T_s)\, e^{-\mathrm{NTU}}
    unit: °C
  q: {equation: '\dot m c_p |T_\mathrm{in} - T_\mathrm{out}|', unit: W}

parts:
  D_h: {prompt: Find the hydraulic diameter., points: 1}
  Re: {prompt: Find the Reynolds number., points: 2}
  h: {prompt: Find the convection coefficient., points: 2}
  T_out:
    prompt: At what temperature does the air leave? Do not use an arithmetic-mean temperature difference.
    points: 3
    change_from: T_in
    between: [T_in, T_s]
  q: {prompt: 'At what rate does heat pass between the air and the walls?', points: 2, magnitude: true}

mistakes:
  hydraulic-radius:
    title: area over perimeter
    advice: You left out the factor four, or took it as two. The hydraulic diameter is four times the area over the perimeter.
    credit: 0.25
    forms:
      - D_h: D_h / 4
      - D_h: D_h / 2
  other-diameter:
    title: another length for the hydraulic diameter
    advice: >
      You took one side of the duct, or the diameter of a circle of the same area. The hydraulic diameter is four
      times the area over the perimeter.
    credit: 0.25
    forms:
      - D_h: sqrt(4 * a * b / pi)
      - D_h: a
      - D_h: b
  round-cross-section:
    title: cross-section of a round tube
    advice: >
      You found the velocity, or Re, as for a round tube of the hydraulic diameter. The air flows through the
      whole rectangle, so divide the flow rate by its true area.
    credit: 0.5
    forms:
      - Re: Re * a * b / (pi * D_h**2 / 4)
  round-surface:
    title: surface of a round tube
    advice: >
      You took the heated area as that of a round tube of the hydraulic diameter. Use the duct's true perimeter
      times its length.
    credit: 0.5
    forms:
      - A_s: pi * D_h * L
  arithmetic-mean:
    title: arithmetic-mean difference
    advice: >
      You used the arithmetic mean of the temperature differences at the two ends. The difference decays
      exponentially along the duct, so use that law, or the log-mean.
    credit: 0.5
    forms:
      - T_out: T_in + (T_s - T_in) * NTU / (1 + NTU / 2)
  inlet-difference:
    title: q from the inlet difference
    advice: >
      You based the heat rate on the temperature difference at the inlet, which shrinks along the duct. Use the
      air's own change in temperature, or the log-mean difference.
    credit: 0.25
    forms:
      - q: h * A_s * abs(T_in - T_s)
      - T_out: T_in + NTU * (T_s - T_in)

discussion: |
  The hydraulic diameter belongs in Re and Nu, and nowhere else: the flow area and the heated area are those
  of the real duct. It works because in turbulent flow nearly all the resistance lies in a thin layer at the
  wall, which hardly feels the shape of the section. In laminar flow each shape has a Nusselt number of its own.

cases:
  - source: The published solution (Dittus-Boelter at the inlet temperature), whose 0.15 m³/s is 0.150 kg/s.
    answers: {T_out: 71.3 °C, q: -1313 W}
  - source: Its steps, recomputed with Çengel's row for 80 °C.
    answers: {D_h: 0.2 m, Re: 35780, h: 13.5 W/m²·K, T_out: 71.3 °C, q: 1313 W}
  - source: The same example recomputed with Gnielinski.
    answers: {q: 1204 W}
