# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Removal of organics and nitrogen by wastewater treatment, ja: 排水処理による有機物と窒素の除去率}
description:
  en: Each printed range is taken as the ends of a triangular distribution.
  ja: 原典の範囲は三角分布の両端として扱う。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Tables 6.6B and 6.10C
columns:
  TOW_REM:
    unit: 1
    description: {en: Share of the organics removed, ja: 有機物の除去率}
    source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.6B (p. 6.28)
    distribution: triangular
  N_REM:
    unit: 1
    description: {en: Share of the nitrogen removed, ja: 窒素の除去率}
    source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.10C (p. 6.43)
    distribution: triangular
rows:
  untreated:
    label: {en: No treatment, ja: 未処理}
    TOW_REM: {value: 0, low: 0, high: 0.1}
    N_REM: 0
  primary:
    label: {en: Primary (mechanical), ja: 一次処理（物理処理）}
    TOW_REM: {value: 0.40, low: 0.25, high: 0.50}
    N_REM: {value: 0.10, low: 0.05, high: 0.20}
  secondary:
    label: {en: Secondary (biological), ja: 二次処理（生物処理）}
    TOW_REM: {value: 0.85, low: 0.80, high: 0.90}
    N_REM: {value: 0.40, low: 0.35, high: 0.55}
  tertiary:
    label: {en: Tertiary (advanced biological), ja: 三次処理（高度処理）}
    TOW_REM: {value: 0.90, low: 0.80, high: 0.95}
    N_REM: {value: 0.80, low: 0.45, high: 0.85}
  septic_tank:
    label: {en: Septic tank, ja: 腐敗槽}
    TOW_REM: 0.625
    N_REM: {value: 0.15, low: 0.10, high: 0.25}
    note:
      en: The range printed for TOW_REM, 0.50 to 0.60, excludes its value and is left out.
      ja: TOW_REM の範囲（0.50〜0.60）はデフォルト値を含まないため採用しない。
  septic_tank_with_field:
    label: {en: Septic tank with a dispersal field, ja: 腐敗槽（土壌浸透あり）}
    TOW_REM: 0.625
    N_REM: {value: 0.68, low: 0.62, high: 0.73}
    note:
      en: The range printed for TOW_REM, 0.50 to 0.60, excludes its value and is left out.
      ja: TOW_REM の範囲（0.50〜0.60）はデフォルト値を含まないため採用しない。
  latrine_dry_family:
    label: {en: "Latrine, dry climate, small family", ja: 素掘り便所（乾燥気候・少人数の世帯）}
    TOW_REM: {value: 0.1, low: 0.05, high: 0.15}
    N_REM: {value: 0.12, low: 0.07, high: 0.21}
  latrine_dry_communal:
    label: {en: "Latrine, dry climate, communal", ja: 素掘り便所（乾燥気候・共同利用）}
    TOW_REM: {value: 0.5, low: 0.4, high: 0.6}
    N_REM: {value: 0.12, low: 0.07, high: 0.21}
  latrine_wet:
    label: {en: "Latrine, wet climate or flushed", ja: 素掘り便所（湿潤気候または水洗）}
    TOW_REM: {value: 0.7, low: 0.7, high: 1.0}
    N_REM: {value: 0.12, low: 0.07, high: 0.21}
