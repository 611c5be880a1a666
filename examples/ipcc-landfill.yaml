# A made-up city landfill in a wet tropical climate, opened in 2020. It has flared gas since 2023.
#   santei run ipcc-landfill examples/ipcc-landfill.yaml
years: [2020, 2021, 2022, 2023, 2024, 2025]
history_complete: true                  # the series starts with the first deposit
climate: tropical_wet
oxidising_cover: true                   # daily soil cover

R:                                      # the methane in the gas, not the gas
  value: {2020: 0, 2021: 0, 2022: 0, 2023: 900 t, 2024: 1400 t, 2025: 1650 t}
  source: Flare meter and gas analyser
  uncertainty: 10 %

wastes:                                 # DOC, DOC_f, MCF and k follow from type, site and climate
  - name: food
    type: food
    site: managed_anaerobic
    W:
      value: {2020: 62 kt, 2021: 88 kt, 2022: 91 kt, 2023: 95 kt, 2024: 97 kt, 2025: 101 kt}
      source: Weighbridge records and a yearly sorting survey
      uncertainty: 30 %
  - name: paper
    type: paper
    site: managed_anaerobic
    W: 70 t/day
  - name: garden
    type: garden
    site: managed_anaerobic
    W: 14 Gg/yr
  - name: sludge
    type: domestic_sludge
    site: managed_anaerobic
    W: 6000 t/yr
    DOC: {value: 8 %, source: Laboratory analysis of the dewatered cake, uncertainty: 10 %}
