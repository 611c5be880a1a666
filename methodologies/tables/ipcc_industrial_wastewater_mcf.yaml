# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Methane correction factors of industrial wastewater, ja: 産業排水のメタン補正係数}
description:
  en: Each printed range is taken as the ends of a triangular distribution.
  ja: 原典の範囲は三角分布の両端として扱う。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.8 (p. 6.34)
columns:
  MCF: {unit: 1, distribution: triangular}
rows:
  discharge:
    label: {en: Discharge to any water, ja: 放流（水域の区別なし）}
    MCF: {value: 0.11, low: 0.004, high: 0.27}
  discharge_flowing_water:
    label: {en: "Discharge, not to a reservoir, lake or estuary", ja: 放流（貯水池・湖沼・河口域以外）}
    MCF: {value: 0.035, low: 0.004, high: 0.06}
  discharge_still_water:
    label: {en: "Discharge to a reservoir, lake or estuary", ja: 放流（貯水池・湖沼・河口域）}
    MCF: {value: 0.19, low: 0.08, high: 0.27}
  aerobic_plant:
    label: {en: Centralised aerobic plant, ja: 集合型の好気性処理施設}
    MCF: {value: 0, low: 0, high: 0.1}
  anaerobic_reactor:
    label: {en: Anaerobic reactor, ja: 嫌気性反応槽}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
  shallow_lagoon:
    label:
      en: Anaerobic lagoon under 2 m deep, or facultative lagoon
      ja: 嫌気性ラグーン（水深2 m未満）・通性ラグーン
    MCF: {value: 0.2, low: 0, high: 0.3}
  deep_lagoon:
    label: {en: Anaerobic lagoon over 2 m deep, ja: 嫌気性ラグーン（水深2 m超）}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
