# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Wastewater systems and their nitrous oxide, ja: 排水の処理方式と一酸化二窒素排出係数}
description:
  en: >-
    The rows are those of ipcc_wastewater_mcf. Discharge and sewers treat nothing, so their factor is 0: their nitrogen
    counts as effluent. Each printed range is taken as the ends of a triangular distribution.
  ja: >-
    行は ipcc_wastewater_mcf と同じ。未処理放流と下水路は処理を行わないため係数を0とし、その窒素は放流水として計上する。
    原典の範囲は三角分布の両端として扱う。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.8A (p. 6.39)
columns:
  kind:
    choices: [discharge, sewer, plant, septic, latrine]
    description: {en: Kind of system, ja: 処理方式の大分類}
  level:
    choices: [untreated, septic_tank, septic_tank_with_field, latrine_dry_family, latrine_dry_communal, latrine_wet]
    description: {en: "Level of treatment, where the system settles it", ja: 処理の水準（方式から決まる場合）}
  EF_N2O:
    unit: kgN2O_N/kgN
    description: {en: Share of the incoming nitrogen emitted as N2O, ja: 流入窒素のうちN2Oとして排出される割合}
    distribution: triangular
rows:
  discharge:
    label: {en: Untreated discharge to any water, ja: 未処理放流（水域の区別なし）}
    kind: discharge
    level: untreated
    EF_N2O: 0
  discharge_flowing_water:
    label: {en: "Untreated discharge, not to a reservoir, lake or estuary", ja: 未処理放流（貯水池・湖沼・河口域以外）}
    kind: discharge
    level: untreated
    EF_N2O: 0
  discharge_still_water:
    label: {en: "Untreated discharge to a reservoir, lake or estuary", ja: 未処理放流（貯水池・湖沼・河口域）}
    kind: discharge
    level: untreated
    EF_N2O: 0
  stagnant_sewer:
    label: {en: Stagnant sewer, ja: 滞留した下水路}
    kind: sewer
    level: untreated
    EF_N2O: 0
  flowing_sewer:
    label: {en: Flowing sewer, ja: 流れのある下水路}
    kind: sewer
    level: untreated
    EF_N2O: 0
  aerobic_plant:
    label: {en: Centralised aerobic plant, ja: 集合型の好気性処理施設}
    kind: plant
    EF_N2O: {value: 0.016, low: 0.00016, high: 0.045}
  anaerobic_reactor:
    label: {en: Anaerobic reactor, ja: 嫌気性反応槽}
    kind: plant
    EF_N2O: {value: 0, low: 0, high: 0.001}
  shallow_lagoon:
    label:
      en: Anaerobic lagoon under 2 m deep, or facultative lagoon
      ja: 嫌気性ラグーン（水深2 m未満）・通性ラグーン
    kind: plant
    EF_N2O: {value: 0, low: 0, high: 0.001}
  deep_lagoon:
    label: {en: Anaerobic lagoon over 2 m deep, ja: 嫌気性ラグーン（水深2 m超）}
    kind: plant
    EF_N2O: {value: 0, low: 0, high: 0.001}
  septic_tank:
    label: {en: Septic tank, ja: 腐敗槽}
    kind: septic
    level: septic_tank
    EF_N2O: {value: 0, low: 0, high: 0.001}
  septic_tank_with_field:
    label: {en: Septic tank with a dispersal field, ja: 腐敗槽（土壌浸透あり）}
    kind: septic
    level: septic_tank_with_field
    EF_N2O: 0.0045
    note:
      en: The printed range, 0 to 0.001, excludes the value and is left out.
      ja: 原典の範囲（0〜0.001）はデフォルト値を含まないため採用しない。
  latrine_dry_family:
    label: {en: "Latrine, dry climate, small family", ja: 素掘り便所（乾燥気候・少人数の世帯）}
    kind: latrine
    level: latrine_dry_family
    EF_N2O: {value: 0, low: 0, high: 0.001}
  latrine_dry_communal:
    label: {en: "Latrine, dry climate, communal", ja: 素掘り便所（乾燥気候・共同利用）}
    kind: latrine
    level: latrine_dry_communal
    EF_N2O: {value: 0, low: 0, high: 0.001}
  latrine_wet:
    label: {en: "Latrine, wet climate or flushed", ja: 素掘り便所（湿潤気候または水洗）}
    kind: latrine
    level: latrine_wet
    EF_N2O: {value: 0, low: 0, high: 0.001}
