# A made-up province in Southeast Asia, 55 % of whose people live in towns.
#   santei run ipcc-domestic-wastewater examples/ipcc-domestic-wastewater.yaml
P: {value: 1400000, source: Census, uncertainty: 5 %}
BOD_region: asia_middle_east_latin_america

Protein_SUPPLY: {value: 66 g/person/day, source: Food balance sheet, uncertainty: 10 %}
protein_region: south_southeast_asia
food_waste: solid_waste

M_digested: 1500 t/yr                   # dry sludge; its biogas is not entered as R

pathways:                               # U × T adds up to 1
  - name: town_plant
    U: 55 %
    T: 40 %
    system: aerobic_plant
    level: secondary
    process: with_primary_and_digestion
    S_mass: {value: 7 t/day, source: Plant logs, uncertainty: 30 %}
  - name: town_lagoon
    U: 55 %
    T: 10 %
    system: deep_lagoon
    level: primary
    R: {value: 250 t/yr, source: Flare meter}
  - name: town_septic
    U: 55 %
    T: 50 %
    system: septic_tank
    F: {value: 20 %, source: Household survey}
  - {name: rural_septic, U: 45 %, T: 35 %, system: septic_tank_with_field}
  - {name: rural_latrines, U: 45 %, T: 50 %, system: latrine_wet}
  - {name: rural_rivers, U: 45 %, T: 15 %, system: discharge_flowing_water}
