title: Steam condensing on an upright plate
topic: boiling and condensation
subject: heat transfer
chapter: 10
difficulty: standard
source: Follows example 10-4 of Çengel and Ghajar, Heat and Mass Transfer.
book: cengel
schematic: >
  An upright plate of height L and width W, from the side and from the front. Steam condenses on one face, and
  the film of water thickens as it runs down and drains from the bottom edge.

statement: |
  One wall of a steam chest is an upright plate of height {{ L }} and width {{ W }}. Cooling water behind it
  holds its face at {{ T_s }}. The chest is full of still, saturated steam at {{ T_sat }}, free of air, which
  condenses on that face as a continuous film.

inputs:
  L: {meaning: height of the plate, unit: m, nominal: 2, range: [0.05, 4], step: 0.05, spacing: ratio}
  W: {meaning: width of the plate, unit: m, nominal: 3, range: [0.1, 4], step: 0.05, spacing: ratio}
  T_sat: {meaning: saturation temperature, unit: °C, nominal: 100, range: [30, 200], step: 5}
  T_s: {meaning: temperature of the face, unit: °C, nominal: 80, range: [10, 195], step: 1}

requires:
  - {that: L > 0 and W > 0, otherwise: The height and the width must be above zero.}
  - {that: T_s < T_sat, otherwise: Nothing condenses; make the plate colder than T_sat.}
  - {that: T_s >= 273, otherwise: The film would freeze; keep the plate at 0 °C or above.}

constraints:
  - 5 <= T_sat - T_s <= 55
  # Clear of the transition, so that the film's regime does not hang on the correlation chosen.
  - 40 < Re < 1200 or P > 4700
  - abs(log(W / L)) > 0.2

steps:
  steam:
    says: The latent heat and the vapour's density are read at saturation.
  film:
    says: The liquid is read at the film temperature, midway between the steam and the plate.
  h_fg_film:
    equation: h_{fg} + 0.68\, c_p\, \Delta T
    says: >
      The condensate leaves colder than saturation, so each kilogram gives up a little more than its latent
      heat. A share of $c_p \Delta T$ may be added for that, where $\Delta T = T_\mathrm{sat} - T_s$.
      The result stands for $h_{fg}$ in the correlation.
    symbol: h'_{fg}
    unit: kJ/kg
  P:
    says: One group of the givens decides how much condenses, in every regime.
    equation: \frac{k_l L\, \Delta T}{\mu_l h'_{fg} (\nu_l^2/g)^{1/3}}
  h:
    says: >
      The correlation depends on the film's Reynolds number, which is not known yet. So assume a regime, and
      check it at the end.
    symbol: \bar h
    needed: true
    unit: W/m²·K
  A: {equation: L W, unit: m²}
  q: {equation: '\bar h A\, (T_\mathrm{sat} - T_s)', unit: kW}
  h_fg_flow:
    equation: h_{fg} + 0.68\, c_p\, \Delta T
    says: An energy balance on the film gives its flow.
    symbol: h'_{fg}
    unit: kJ/kg
  m_dot: {equation: '\frac{q}{h''_{fg}}', unit: kg/s}
  Re:
    says: All of the condensate crosses the bottom edge, whose length is the plate's width.
    symbol: \mathrm{Re}_\delta
    equation: \frac{4 \dot m}{\mu_l W}

parts:
  h: {prompt: Find the mean heat transfer coefficient over the face., points: 4}
  q: {prompt: 'At what rate must the cooling water remove heat?', points: 2, magnitude: true}
  m_dot: {prompt: 'At what rate does the steam condense?', points: 2}
  Re: {prompt: Find the film's Reynolds number at the bottom edge., points: 1}
  regime:
    prompt: What is the film like there?
    points: 1
    options:
      smooth: {text: laminar and free of waves, when: Re < 30, also: [wave-free, wave free]}
      wavy: {text: laminar but wavy, when: 30 <= Re <= 1800, also: [wavy laminar, wavy-laminar, laminar wavy]}
      turbulent: {text: past the transition to turbulence, when: Re > 1800}
    explanation: Waves appear at a Reynolds number of about 30, and turbulence at about 1800.

mistakes:
  latent-heat-in-kilojoules:
    title: latent heat in kJ/kg
    advice: >
      You put the latent heat into the coefficient in kJ/kg. Among SI values it must be in J/kg. Much the same
      answers would follow if you took the liquid's density once, where it stands twice.
    credit: 0.5
    forms:
      - h: nusselt_plate(dT=T_sat - T_s, L=L, h_fg=h_fg_film / 1000, rho_l=film.rho, rho_v=steam.rho, mu_l=film.mu, k_l=film.k)
      - h: kutateladze(dT=T_sat - T_s, L=L, h_fg=h_fg_film / 1000, rho_l=film.rho, mu_l=film.mu, k_l=film.k)
      - h: labuntsov(dT=T_sat - T_s, L=L, h_fg=h_fg_film / 1000, rho_l=film.rho, mu_l=film.mu, k_l=film.k, Pr_l=film.Pr)
  vapour-properties:
    title: the vapour's properties for the film
    advice: >
      You took the conductivity and the viscosity from the vapour's columns. The heat crosses a film of
      liquid, so they must be the liquid's.
    credit: 0.25
    forms:
      - h: nusselt_plate(dT=T_sat - T_s, L=L, h_fg=h_fg_film, rho_l=film.rho, rho_v=steam.rho, mu_l=steam.mu, k_l=steam.k)
  film-temperature-difference:
    title: difference from the film temperature
    advice: >
      You drove the heat rate with the difference from the film temperature. That temperature is only for
      reading properties: the heat flows from the steam, at saturation, to the plate.
    credit: 0.5
    forms:
      - q: q / 2
  both-faces:
    title: both faces counted
    advice: You counted both faces of the plate. Steam condenses on one; the other is wetted by the cooling water.
    credit: 0.5
    forms:
      - A: 2 * A
  height-for-width:
    title: Re on the height
    advice: >
      You divided the flow by the plate's height. The film's Reynolds number takes the flow for each unit of
      wetted width.
    credit: 0.5
    forms:
      - Re: Re * W / L
  no-factor-of-four:
    title: Re without the 4
    advice: >
      Your Reynolds number lacks the factor of four. It is based on the film's hydraulic diameter, which is four
      times its thickness, and the limits of the regimes assume that.
    credit: 0.5
    forms:
      - Re: Re / 4

discussion: |
  The film itself is the only resistance, and it thickens on the way down, so a laminar film does best on a short
  plate. Waves stir it and raise the coefficient above Nusselt's smooth-film value by up to a third or so. Some
  books ignore them and others correct for them, and either is accepted as long as the film is laminar.

  A vertical tube that is much wider than its film is the same problem, with the circumference as the width.

cases:
  - source: Çengel's example 10-4, computed from the data and method of the FOSSEE Scilab Textbook Companion.
    answers: {h: 5850 W/m²·K, q: 702 kW, m_dot: 0.303 kg/s, Re: 1287, regime: wavy}
  - source: >
      Incropera's example 10.3, a tube of 80 mm, as the FOSSEE Python Textbook Companion re-works it. That takes
      the plain latent heat for the flow.
    set: {L: 1 m, W: 0.2513 m, T_s: 50 °C}
    answers: {q: 66.62 kW, m_dot: 0.0295 kg/s, regime: wavy}
  - source: Holman's example 9.1 (Nusselt, plain latent heat), as the FOSSEE Python Textbook Companion re-works it.
    set: {L: 0.3 m, W: 0.3 m, T_s: 98 °C}
    answers: {q: 2368 W, m_dot: 3.78 kg/h, Re: 49.7}
