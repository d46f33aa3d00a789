title: Boiling water, and the margin to burnout
topic: boiling and condensation
subject: heat transfer
chapter: 10
difficulty: exercise
source: Follows example 10.1 of Bergman, Lavine, Incropera and DeWitt, Fundamentals of Heat and Mass Transfer.
schematic: >
  A vessel of saturated water whose flat, circular floor of diameter D is heated from below. Bubbles rise from
  the floor, and steam leaves at the top.

statement: |
  A small steam generator is a vessel of water with a flat, circular floor of diameter {{ D }}. Its pressure
  is regulated so that the water boils at {{ T_sat }}, and an electric heater holds the floor at {{ T_s }}.
  The feed water arrives already saturated, and the sides are insulated.

  For this surface and water, Rohsenow's correlation takes {{ C_sf }} and a Prandtl exponent $n = 1$. Read all
  properties at saturation.

inputs:
  D: {meaning: diameter of the floor, unit: m, nominal: 0.3, range: [0.1, 0.8], step: 0.005, spacing: ratio}
  # Left out: where the vapour's density or the liquid's Pr is near 1, and would hide a mistake.
  T_sat: {meaning: saturation temperature, unit: °C, nominal: 100, values: [40, 50, 60, 70, 80, 90, 100, 110, 125, 135, 145, 200, 220, 240, 260]}
  T_s: {meaning: temperature of the floor, unit: °C, nominal: 118, range: [45, 275], step: 0.5}
  C_sf: {symbol: 'C_{sf}', meaning: surface constant, nominal: 0.0128, values: [0.0058, 0.006, 0.0065, 0.0068, 0.007, 0.008, 0.0101, 0.0128, 0.013, 0.0132, 0.0147]}

requires:
  - {that: C_sf > 0, otherwise: The surface constant must be above zero; 0.013 is typical.}
  - that: T_s - T_sat >= 2
    otherwise: No bubbles form so near to saturation or below it; put the floor at least 2 K above T_sat.
  - that: flux <= 1.1 * flux_max
    otherwise: That is past the critical flux, where nucleate boiling ends; bring T_s nearer to T_sat.
  - that: D >= 0.9 * 27 * L_b
    otherwise: The critical flux of so small a heater depends on its size; make D 0.07 m or more.

constraints:
  - T_s - T_sat >= 5
  - flux < 0.55 * flux_max
  # Where Rohsenow's bracket is near 1, a wrong power of it cannot be seen.
  - abs(log(water.cp * dT / (C_sf * steam.h_fg * water.Pr))) > 0.2

steps:
  dT: {symbol: \Delta T, equation: 'T_s - T_\mathrm{sat}', unit: K, difference: true, also: [dT_e]}
  water:
    says: The liquid and its vapour are both read at the saturation temperature.
  power:
    says: >
      The floor is some kelvin above saturation, so the boiling should be nucleate. The flux then goes as a
      power $m$ of the excess temperature, $\Delta T$.
    symbol: m
  flux: {symbol: q'', unit: kW/m²}
  A: {equation: '\frac{\pi D^2}{4}', unit: m²}
  q: {equation: q'' A, unit: kW}
  m_dot:
    says: The feed is saturated, so all of the heat goes into evaporation.
    equation: \frac{q}{h_{fg}}
    unit: kg/h
  L_b:
    says: The floor is many times wider than a bubble, so it counts as a large heater.
    equation: \sqrt{\frac{\sigma}{g (\rho_l - \rho_v)}}
    unit: mm
  flux_max: {symbol: 'q''''_\mathrm{max}', unit: MW/m²}
  dT_max:
    says: Following the nucleate curve up to that flux gives the excess temperature at which it ends.
    symbol: \Delta T_\mathrm{max}
    equation: \Delta T \left( \frac{q''_\mathrm{max}}{q''} \right)^{1/m}
    unit: K
    difference: true

parts:
  flux: {prompt: Find the heat flux from the floor to the water., points: 3}
  q: {prompt: 'What power does the heater supply?', points: 1}
  m_dot: {prompt: 'At what rate is steam made?', points: 2}
  flux_max:
    # Books also print 0.18, and 0.12 for other shapes. Accepting them all would pass most guesses.
    prompt: Find the critical heat flux, with the constant for a large flat heater, 0.149, or Zuber's own, $\pi/24$.
    points: 2
  dT_max:
    prompt: By Rohsenow's correlation, how far above saturation would the floor be at the critical flux?
    points: 2
  burnout:
    prompt: The heater's power is turned up until the flux just passes the critical one. What does the floor do?
    points: 1
    options:
      creeps: {text: its temperature creeps up by a few kelvin}
      jumps: {text: its temperature jumps by hundreds of kelvin, when: always, also: [jump, burns out, burnout]}
      cools: {text: it cools as the boiling grows more violent}
    explanation: >
      Vapour blankets the floor. The heater still forces the same flux through it, and film boiling needs an
      excess temperature of many hundreds of kelvin to carry that.

mistakes:
  prandtl-exponent:
    title: Pr to the 1.7
    advice: You raised the Prandtl number to 1.7, the exponent for other liquids. For water it is 1.
    credit: 0.5
    forms:
      - flux: flux / water.Pr**2.1
  surface-temperature:
    title: surface temperature for its excess
    advice: >
      You put the floor's own temperature into the correlation. It takes the excess of that temperature over
      saturation.
    credit: 0.25
    forms:
      - flux: flux * ((T_s - 273.15) / (T_s - T_sat))**3
  surface-tension-unit:
    title: σ in mN/m
    advice: >
      You used the surface tension as the table prints it, without the power of ten in the column's heading.
      It must be in N/m.
    credit: 0.5
    forms:
      - {flux: flux / sqrt(1000), flux_max: flux_max * 1000**0.25}
  stefan-boltzmann:
    title: the wrong σ
    advice: You used the Stefan-Boltzmann constant for σ. In boiling, σ is the surface tension of the liquid.
    credit: 0.25
    forms:
      - flux: flux * sqrt(water.sigma / STEFAN_BOLTZMANN)
        flux_max: flux_max * (STEFAN_BOLTZMANN / water.sigma)**0.25
  volume-for-density:
    title: specific volume for density
    advice: You used the vapour's specific volume where its density belongs. The density is its reciprocal.
    credit: 0.5
    forms:
      - flux_max: flux_max / steam.rho
  diameter-for-radius:
    title: πD² for the area
    advice: You took the floor's area as πD². With the diameter, it is a quarter of that.
    credit: 0.5
    forms:
      - A: 4 * A
  excess-linear-in-flux:
    title: excess in proportion to the flux
    advice: >
      You scaled the excess temperature with the flux, as if the coefficient were constant. In nucleate boiling the
      flux goes as the cube of the excess.
    credit: 0.25
    forms:
      - dT_max: (T_s - T_sat) * flux_max / flux

discussion: |
  The flux goes as the cube of the excess temperature and of $1/C_{sf}$, so a small doubt about either becomes a
  large one about the flux: the correlation can be out by 100%. Used the other way round, to find the excess
  temperature from a known flux, it is good to about a third. The critical flux depends on neither, only on the
  fluid and its pressure, which is why designs are rated against it.

cases:
  - source: Incropera's example 10.1, as the FOSSEE Python Textbook Companion re-works it.
    answers: {q: 59.13 kW, m_dot: 94 kg/h, flux_max: 1.26 MW/m²}
  - source: Çengel's example 10-1, computed from the data and method of the FOSSEE Scilab Textbook Companion.
    set: {T_s: 108 °C, C_sf: 0.013}
    answers: {flux: 7.21e4 W/m², q: 5095 W, m_dot: 2.26e-3 kg/s}
  - source: The ht library's Zuber function, with K = 0.131 and Incropera's properties at 100 °C.
    answers: {flux_max: 1.11 MW/m²}
  - source: Incropera's flux of 836.5 kW/m² with the exponent 1.7, so divided by 1.76^2.1.
    answers: {flux: 255 kW/m², q: 18.0 kW}
    verdicts: {flux: mistake, q: carried}
    mistake: prandtl-exponent
