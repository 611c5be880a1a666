# A made-up landfill with an enclosed flare. The year's hourly log is grouped by how the flare ran.
#   santei run cdm-tool-06 examples/cdm-tool-06.yaml
GWP_CH4: {value: 28, source: IPCC AR5}
design: enclosed

periods:
  - name: normal
    hours: 8210 h/yr
    FV_RG: {value: 420 Nm3/h, source: Flow meter log, uncertainty: 3 %}
    fv_CH4: {value: 49 %, source: Gas analyser log, uncertainty: 2 %}
    t_hot: 60 min
    within_specifications: true
  - name: overloaded  # hot, but above the maker's greatest flow
    hours: 260 h/yr
    FV_RG: 610 Nm3/h
    fv_CH4: 46 %
    t_hot: 60 min
    within_specifications: false
  - name: starting
    hours: 45 h/yr
    FV_RG: 3 Nm3/min
    fv_CH4: 51 %
    t_hot: 25 min

other_combustibles: false
organic_or_mine_gas: true
