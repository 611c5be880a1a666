# A made-up composting plant that keeps a tropical town's waste out of a deep dump.
#   santei run cdm-tool-04 examples/cdm-tool-04.yaml
years: [2025, 2026, 2027, 2028, 2029]
W: {2025: 18000 t, 2026: 24 kt, 2027: 80 t/day, 2028: 80 t/day, 2029: 80 t/day}
GWP_CH4: {value: 28, source: IPCC AR5}
f: 0  # no gas is captured, and no rule asks for it

# These select phi, DOC_f, MCF and the decay rates, each of which may be given instead
role: baseline
application: B
stream: municipal
climate: tropical_wet
site: unmanaged_deep
h_w: 0 m

wastes:
  - {name: food, waste: food, p: {value: 52 %, source: Quarterly sorting, uncertainty: 10 %}}
  - {name: garden, waste: garden, p: 14 %}
  - {name: paper, waste: paper, p: 9 %}
  - {name: wood, waste: wood, p: 3 %}
  - {name: rest, waste: inert, p: 22 %}

hazardous: false
from_crediting_start: true
