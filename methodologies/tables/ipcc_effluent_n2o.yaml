# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Nitrous oxide from discharged wastewater, ja: 放流水の一酸化二窒素排出係数}
description:
  en: Each printed range spans a multiple of its value, and is taken as the 95 % interval of a lognormal distribution.
  ja: 原典の範囲はデフォルト値の数倍以上に及ぶため、対数正規分布の95%区間として扱う。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.8A (p. 6.39)
columns:
  EF: {unit: kgN2O_N/kgN, distribution: lognormal}
rows:
  any:
    label: {en: Any water (Tier 1), ja: 水域の区別なし（Tier 1）}
    EF: {value: 0.005, low: 0.0005, high: 0.075}
  hypoxic:
    label: {en: Nutrient-rich or hypoxic water (Tier 3), ja: 富栄養または貧酸素の水域（Tier 3）}
    EF: {value: 0.019, low: 0.0041, high: 0.091}
