# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: IPCC methane correction factors of domestic wastewater, ja: 生活排水のメタン補正係数（IPCC）}
description:
  en: >-
    The share of the methane potential that each way of treatment or discharge realises. The ranges are judged ones,
    taken as the ends of a triangular distribution. For industrial wastewater, Table 6.8 has the same figures for
    discharge, reactors and lagoons, but 0 for an aerobic plant.
  ja: >-
    処理・放流の方式ごとに、メタン生成能力のうち実際に発生する割合を示す。範囲は専門家の判断によるもので、
    三角分布の両端として扱う。産業排水（表 6.8）も放流・反応槽・ラグーンは同じ値だが、好気性処理施設は 0 である。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.3, pp. 6.20-6.21

columns:
  MCF:
    description: {en: Methane correction factor, ja: メタン補正係数}
    unit: 1
    distribution: triangular

rows:
  discharge:
    label: {en: Discharge to water of any kind (Tier 1), ja: 水域への放流（Tier 1）}
    MCF: {value: 0.11, low: 0.004, high: 0.27}
  discharge_flowing_water:
    label:
      en: Discharge other than to a reservoir, lake or estuary (Tier 2)
      ja: 貯水池・湖沼・河口域以外への放流（Tier 2）
    MCF: {value: 0.035, low: 0.004, high: 0.06}
  discharge_still_water:
    label: {en: "Discharge to a reservoir, lake or estuary (Tier 2)", ja: 貯水池・湖沼・河口域への放流（Tier 2）}
    MCF: {value: 0.19, low: 0.08, high: 0.27}
  stagnant_sewer:
    label: {en: Stagnant sewer, ja: 滞留している下水路}
    MCF: {value: 0.5, low: 0.4, high: 0.8}
  flowing_sewer:
    label: {en: Flowing sewer, ja: 流れのある下水路}
    MCF: 0
  aerobic_plant:
    label: {en: Centralised aerobic plant, ja: 集合型の好気性処理施設}
    MCF: {value: 0.03, low: 0.003, high: 0.09}
  anaerobic_reactor:
    label: {en: Anaerobic reactor, ja: 嫌気性反応槽}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
  shallow_lagoon:
    label:
      en: Anaerobic lagoon under 2 m deep or facultative lagoon
      ja: 浅い嫌気性ラグーン（水深 2 m 未満）・通性ラグーン
    MCF: {value: 0.2, low: 0, high: 0.3}
  deep_lagoon:
    label: {en: Anaerobic lagoon over 2 m deep, ja: 深い嫌気性ラグーン（水深 2 m 超）}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
  septic_tank:
    label: {en: Septic tank, ja: 腐敗槽}
    MCF: {value: 0.5, low: 0.4, high: 0.72}
  septic_tank_with_field:
    label: {en: Septic tank with a dispersal field, ja: 土壌浸透を伴う腐敗槽}
    MCF: {value: 0.5, low: 0.4, high: 0.72}
  latrine_dry_family:
    label: {en: Latrine of a small family in a dry climate, ja: 素掘り便所（乾燥気候・少人数の世帯）}
    MCF: {value: 0.1, low: 0.05, high: 0.15}
  latrine_dry_communal:
    label: {en: Communal latrine in a dry climate, ja: 素掘り便所（乾燥気候・共同利用）}
    MCF: {value: 0.5, low: 0.4, high: 0.6}
  latrine_wet:
    label: {en: Latrine in a wet climate or flushed with water, ja: 素掘り便所（湿潤気候または水洗）}
    MCF: {value: 0.7, low: 0.7, high: 1.0}
