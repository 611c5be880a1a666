# A made-up district with a composting yard and two biogas plants.
#   santei run ipcc-biological examples/ipcc-biological.yaml
solid_waste: true                       # no sludge digester of a wastewater plant is included

treatments:
  - name: compost_yard
    treatment: composting
    basis: wet
    M: {value: 18000 t/yr, source: Weighbridge records, uncertainty: 10 %}

  - name: food_digester                 # the default factor is net of recovery, so no R is given
    treatment: anaerobic_digestion
    basis: wet
    M: {value: 60 t/day, uncertainty: 30 %}

  - name: market_digester               # a measured factor for all that is generated, less what is recovered
    treatment: anaerobic_digestion
    basis: dry
    M: 2.4 Gg/yr
    EF_CH4: {value: 190 kg/t, source: Methane potential tests}
    net_of_recovery: false
    R: {value: 430 t/yr, source: Gas meter at the engine}
