# A made-up water works that replaces its pumps, and runs a remote intake on a diesel generator.
#   santei run cdm-tool-05 examples/cdm-tool-05.yaml
sources:
  - name: old_pumps
    role: baseline
    scenario: A
    EC: 2.4 GWh/yr
    TDL: {value: 7.5 %, source: The utility's annual report}
  - name: new_pumps
    role: project
    scenario: A
    EC: {value: 1650 MWh/yr, source: Revenue meter, uncertainty: 1 %}
    TDL: {value: 7.5 %, source: The utility's annual report}
  - name: intake
    role: project
    scenario: B
    EC: 180 kWh/day

# The grid (option A1)
EF_grid_CM: {value: 0.62 kg/kWh, source: The national grid study, uncertainty: 10 %}

# The generator
option_B: B1
heat: none
plants:
  - {name: generator, fuel: diesel, FC: 27 kL/yr, rho: 0.84 kg/L, EG: 88 MWh/yr}

captive_renewables: false
