title: A heating wire and its critical radius
topic: steady conduction
subject: heat transfer
chapter: 3
difficulty: exercise
source: Follows example 3.9 of Çengel, Heat and Mass Transfer.
schematic: >
  The cross-section of a wire that carries a current, inside a plastic sleeve, with air around it.

statement: |
  A long heating wire, of diameter {{ D }} and conductivity {{ k_wire }}, carries a current {{ I }}. Its
  electrical resistance for each metre is {{ R_e }} at any temperature, and the heat is generated evenly
  through the metal. A tight plastic sleeve, of thickness {{ t_ins }} and conductivity {{ k_ins }}, covers it.

  The air around it is at {{ T_inf }}. The coefficient {{ h }} includes radiation, and does not change with the
  size of the sleeve.

inputs:
  D: {meaning: diameter of the wire, unit: mm, nominal: 3, range: [2, 5], step: 0.1}
  k_wire: {meaning: conductivity of the wire, unit: W/m·K, nominal: 12, range: [11, 23], step: 1}
  I: {meaning: current, unit: A, nominal: 10, range: [6, 25], step: 0.5}
  R_e: {symbol: "R'_e", meaning: electrical resistance of a <<metre|foot>>, unit: Ω/m, nominal: 0.16, range: [0.04, 0.3], step: 0.005}
  t_ins: {meaning: thickness of the sleeve, unit: mm, nominal: 2, range: [1.5, 4], step: 0.1}
  k_ins: {meaning: conductivity of the sleeve, unit: W/m·K, nominal: 0.15, range: [0.1, 0.25], step: 0.01}
  h: {meaning: coefficient outside, unit: W/m²·K, nominal: 12, range: [10, 60], step: 1}
  T_inf: {meaning: temperature of the air, unit: °C, nominal: 30, range: [10, 35], step: 1}
  T_max: {meaning: highest temperature for the plastic, unit: °C, nominal: 150, range: [120, 180], step: 5}

requires:
  - that: D > 0 and k_wire > 0 and I > 0 and R_e > 0 and k_ins > 0 and h > 0
    otherwise: The diameter, the current, the resistance, the conductivities and the coefficient must be above zero.
  - {that: T_max > T_inf, otherwise: The plastic's limit must be above the air's temperature; raise T_max.}

constraints:
  # The resistivity of a heating alloy.
  - 0.45e-6 < R_e * pi * D**2 / 4 < 1.45e-6
  - T_inf + 30 < T_wire < T_max - 15
  - abs(log(r_o / r_cr)) > 0.1

steps:
  q:
    says: In a steady state, all the electrical power leaves through the sleeve.
    symbol: q'
    formula: I**2 * R_e
    unit: W/m
  r_i: {formula: D / 2, unit: mm, also: [r_1]}
  r_o: {formula: r_i + t_ins, unit: mm, also: [r_2]}
  R_ins:
    says: It crosses the sleeve and then the film of air, in series.
    symbol: R'_\mathrm{ins}
    equation: \frac{\ln (r_o / r_i)}{2 \pi k_\mathrm{ins}}
    formula: log(r_o / r_i) / (2 * pi * k_ins)
    unit: m·K/W
  R_conv:
    symbol: R'_\mathrm{conv}
    formula: 1 / (2 * pi * r_o * h)
    unit: m·K/W
  R_total: {symbol: 'R''_\mathrm{total}', equation: 'R''_\mathrm{ins} + R''_\mathrm{conv}', formula: R_ins + R_conv, unit: m·K/W}
  T_wire: {equation: 'T_\infty + q'' R''_\mathrm{total}', formula: T_inf + q * R_total, unit: °C}
  q_dot:
    says: Heat is generated inside the metal, so no resistance describes it. Its temperature is a parabola.
    formula: 4 * q / (pi * D**2)
    also: [e_gen, q_gen]
    unit: MW/m³
  dT_centre:
    symbol: \Delta T_\mathrm{centre}
    equation: \frac{\dot q\, (D/2)^2}{4 k_\mathrm{wire}}
    formula: q_dot * (D / 2)**2 / (4 * k_wire)
    unit: K
    difference: true
  I_max:
    says: The plastic is hottest where it touches the wire, and the rise there goes as the current squared.
    formula: I * sqrt((T_max - T_inf) / (T_wire - T_inf))
    unit: A
  r_cr:
    says: A thicker sleeve adds to one resistance and takes from the other. Their sum is least at this radius.
    formula: k_ins / h
    unit: mm

parts:
  q: {prompt: 'How much heat does each metre generate?', points: 1}
  T_wire: {prompt: Find the temperature where the wire meets the sleeve., points: 3, change_from: T_inf}
  dT_centre: {prompt: 'How much hotter is the wire''s centre than its surface?', points: 2}
  I_max: {prompt: 'No part of the plastic may pass {{ T_max }}. What is the largest current allowed?', points: 2}
  r_cr: {prompt: Find the critical radius of the sleeve., points: 1}
  thicker:
    prompt: With a slightly thicker sleeve and the same current, what would happen to the wire?
    points: 1
    options:
      cooler: {text: it would run cooler, when: r_o < r_cr, also: [colder, lower]}
      hotter: {text: it would run hotter, when: r_o >= r_cr, also: [warmer, higher]}
    explanation: >
      Compare the sleeve's outer radius with the critical one. Below it, more plastic lowers the total resistance
      and cools the wire. Above it, more plastic warms the wire.

mistakes:
  film-on-wrong-area:
    title: film on the wire's area
    advice: You put the film of air on the wire's own area. The air touches the outside of the sleeve.
    credit: 0.5
    forms:
      - R_conv: 1 / (pi * D * h)
  no-sleeve-resistance:
    title: sleeve's resistance left out
    advice: >
      You found the temperature of the sleeve's outer surface. The heat has to cross the plastic first, so the
      wire is hotter than that. The same answers would follow if you gave the sleeve the metal's conductivity.
    credit: 0.25
    forms:
      - R_total: R_conv
  diameter-for-radius:
    title: diameter for radius
    advice: You used the wire's diameter as its radius. Halve it before you add the sleeve's thickness.
    credit: 0.5
    forms:
      - D: 2 * D
  flat-wall-generation:
    title: flat wall's generation formula
    advice: >
      You used the rise at the middle of a flat wall, which has 2k in its denominator. A cylinder has more surface
      for its volume, and its formula differs.
    credit: 0.5
    forms:
      - dT_centre: 2 * dT_centre
  rise-linear-in-current:
    title: rise in proportion to the current
    advice: You scaled the temperature rise with the current. It follows the power, which goes as the current squared.
    credit: 0.25
    forms:
      - I_max: I * (T_max - T_inf) / (T_wire - T_inf)
  wrong-critical-radius:
    title: another critical radius
    advice: >
      The critical radius of a cylinder is the insulation's conductivity over h. You used a sphere's formula, or
      the conductivity of the wire.
    credit: 0.25
    forms:
      - r_cr: 2 * k_ins / h
      - r_cr: k_wire / h
  thickness-added-once:
    title: thickness added once to the diameter
    advice: >
      You added the sleeve's thickness to the diameter only once. It lies on both sides of the wire, so it adds once
      to the radius and twice to the diameter.
    credit: 0.5
    forms:
      - r_o: (D + t_ins) / 2
  per-metre-for-per-volume:
    title: heat for a metre as the generation
    advice: >
      You put the heat from a metre of wire into the formula for the centre. That takes the heat from a unit of
      volume, so divide by the wire's cross-section first.
    credit: 0.25
    forms:
      - q_dot: q

discussion: |
  The current fixes the heat rate here, so a change of resistance shows as a change of temperature. On a
  steam pipe it is the other way round. The critical radius of a plastic in air is <<some millimetres to a
  couple of centimetres|a fraction of an inch>>, which is why it matters for wires and seldom for pipes. The metal conducts so much
  better than the plastic that the wire is at nearly one temperature throughout.

cases:
  - source: Çengel's example 3.9 (8 V across 5 m, so 80 W), by the FOSSEE R Textbook Companion's working.
    answers: {q: 16 W/m, T_wire: 105 °C, r_cr: 12.5 mm, thicker: cooler}
  - source: The critical radius in Incropera's example 3.5, as the FOSSEE Python Textbook Companion prints it.
    set: {D: 10 mm, k_ins: 0.055 W/m·K, h: 5 W/m²·K}
    answers: {r_cr: 0.011 m}
