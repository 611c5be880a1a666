# A made-up food waste digester. Names with a prefix belong to the tool that it calls.
#   santei run cdm-tool-14 examples/cdm-tool-14.yaml
GWP_CH4: {value: 28, source: IPCC AR5}
Q_CH4_measured: {value: 2.1 t/day, source: Gas meter and analyser, uncertainty: 4 %}
construction: monolithic
collects_biogas: true

# Electricity, by Tool 05
electricity_option: metered
electricity.EF_grid_CM: {value: 0.58 kg/kWh, source: The national grid study}
electricity.sources:
  - {name: plant, scenario: A, EC: 640000 kWh/yr}
electricity.captive_renewables: false

# Fuel, by Tool 03
burns_fuel: true
combustion.fuels:
  - {name: boiler, fuel: lpg, FC: 900 kg/month}
combustion.sources_in_order: true
combustion.balance_checked: true

# The flare, by Tool 06
flares: true
flare.design: enclosed
flare.periods:
  - {name: engine_service, hours: 310 h/yr, FV_RG: 200 Nm3/h, fv_CH4: 60 %, t_hot: 60 min, within_specifications: true}
flare.other_combustibles: false
flare.organic_or_mine_gas: true

# The liquid goes to a farmer's lagoon, and the fibre is spread on land
liquid_storage: measured
Q_stored: 45 m3/day
P_COD: {value: 6200 mg/L, source: Monthly samples, uncertainty: 15 %}
depth: 3 m
solid_storage: none
LE_comp: 0
