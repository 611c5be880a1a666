# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: IPCC methane correction factors for sludge, ja: 汚泥の処分・処理のメタン補正係数（IPCC）}
description:
  en: >-
    The places where sludge may decay, gathered from the IPCC's tables for disposal sites and for wastewater. The ranges
    are judged ones, taken as the ends of a triangular distribution; a site's is the percentage of Table 3.5 applied
    to its factor.
  ja: >-
    汚泥が分解する場所を、IPCC の処分場の表と排水処理の表から集めたもの。範囲は専門家の判断によるもので、
    三角分布の両端として扱う。処分場の範囲は、表 3.5 の百分率を係数に掛けて求めた。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 3.1, p. 3.13 (ranges from Table 3.5, p. 3.20)

columns:
  MCF:
    description: {en: Methane correction factor, ja: メタン補正係数}
    unit: 1
    distribution: triangular

rows:
  # Disposal sites
  managed_anaerobic:
    label: {en: Managed anaerobic site, ja: 管理された嫌気性処分場}
    MCF: {value: 1.0, low: 0.9, high: 1.0}
  semi_aerobic:
    label: {en: Well managed semi-aerobic site, ja: 管理の良い準好気性処分場}
    MCF: {value: 0.5, low: 0.4, high: 0.6}
  semi_aerobic_poorly_managed:
    label: {en: Poorly managed semi-aerobic site, ja: 管理の悪い準好気性処分場}
    MCF: {value: 0.7, low: 0.49, high: 0.91}
  active_aeration:
    label: {en: Well managed site with active aeration, ja: 管理の良い強制通気式処分場}
    MCF: {value: 0.4, low: 0.16, high: 0.64}
  active_aeration_poorly_managed:
    label: {en: Poorly managed site with active aeration, ja: 管理の悪い強制通気式処分場}
    MCF: {value: 0.7, low: 0.49, high: 0.91}
  unmanaged_deep:
    label:
      en: Unmanaged site that is deep or has a high water table
      ja: 管理されていない処分場（深い、または地下水位が高い）
    MCF: {value: 0.8, low: 0.64, high: 0.96}
  unmanaged_shallow:
    label: {en: Unmanaged shallow site, ja: 管理されていない浅い処分場}
    MCF: {value: 0.4, low: 0.28, high: 0.52}
  uncategorised:
    label: {en: Uncategorised site, ja: 区分できない処分場}
    MCF: {value: 0.6, low: 0.3, high: 0.96}

  # Digesters, lagoons and tanks
  anaerobic_digester:
    label: {en: Anaerobic sludge digester, ja: 汚泥の嫌気性消化槽}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
    source: 2006 IPCC Guidelines, vol. 5, Table 6.3, p. 6.13
  anaerobic_reactor:
    label: {en: Anaerobic reactor, ja: 嫌気性反応槽}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
    source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.3, p. 6.20
  shallow_lagoon:
    label:
      en: Anaerobic lagoon under 2 m deep or facultative lagoon
      ja: 浅い嫌気性ラグーン（水深 2 m 未満）・通性ラグーン
    MCF: {value: 0.2, low: 0, high: 0.3}
    source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.3, p. 6.20
  deep_lagoon:
    label: {en: Anaerobic lagoon over 2 m deep, ja: 深い嫌気性ラグーン（水深 2 m 超）}
    MCF: {value: 0.8, low: 0.8, high: 1.0}
    source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.3, p. 6.20
  septic_tank:
    label: {en: Septic tank, ja: 腐敗槽}
    MCF: {value: 0.5, low: 0.4, high: 0.72}
    source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.3, p. 6.20
