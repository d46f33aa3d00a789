title: Steam condensing on a bank of tubes
topic: boiling and condensation
subject: heat transfer
chapter: 10
difficulty: standard
source: Follows example 10.4 of Bergman, Lavine, Incropera and DeWitt, Fundamentals of Heat and Mass Transfer.
schematic: >
  Horizontal tubes of diameter D seen end on, in M columns of N tubes each. Condensate drains from each tube
  onto the one below, so the film is thicker on the lower tubes.

statement: |
  A condenser has horizontal tubes of outer diameter {{ D }} and length {{ L }}. They stand in {{ M }}
  columns, each of {{ N }} tubes one directly above another. Cooling water holds their outer surfaces at
  {{ T_s }}. Saturated steam at {{ T_sat }}, free of air and nearly still, fills the shell. It condenses as a
  laminar film, which drains from each tube onto the next.

inputs:
  D: {meaning: outer diameter of a tube, unit: mm, nominal: 6, range: [6, 50], step: 1, spacing: ratio}
  L: {meaning: length of a tube, unit: m, nominal: 1, range: [0.5, 6], step: 0.1, spacing: ratio}
  N: {meaning: tubes in a column, whole: true, nominal: 20, range: [3, 40], step: 1, spacing: ratio}
  M: {meaning: number of columns, whole: true, nominal: 20, range: [2, 40], step: 1, spacing: ratio}
  T_sat: {meaning: saturation temperature, unit: °C, nominal: 54, range: [30, 180], step: 1}
  T_s: {meaning: surface temperature, unit: °C, nominal: 25, range: [15, 175], step: 1}

requires:
  - {that: D > 0 and L > 0, otherwise: The diameter and the length must be above zero.}
  - {that: N >= 1 and M >= 1, otherwise: There must be at least one column of at least one tube.}
  - {that: T_s < T_sat, otherwise: Nothing condenses; make the tubes colder than T_sat.}
  - {that: T_s >= 273, otherwise: The film would freeze; keep the tubes at 0 °C or above.}

constraints:
  - 3 <= T_sat - T_s <= 35
  # Rows and columns must not be so alike that taking one for the other hardly shows.
  - abs(log(M / N)) > 0.25

steps:
  steam:
    says: The latent heat and the vapour's density are read at saturation.
  film:
    says: The liquid is read at the film temperature, midway between the steam and the tubes.
  h_fg_film:
    equation: h_{fg} + 0.68\, c_p\, \Delta T
    says: >
      The condensate leaves colder than saturation, so each kilogram gives up a little more than its latent
      heat. A share of $c_p \Delta T$ may be added for that, where $\Delta T = T_\mathrm{sat} - T_s$.
      The result stands for $h_{fg}$ in the correlation.
    symbol: h'_{fg}
    unit: kJ/kg
  h_top:
    says: >
      Nothing drains onto a tube in the top row, so it is a column of one, with $N = 1$ here. The constant $C$ is
      0.729, or 0.725 in some books.
    symbol: \bar h_1
    unit: W/m²·K
  n:
    says: Each lower tube also carries the condensate of those above it. Other columns make no difference.
  h_bank: {symbol: \bar h_N, equation: '\bar h_1 N^n', unit: W/m²·K}
  A: {equation: M N \pi D L, unit: m²}
  q: {equation: '\bar h_N A\, (T_\mathrm{sat} - T_s)', unit: kW}
  h_fg_flow:
    equation: h_{fg} + 0.68\, c_p\, \Delta T
    says: An energy balance on the film gives its flow.
    symbol: h'_{fg}
    unit: kJ/kg
  m_dot: {equation: '\frac{q}{h''_{fg}}', unit: kg/s}

parts:
  h_top: {prompt: Find the mean heat transfer coefficient on a tube in the top row., points: 4}
  h_bank: {prompt: Find the mean coefficient over the whole bank., points: 2}
  q: {prompt: 'At what rate does the whole bank take up heat?', points: 2, magnitude: true}
  m_dot: {prompt: 'At what rate does the steam condense?', points: 2}
  layout:
    prompt: The same tubes are rearranged into fewer rows and more columns. How much steam condenses?
    points: 1
    options:
      less: {text: less than before}
      same: {text: the same as before, also: [the same, unchanged]}
      more: {text: more than before, when: always}
    explanation: The area is unchanged, but fewer tubes drain onto one another, so the film is thinner on average.

mistakes:
  all-tubes-in-one-column:
    title: every tube in one column
    advice: >
      You reduced the coefficient for the total number of tubes. Only the tubes in one column drain onto one
      another.
    credit: 0.5
    forms:
      - h_bank: h_top * (N * M)**n
  no-drainage:
    title: no allowance for drainage
    advice: >
      You gave every tube the top row's coefficient. The lower tubes also carry the condensate from above, and
      the thicker film lowers the mean.
    credit: 0.25
    forms:
      - h_bank: h_top
  plate-constant:
    title: the plate's correlation
    advice: >
      You used the correlation for a vertical plate. A horizontal tube has a constant of its own, and takes the
      diameter as its length.
    credit: 0.25
    forms:
      - h_top: h_top * 0.943 / 0.729
      - h_top: h_top * 0.943 / 0.729 * (D / L)**0.25
  length-for-diameter:
    title: length for diameter
    advice: You put the tube's length into the correlation. The film runs round the tube, so it takes the diameter.
    credit: 0.5
    forms:
      - h_top: h_top * (D / L)**0.25
  latent-heat-in-kilojoules:
    title: latent heat in kJ/kg
    advice: >
      You put the latent heat into the coefficient in kJ/kg. Among SI values it must be in J/kg. Much the same
      answers would follow if you took the liquid's density once, where it stands twice.
    credit: 0.5
    forms:
      - h_fg_film: h_fg_film / 1000
  part-of-the-bank:
    title: only part of the bank
    advice: Your area covers only some of the tubes. The mean coefficient applies to every tube in every column.
    credit: 0.5
    forms:
      - A: A / M
      - A: A / N
      - A: A / (M * N)
  columns-for-rows:
    title: columns for rows
    advice: >
      You reduced the coefficient for the number of columns. The condensate falls straight down, so what counts is
      the number of tubes in one column.
    credit: 0.5
    forms:
      - h_bank: h_top * M**n

discussion: |
  A film has only half a circumference to run on a horizontal tube, so it stays thin, and that is why condensers
  are built this way. Nusselt's exponent of $-1/4$ supposes that the condensate falls as a smooth sheet. In
  practice it drips and splashes, which stirs the film below, and $-1/6$ is often nearer the truth. Either is accepted.

cases:
  - source: Incropera's example 10.4, as the FOSSEE Python Textbook Companion re-works it.
    answers: {m_dot: 0.463 kg/s}
  - source: Çengel's example 10-7, computed from the data and method of the FOSSEE Scilab Textbook Companion.
    set: {D: 3 cm, N: 3, M: 4, T_sat: 40 °C, T_s: 30 °C}
    answers: {h_top: 9290 W/m²·K, h_bank: 7060 W/m²·K, q: 79.9 kW, m_dot: 0.0328 kg/s}
  - source: Holman's example 9.2 (0.725, plain latent heat), as the FOSSEE Python Textbook Companion re-works it.
    set: {D: 12.7 mm, N: 10, M: 10, T_sat: 100 °C, T_s: 98 °C}
    answers: {q: 100.1 kW, m_dot: 159.8 kg/h}
