title: Temperatures in a spherical shell
topic: heat equation
subject: heat transfer
chapter: 2
difficulty: standard
source: Follows example 2.16 of Çengel, Heat and Mass Transfer.
schematic: >
  A section through a hollow sphere, with its inner and outer radii and the temperature of each surface. Heat flows
  outwards.

statement: |
  A thick spherical vessel has an inner radius {{ r_1 }}, an outer radius {{ r_2 }} and a conductivity {{ k }}. A
  reaction inside holds its inner surface at {{ T_1 }}, and its outer surface is at {{ T_2 }}. The state is steady,
  and the wall itself generates no heat.

inputs:
  r_1: {meaning: inner radius, unit: mm, nominal: 80, range: [40, 200], step: 5}
  r_2: {meaning: outer radius, unit: mm, nominal: 100, range: [70, 400], step: 5}
  k: {meaning: conductivity of the wall, unit: W/m·K, nominal: 45, range: [10, 60], step: 1}
  T_1: {meaning: temperature of the inner surface, unit: °C, nominal: 200, range: [140, 420], step: 5}
  T_2: {meaning: temperature of the outer surface, unit: °C, nominal: 80, range: [30, 120], step: 1}

requires:
  - {that: r_2 > r_1 > 0 and k > 0, otherwise: 'The radii and the conductivity must be above zero, and r_2 must exceed r_1.'}
  - {that: T_1 > T_2, otherwise: The inside must be the hotter; raise T_1.}

constraints:
  # Thick enough that neither a plane wall nor a cylinder will do.
  - 1.6 < r_2 / r_1 < 2.8
  - T_1 - T_2 > 60

steps:
  dT: {formula: T_1 - T_2, unit: K, difference: true}
  R:
    says: >
      The heat equation is $d(r^2\, dT/dr)/dr = 0$, so the temperature is a straight line in $1/r$. Fourier's law then
      gives the same rate at every radius: the difference in temperature over this resistance.
    formula: (1 / r_1 - 1 / r_2) / (4 * pi * k)
    unit: K/W
    also: [R_sph, R_cond, R_th, R_t]
  q: {formula: dT / R, unit: kW, also: [q_r, Q]}
  A_1: {formula: 4 * pi * r_1**2, unit: m², also: [A_i, A_in]}
  flux_1: {symbol: "q''_1", formula: q / A_1, unit: kW/m², also: ["q''", "q''_i"]}
  r_m: {says: Halfway through the wall is this radius., formula: (r_1 + r_2) / 2, unit: mm, also: [r_mid, r]}
  share:
    says: By there, the temperature has made this share of its fall.
    symbol: \phi
    formula: (1 / r_1 - 1 / r_m) / (1 / r_1 - 1 / r_2)
  T_m: {formula: T_1 - share * dT, unit: °C, also: [T_mid]}

parts:
  T_r:
    prompt: Solve the heat equation for the temperature throughout the wall.
    points: 3
    expression:
      symbol: T(r)
      unit: °C
      variables: {r: {unit: m, between: [r_1, r_2]}}
      formula: T_1 - (T_1 - T_2) * (1 / r_1 - 1 / r) / (1 / r_1 - 1 / r_2)
    explanation: Two integrations give a constant and a term in $1/r$, which the two surface temperatures fix.
  T_m: {prompt: Find the temperature halfway between the two surfaces., points: 2, change_from: T_1, between: [T_2, T_1]}
  q: {prompt: Find the rate of heat loss through the wall., points: 3}
  flux_1: {prompt: Find the heat flux at the inner surface., points: 2}

mistakes:
  straight-profile:
    title: a plane wall's profile
    advice: >
      You let the temperature fall in a straight line, as in a plane wall. In a sphere the same heat crosses an ever
      larger area, so the profile is steepest at the inside.
    credit: 0.25
    forms:
      - {T_r: T_1 - dT * (r - r_1) / (r_2 - r_1), share: 0.5}
  cylinder-profile:
    title: a cylinder's profile
    advice: A logarithm belongs to a cylinder, whose area grows as r. A sphere's grows as r², so integrate again with that.
    credit: 0.25
    forms:
      - {T_r: T_1 - dT * log(r / r_1) / log(r_2 / r_1), share: log(r_m / r_1) / log(r_2 / r_1)}
  one-area:
    title: a plane wall of one area
    advice: >
      You treated the shell as a plane wall with the area of one surface. The area changes with the radius, so take the
      gradient from your profile, and the area at the same radius.
    credit: 0.25
    forms:
      - R: (r_2 - r_1) / (4 * pi * r_1**2 * k)
      - R: (r_2 - r_1) / (4 * pi * r_2**2 * k)
  flux-at-the-outside:
    title: flux at the outer surface
    advice: You divided by the outer area. The rate is the same at both surfaces, but the flux is not.
    credit: 0.5
    forms:
      - A_1: 4 * pi * r_2**2
  area-of-a-disc:
    title: a disc's area for the sphere's
    advice: Your area is a disc's. A sphere's surface is four times that of a disc with the same radius.
    credit: 0.5
    forms:
      - A_1: pi * r_1**2

discussion: |
  The rate of heat flow is the same at every radius, so the flux falls as $1/r^2$, and most of the fall in temperature
  is near the inside. The profile does not depend on the conductivity, since both boundary conditions are
  temperatures. However thick the wall, its resistance never passes $1/(4 \pi k r_1)$.

cases:
  - source: Çengel's example 2.16, as the FOSSEE Python Textbook Companion re-works it; the profile is from its constants.
    answers: {T_r: 48/r - 400, q: 27.1 kW}
