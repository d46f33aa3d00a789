title: A cold steel wall meets hot oil
topic: transient conduction
subject: heat transfer
chapter: 5
difficulty: standard
source: Follows example 5.4 of Bergman, Lavine, Incropera and DeWitt, Fundamentals of Heat and Mass Transfer.
schematic: >
  A section through a steel wall of thickness L. Its left face is insulated, and hot oil flows along its right
  face.

statement: |
  A large steel pipeline has stood idle, and its wall is at {{ T_i }} throughout. The wall has a thickness {{ L }},
  with {{ k }} and {{ alpha }}, and is perfectly insulated outside. It is thin enough beside the pipe's diameter
  to be taken as flat.

  Oil at {{ T_inf }} now starts to flow, with {{ h }} on the inner face. Find the state of the wall after {{ t }}.
  You may use the series solution or its charts. If you use a table, interpolate in it.

inputs:
  L: {meaning: thickness of the wall, unit: mm, nominal: 40, range: [15, 80], step: 1, spacing: ratio}
  k: {meaning: conductivity of the steel, unit: W/m·K, nominal: 63.9, range: [20, 64], step: 0.5, spacing: ratio}
  alpha: {meaning: diffusivity of the steel, unit: m²/s, nominal: 18.8e-6, range: [5.5e-6, 19e-6], step: 0.1e-6, spacing: ratio}
  h: {meaning: convection coefficient, unit: W/m²·K, nominal: 500, range: [250, 2500], step: 10, spacing: ratio}
  T_i: {meaning: first temperature of the wall, unit: °C, nominal: -20, range: [-30, 10], step: 1}
  T_inf: {meaning: temperature of the oil, unit: °C, nominal: 60, range: [40, 160], step: 1}
  t: {meaning: time since the flow began, unit: min, nominal: 8, range: [1, 20], step: 0.5, spacing: ratio}

requires:
  - that: L > 0 and k > 0 and alpha > 0 and h > 0 and t > 0
    otherwise: The thickness, the properties, the coefficient and the time must be above zero.
  - {that: abs(T_inf - T_i) > 0, otherwise: No heat flows; give the wall and the oil different temperatures.}

constraints:
  # The heat capacity of a steel.
  - 3.3e6 < k / alpha < 3.9e6
  # One term is enough, and one without C₁, or with ζ₁ not squared, stands clear of any fair reading of the charts.
  - 2.8 < Bi < 5 and Fo > 0.5
  - 0.18 < theta_0 < 0.6

steps:
  Bi:
    says: >
      No heat crosses the insulated face, just as none crosses the middle of a wall twice as thick that is wetted
      on both sides. So the length in both numbers is the whole thickness.
    symbol: \mathrm{Bi}
    equation: \frac{h L}{k}
  Fo: {symbol: '\mathrm{Fo}', equation: '\frac{\alpha t}{L^2}'}
  zeta_1:
    says: The first eigenvalue is the root of $\zeta \tan \zeta = \mathrm{Bi}$, in radians. Tables list it.
    only_if_used: true
  C_1:
    equation: \frac{4 \sin \zeta_1}{2 \zeta_1 + \sin (2 \zeta_1)}
    says: They also list its coefficient.
    also: [A_1]
    only_if_used: true
  theta_chart:
    says: Heisler's chart is entered with $\mathrm{Fo}$ and $1 / \mathrm{Bi}$.
    symbol: \theta_{0,\mathrm{chart}}
    only_if_used: true
  theta_0:
    equation: C_1 \exp (-\zeta_1^2\, \mathrm{Fo})
    says: >
      Let $\theta = (T - T_\infty) / (T_i - T_\infty)$. At the insulated face it is the sum of the terms
      $C_n \exp (-\zeta_n^2\, \mathrm{Fo})$, and once $\mathrm{Fo}$ passes 0.2 the first is enough.
  T_0: {equation: 'T_\infty + \theta_0\, (T_i - T_\infty)', unit: °C}
  ratio_chart:
    says: A second chart compares the wetted face with the insulated one.
    symbol: (\theta_s / \theta_0)_\mathrm{chart}
    only_if_used: true
  theta_s:
    says: The flux depends on the wetted face. By one term, $\theta_s = \theta_0 \cos \zeta_1$ there.
  T_s: {equation: 'T_\infty + \theta_s\, (T_i - T_\infty)', unit: °C, also: [T_L]}
  q_flux: {symbol: "q''", equation: 'h\, (T_\infty - T_s)', unit: W/m²}
  Q_max:
    also: [Q_0]
    says: The wall can take in this much before it reaches the oil's temperature, with $\rho c = k / \alpha$.
    symbol: Q''_\mathrm{max}
    equation: \frac{k}{\alpha} L\, (T_\infty - T_i)
    unit: MJ/m²
  share_chart:
    says: Gröber's chart is entered with $\mathrm{Bi}^2\, \mathrm{Fo}$ and $\mathrm{Bi}$.
    symbol: \phi_\mathrm{chart}
    only_if_used: true
  share:
    equation: 1 - \frac{\theta_0 \sin \zeta_1}{\zeta_1}
    says: This share of it has been taken in so far.
    symbol: \phi
    also: [Q/Q_0, Q/Q_o, Q/Q_max]
  Q: {symbol: "Q''", equation: '\phi\, Q''''_\mathrm{max}', unit: MJ/m²}

parts:
  Bi: {prompt: Find the Biot number., points: 2}
  Fo: {prompt: Find the Fourier number., points: 1}
  T_0: {prompt: Find the temperature of the insulated face., points: 3, change_from: T_i, between: [T_i, T_inf]}
  q_flux: {prompt: Find the heat flux from the oil into the wall at that moment., points: 2, magnitude: true}
  Q: {prompt: 'How much heat has each square metre of the wall taken in by then?', points: 2, magnitude: true}

mistakes:
  half-thickness:
    title: half the thickness
    advice: >
      You used half the thickness, as for a wall that is wetted on both sides. Here the insulated face plays the
      part of that wall's middle, so the length is the whole thickness.
    credit: 0.25
    forms:
      - {Bi: Bi / 2, Fo: 4 * Fo}
      - {Bi: Bi / 2, Fo: 4 * Fo, Q_max: Q_max / 2}
  lumped:
    title: lumped wall
    advice: >
      You treated the wall as having one temperature. That needs a Biot number below about 0.1; use the series
      solution or its charts.
    credit: 0.25
    forms:
      - {theta_0: exp(-Bi * Fo), theta_s: theta_0, share: 1 - theta_0}
  flux-from-insulated-face:
    title: flux from the insulated face
    advice: >
      You found the flux from the temperature of the insulated face. The oil touches the other face, which is
      closer to the oil's temperature.
    credit: 0.25
    forms:
      - theta_s: theta_0
  degrees:
    title: eigenvalue in degrees
    advice: Your calculator took the eigenvalue as degrees. It is in radians, in the cosine and in the sine.
    credit: 0.5
    forms:
      - {theta_s: theta_0 * cos(zeta_1 * pi / 180), share: 1 - theta_0 * sin(zeta_1 * pi / 180) / zeta_1}
  all-the-heat:
    title: the most heat for the heat so far
    advice: >
      You gave the heat that would bring the whole wall to the oil's temperature. It has not got there yet, so it
      has taken in only a share of that.
    credit: 0.25
    forms:
      - share: 1

discussion: |
  The Biot number compares the resistance of the steel with that of the oil's film, and so says how uneven the
  wall's temperature is. The Fourier number says how far the heat has spread. Early on, the insulated face has
  felt nothing and the wall acts as a semi-infinite solid. Later the profile keeps one shape, a cosine, and only
  shrinks, which is what the single term describes.

cases:
  - source: Incropera's example 5.4, with the table, as the FOSSEE Python Textbook Companion prints it (27.2 MJ for π m²).
    answers: {Bi: 0.313, Fo: 5.64, T_0: 42.9 °C, q_flux: -7362 W/m², Q: 8.66 MJ/m²}
  - source: The same example, recomputed with the exact root.
    answers: {T_0: 43.0 °C, q_flux: 7318 W/m²}
  - source: >
      Half of the cooled aluminium plate of Holman's example 4.6, with the charts, by the FOSSEE Scilab Textbook
      Companion's working.
    set: {L: 25 mm, k: 215, alpha: 8.4e-5, h: 525, T_i: 200 °C, T_inf: 70 °C, t: 1 min}
    answers: {Fo: 8.064, T_0: 149.3 °C, Q: 3.24 MJ/m²}
  - source: >
      Half of the brass plate of Çengel's example 4.4, with the charts' 0.46 and 0.99, by the FOSSEE R Textbook
      Companion's working. The flux is computed from the surface's temperature that those give.
    set: {L: 20 mm, k: 110, alpha: 33.9e-6, h: 120, T_i: 20 °C, T_inf: 500 °C, t: 7 min}
    answers: {Fo: 35.6, T_0: 279 °C, q_flux: 26.2 kW/m²}
