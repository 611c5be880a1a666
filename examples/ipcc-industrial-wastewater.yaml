# A made-up industrial estate with starch mills, a brewery and a dairy.
#   santei run ipcc-industrial-wastewater examples/ipcc-industrial-wastewater.yaml
sewered_excluded: true
shares_complete: true

streams:
  # One industry on two pathways: each item has the whole output P, and its share T.
  - name: starch_lagoons
    industry: starch
    P: 120 kt/yr
    T: 70 %
    system: deep_lagoon
    level: primary
  - name: starch_reactor
    industry: starch
    P: 120 kt/yr
    T: 30 %
    system: anaerobic_reactor
    level: secondary
    R: {value: 420 t/yr, source: Gas meter at the boiler}

  - name: brewery
    industry: beer_malt
    P: {value: 90000 t/yr, source: Excise returns, uncertainty: 25 %}
    system: aerobic_plant
    level: secondary

  - name: dairy                         # measured, so no default of the industry is needed
    P: 110 t/day
    W: 4.5 L/kg
    COD: {value: 3100 mg/L, source: Monthly samples, uncertainty: 20 %}
    TN: {value: 95 mgN/L, source: Monthly samples}
    system: shallow_lagoon
    level: primary
