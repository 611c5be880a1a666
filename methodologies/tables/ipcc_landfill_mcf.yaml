# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Methane correction factors of solid waste disposal sites, ja: 廃棄物処分場のメタン補正係数}
description:
  en: >-
    The share of waste that decays anaerobically, by type of site. The limits are the percentages of Table 3.5 applied
    to each value. They are expert judgement, and are taken as the ends of a triangular distribution. An aerated or
    semi-aerobic site whose management is unknown counts as poorly managed.
  ja: >-
    処分場の種類ごとの、嫌気的に分解する廃棄物の割合。上下限は表3.5の百分率を各値に適用したもので、
    専門家判断による幅であるため三角分布の両端として扱う。管理状況が不明な準好気性・強制通気の処分場は、
    管理不良とみなす。
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 3.1 (p. 3.13) and Table 3.5 (p. 3.20)
columns:
  MCF:
    unit: 1
    description: {en: Methane correction factor, ja: メタン補正係数}
    distribution: triangular
rows:
  managed_anaerobic:
    label: {en: "Managed, anaerobic", ja: 管理処分場（嫌気性）}
    MCF: {value: 1.0, low: 0.9, high: 1.0}
    note:
      en: Waste is placed under control, and is covered, compacted or levelled.
      ja: 埋立位置を管理し、覆土、転圧、敷きならしのいずれかを行う。
  semi_aerobic:
    label: {en: "Semi-aerobic, well managed", ja: 準好気性処分場（管理良好）}
    MCF: {value: 0.5, low: 0.4, high: 0.6}
    note:
      en: It has a permeable cover, leachate drains, a regulating pond and gas vents.
      ja: 通気性のある覆土、浸出水集排水管、調整池、ガス抜き管を備える。
  semi_aerobic_poorly_managed:
    label: {en: "Semi-aerobic, poorly managed", ja: 準好気性処分場（管理不良）}
    MCF: {value: 0.7, low: 0.49, high: 0.91}
    note:
      en: The drains are under water or shut, or the vents are capped.
      ja: 集排水管が水没または閉鎖しているか、ガス抜き管がふさがれている。
  active_aeration:
    label: {en: "Actively aerated, well managed", ja: 強制通気処分場（管理良好）}
    MCF: {value: 0.4, low: 0.16, high: 0.64}
  active_aeration_poorly_managed:
    label: {en: "Actively aerated, poorly managed", ja: 強制通気処分場（管理不良）}
    MCF: {value: 0.7, low: 0.49, high: 0.91}
    note:
      en: Failed drainage blocks the air, or the waste has dried out.
      ja: 排水不良で通気が妨げられているか、廃棄物が乾燥している。
  unmanaged_deep:
    label:
      en: Unmanaged, 5 m deep or more, or with a high water table
      ja: 非管理処分場（深さ5 m以上または地下水位が高い）
    MCF: {value: 0.8, low: 0.64, high: 0.96}
    note:
      en: The row is headed "over 5 m", but its definition includes 5 m itself; the definition is followed.
      ja: 表の見出しは「5 m超」だが、定義は5 mちょうどを含む。定義に従う。
  unmanaged_shallow:
    label: {en: "Unmanaged, under 5 m deep", ja: 非管理処分場（深さ5 m未満）}
    MCF: {value: 0.4, low: 0.28, high: 0.52}
  uncategorised:
    label: {en: Uncategorised, ja: 未分類の処分場}
    MCF: {value: 0.6, low: 0.3, high: 0.96}
    note:
      en: Only for sites that cannot be placed in another class.
      ja: ほかの区分に分類できない場合に限って用いる。
