format: 1
id: dairy-manure
title: Methane from dairy manure
source: {publisher: IPCC, document: "2019 Refinement to the 2006 IPCC Guidelines, vol. 1, Box 3.1A"}
results: [CH4]

variables:
  CH4: {description: Methane emitted, unit: GgCH4/yr, equation: "sum(head * VS * mass * share * EF, systems)"}
  herd_head: {description: Animals, unit: 1, min: 0, default: 350000, uncertainty: 3 %}
  herd_VS: {description: Volatile solids per animal mass, unit: kg/t/day, min: 0, default: 7.5, uncertainty: 20 %}
  herd_mass: {description: Mass of an animal, unit: kg, min: 0, default: 570, uncertainty: 4 %}

lists:
  systems:
    description: Ways of managing manure
    variables:
      # The herd's figures are shared, unless each system is given its own.
      head: {description: Animals, unit: 1, default: herd_head}
      VS: {description: Volatile solids per animal mass, unit: kg/t/day, default: herd_VS}
      mass: {description: Mass of an animal, unit: kg, default: herd_mass}
      share: {description: Share of the manure, unit: 1, min: 0, max: 1}
      EF: {description: Methane per volatile solids, unit: gCH4/kg, min: 0}
