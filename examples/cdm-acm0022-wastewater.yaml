# A made-up plant that digests market waste with a starch mill's wastewater. Any value may be given year by year.
#   santei run cdm-acm0022-wastewater examples/cdm-acm0022-wastewater.yaml
years: [2025, 2026, 2027]
process: digestion
RATE_compliance: 0

# The disposal site, by Tool 04
gas_rule: none
landfill.W: {2025: 9000 t, 2026: 14 kt, 2027: 45 t/day}
landfill.stream: municipal
landfill.climate: tropical_wet
landfill.site: unmanaged_deep
landfill.h_w: 0 m
landfill.wastes:
  - {name: food, waste: food, p: 78 %}
  - {name: garden, waste: garden, p: 15 %}
landfill.hazardous: false
landfill.from_crediting_start: true

# The mill's lagoon, which is dredged at each new year
history: records
COD_in: {value: 1540 t, source: The mill's records for 2024, uncertainty: 10 %}
COD_out: 190 t
D: 4.5 m
Q_CH4: {value: 290 t/yr, source: COD balance of the digester, uncertainty: 15 %}  # the wastewater's part
months:
  - {name: jan, F_PJ_AD: 9200 m3, COD_AD: 14.2 g/L, T2: 21.5 °C, emptied: true}
  - {name: feb, F_PJ_AD: 8800 m3, COD_AD: 14.8 g/L, T2: 23 °C, emptied: false}
  - {name: mar, F_PJ_AD: 9600 m3, COD_AD: 13.9 g/L, T2: 26 °C, emptied: false}
  - {name: apr, F_PJ_AD: 9900 m3, COD_AD: 13.5 g/L, T2: 28.5 °C, emptied: false}
  - {name: may, F_PJ_AD: 10400 m3, COD_AD: 12.8 g/L, T2: 30 °C, emptied: false}
  - {name: jun, F_PJ_AD: 10100 m3, COD_AD: 12.6 g/L, T2: 29.5 °C, emptied: false}
  - {name: jul, F_PJ_AD: 9700 m3, COD_AD: 13.1 g/L, T2: 28.5 °C, emptied: false}
  - {name: aug, F_PJ_AD: 9500 m3, COD_AD: 13.4 g/L, T2: 28 °C, emptied: false}
  - {name: sep, F_PJ_AD: 9800 m3, COD_AD: 13.8 g/L, T2: 27.5 °C, emptied: false}
  - {name: oct, F_PJ_AD: 10200 m3, COD_AD: 14.1 g/L, T2: 26.5 °C, emptied: false}
  - {name: nov, F_PJ_AD: 9900 m3, COD_AD: 14.5 g/L, T2: 24 °C, emptied: false}
  - {name: dec, F_PJ_AD: 9400 m3, COD_AD: 14.4 g/L, T2: 22 °C, emptied: false}

# The digester, by Tool 14, which calls Tools 05 and 06
digester.Q_CH4_measured: {2025: 680 t, 2026: 900 t, 2027: 1010 t}
digester.construction: monolithic
digester.collects_biogas: true
digester.electricity_option: metered
digester.electricity.EF_grid_CM: 0.52 kg/kWh
digester.electricity.sources:
  - {name: plant, scenario: A, EC: 720 MWh/yr}
digester.electricity.captive_renewables: false
digester.burns_fuel: false
digester.flares: true
digester.flare.design: open
digester.flare.periods:
  - name: surplus  # the engine arrives only at the end of the first year, whose reduction is negative
    hours: {2025: 8000, 2026: 200, 2027: 200}
    FV_RG: 175 Nm3/h
    fv_CH4: 60 %
    t_flame: 60 min
digester.flare.other_combustibles: false
digester.flare.organic_or_mine_gas: true
digester.liquid_storage: none
digester.solid_storage: none
digester.LE_comp: 0

# The effluent is aerated, and there is no other process
discharge: aerobic
PE_COMP: 0
PE_GAS: 0
PE_RDF_SB: 0
PE_INC: 0
LE_COMP: 0
LE_RDF_SB: 0

new_plant: true
lagoon_baseline: true
anaerobic_storage: false
hazardous: false
discharge_lawful: true
reduces_recycling: false
