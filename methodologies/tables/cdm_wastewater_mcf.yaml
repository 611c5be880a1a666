# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: "Methane correction factors of wastewater, 2006", ja: 排水のメタン補正係数（2006 年版）}
description:
  en: The CDM cites this edition, not the 2019 Refinement. The ranges are expert judgement, taken as triangular.
  ja: CDM が参照するのは 2019 年改良版ではなくこの版である。範囲は専門家判断によるもので、三角分布として扱う。
source: 2006 IPCC Guidelines, vol. 5, Table 6.3, p. 6.13

columns:
  MCF:
    description: {en: Methane correction factor, ja: メタン補正係数}
    unit: 1
    distribution: triangular

rows:
  discharge:
    label: {en: "Discharge to a sea, river or lake", ja: 海・河川・湖沼への放流}
    MCF: {value: 0.1, low: 0, high: 0.2}
  stagnant_sewer:
    label: {en: Stagnant sewer, ja: 滞留した下水路}
    MCF: {value: 0.5, low: 0.4, high: 0.8}
  flowing_sewer:
    label: {en: Flowing sewer, ja: 流れのある下水路}
    MCF: 0
  aerobic_plant:
    label: {en: "Aerobic plant, well managed", ja: 好気性処理施設（管理良好）}
    MCF: {value: 0, low: 0, high: 0.1}
  aerobic_plant_overloaded:
    label: {en: "Aerobic plant, overloaded", ja: 好気性処理施設（過負荷）}
    MCF: {value: 0.3, low: 0.2, high: 0.4}
  sludge_digester:
    label: {en: Anaerobic sludge digester, ja: 嫌気性汚泥消化槽}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
  anaerobic_reactor:
    label: {en: Anaerobic reactor, ja: 嫌気性反応槽}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
  shallow_lagoon:
    label: {en: Anaerobic lagoon under 2 m deep, ja: 嫌気性ラグーン（水深 2 m 未満）}
    MCF: {value: 0.2, low: 0, high: 0.3}
  deep_lagoon:
    label: {en: Anaerobic lagoon over 2 m deep, ja: 嫌気性ラグーン（水深 2 m 超）}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
  septic_system:
    label: {en: Septic system, ja: 腐敗槽}
    MCF: 0.5
  latrine_dry_family:
    label: {en: "Latrine, dry climate, small family", ja: 素掘り便所（乾燥気候、小家族）}
    MCF: {value: 0.1, low: 0.05, high: 0.15}
  latrine_dry_communal:
    label: {en: "Latrine, dry climate, communal", ja: 素掘り便所（乾燥気候、共同）}
    MCF: {value: 0.5, low: 0.4, high: 0.6}
  latrine_wet:
    label: {en: "Latrine, wet climate or flushed", ja: 素掘り便所（湿潤気候または水洗）}
    MCF: {value: 0.7, low: 0.7, high: 1.0}
  latrine_emptied:
    label: {en: "Latrine, sediment removed regularly", ja: 素掘り便所（定期的に汚泥を除去）}
    MCF: 0.1
