# A made-up drying plant with a coal boiler, a gas burner and a standby generator.
#   santei run cdm-tool-03 examples/cdm-tool-03.yaml
fuels:
  - name: coal  # option A, since its carbon content is given
    FC: {value: 1850 t/yr, source: Belt scale, uncertainty: 2 %}
    w_C: {value: 66.5 %, source: Supplier's invoices, uncertainty: 3 %}
  - name: gas  # option B, from the invoices
    FC: 240000 Nm3/yr
    NCV: 39.8 MJ/Nm3
    EF_CO2: 56.4 tCO2/TJ
  - name: generator  # option B, from the IPCC's upper limits, which are per tonne
    fuel: diesel
    FC: 6500 L/yr
    rho: 835 kg/m3

sources_in_order: true
balance_checked: true
properties_checked: true
