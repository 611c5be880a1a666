# A made-up project: a palm-oil mill replaces its deep pond with a digester, whose gas engine displaces diesel sets.
#   santei run jcm-myanmar-pome examples/jcm-myanmar-pome.yaml

option: 1  # flow and COD are both measured
Q_measured: {value: 78000 m3/yr, source: Flow meter at the digester's inlet, uncertainty: 5 %}

# Every system that does not recover its gas. The digester itself is not listed.
systems:
  - name: deep_pond
    scenario: reference  # the digester takes its place
    treatment_RS: deep_lagoon  # looks up MCF_RS in the draft's Table 1
    COD_in_RS: {value: 58 kg/m3, source: Sampling before the project, uncertainty: 15 %}
    COD_out_RS: 5200 mg/L
  - name: polishing_pond
    scenario: both
    treatment_RS: shallow_lagoon
    COD_in_RS: 5200 mg/L
    COD_out_RS: 850 mg/L
    treatment_PJ: shallow_lagoon
    COD_in_measured: {value: 3400 mg/L, source: Monthly laboratory tests, uncertainty: 10 %}
    COD_out_measured: 480 mg/L

# Discharge to the river
discharge_RS: discharge
COD_discharge_RS: 850 mg/L
COD_discharge_measured: 480 mg/L

# Electricity displaced. For grid power, give EF_electricity in place of the last three entries.
EG_electricity: {value: 2.6 GWh/yr, source: Export meter, uncertainty: 1 %}
power_RS: own
EG_own: 2750 MWh/yr
generator_fuels:
  - {name: diesel_sets, fuel: diesel, FC: 680 t/yr}

# Energy that the project uses, each in its own measure. Write `auxiliaries: []` if there is none.
auxiliaries:
  - {name: startup_power, EG_FF: 42000 kWh/yr, EF_FF: 0.79 kgCO2/kWh}
  - {name: startup_boiler, EG_FF: 3500 L/yr, EF_FF: 2.7 tCO2/kL}

# Eligibility
installs_biogas_equipment: true
feeds_open_pond_POME: true
T_digester: 53 degC
solids: 4.5 %
has_anaerobic_membrane: true
has_maintenance_plan: true
