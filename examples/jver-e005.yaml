# A made-up project: a city dries its sewage sludge into pellets for a small coal boiler in the next prefecture.
# Run it with: santei run jver-e005 examples/jver-e005.yaml

years: [2013, 2014, 2015, 2016, 2017]  # landfill methane is credited from the second year

# The pellets burned in the boiler
PFC_bio: {2013: 2100 t, 2014: 2850 t, 2015: 2900 t, 2016: 2880 t, 2017: 2950 t}
CV_bio: {value: 17.2 MJ/kg, uncertainty: 4 %, source: Monthly laboratory analyses}  # gross, dry
WCF_bio: {value: 8 %, uncertainty: 10 %, source: Daily moisture tests}

# The coal that they displace. Below 100 t a year, `fossil_fuel: imported_steam_coal` would do instead.
CV_fossil: {value: 27900 kJ/kg, source: Supplier's analysis of each cargo}
WCF_fossil: 9 %
CEF_fossil: {value: 0.0902 tCO2/GJ, uncertainty: 2 %, source: Supplier's analysis of each cargo}

# The sludge, as weighed on arrival
sludges:
  - name: east_works
    digested: false
    w_wet: {2013: 7400 t, 2014: 10100 t, 2015: 10300 t, 2016: 10200 t, 2017: 10500 t}
    WCF_sludge: {value: 79 %, uncertainty: 2 %}
  - name: west_works
    digested: true  # earns no landfill credit, so its weight is not needed
f: 0                # the landfill recovered no methane

# Haulage counts only across a prefectural border
vehicles:
  - name: sludge_truck
    cargo: sludge
    crosses_prefecture: false
  - name: pellet_truck
    cargo: fuel
    crosses_prefecture: true
    method: economy
    fuel: diesel
    PD: 46000 km/yr
    AFC: 3.1 km/L
    default_economy: false

# The drying plant
process_fuels:
  - name: dryer
    fuel: heavy_oil_a
    PFC: {2013: 480 kL, 2014: 640 kL, 2015: 650 kL, 2016: 645 kL, 2017: 660 kL}
EC: 3100 kWh/day
CEF_grid: 0.487 kgCO2/kWh  # made up too: use the scheme's latest default

# The boiler still needs a little coal, which counts in full. A co-firing plant should read the note on PE_combustion.
plant_fuels:
  - {name: support_coal, fuel: imported_steam_coal, PFC: 40 t/yr}

# Eligibility
sludge_unused: true
sludge_landfilled: true
carbonised_or_dried: true
replaces_fossil_fuel: true
new_plant: false

# One economic test is enough. Here the pellets sell for less than they cost to make, even after treatment fees.
sale_price: 1500 JPY/t
production_cost: 82000 JPY/t
treatment_fees: 150000000 JPY/yr
