import pytest

import santei
from support import methodology_text

# R = (S × share + the fuels' FC × CV) × 2 for an open plant, and W halves each year.
PLANT = """
variables:
  R:
    unit: t/yr
    cases:
      - {when: kind == "open", equation: 2 * gross}
      - {when: kind == "closed", equation: gross}
      - {equation: W / span}
  gross: {unit: t/yr, equation: "S * share + sum(FC * CV, fuels)"}
  W: {unit: t, equation: previous(W) / 2 + gross * span, initial: 0}
  span: {unit: yr, value: 1}
  kind: {choices: {open: {en: Open, ja: 開放}, closed: {en: Closed, ja: 密閉}, heap: Heap}, default: closed}
  S: {description: Sludge, unit: t/yr, min: -1e6}
  share: {unit: 1, min: 0, max: 1, default: 1}
  permitted: {choices: [true, false], default: true}
lists:
  fuels:
    measures: [amount]
    variables:
      FC: {unit: amount/yr, min: 0}
      CV: {unit: t/amount}
conditions:
  lawful: {test: permitted}
"""


@pytest.fixture(scope="session")
def plant_file(tmp_path_factory):
    file = tmp_path_factory.mktemp("plant") / "plant.yaml"
    file.write_text(methodology_text(PLANT), encoding="utf-8")
    return file


@pytest.fixture(scope="session")
def plant(plant_file):
    return santei.load(plant_file)
