# A made-up project: a food factory doses its activated-sludge plant with a microbial activator.
# Run it with: santei run domestic-credit-047 examples/domestic-credit-047.yaml

# The year before the project. Sludge is dry solids, not the weight of the cake.
Q_BL: 2400 m3/day
BOD_BL: {value: 920 mg/L, uncertainty: 10 %, source: Weekly composite samples}
S_BL: {value: 385 t/yr, uncertainty: 6 %, source: Weighbridge records and solids tests}

# The project year
Q_PJ: 2480 m3/day
BOD_PJ: {value: 900 mg/L, uncertainty: 10 %, source: Weekly composite samples}
S_PJ: {value: 690 kg/day, uncertainty: 6 %, source: Weighbridge records and solids tests}

# The incinerator
G_i: {value: 9.4 MJ/kg, uncertainty: 5 %, source: Oil meter}  # per dry mass
fuel: heavy_oil_a                     # or give CF_fuel from the supplier's specification
incineration: polymer_fluidised_bed   # or give a measured CF_N2O, per dry tonne
water_content: 81 %                   # turns the published wet factor into a dry one
gwp_set: SAR

LE: 0                                 # nothing measurable outside the boundary

# Applicability
aerobic_activator: true
activator_proven: true
treatment_unchanged: true
incineration_unchanged: true
measurable: true
same_conditions: true
