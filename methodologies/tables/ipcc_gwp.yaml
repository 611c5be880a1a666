# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Global warming potentials over 100 years, ja: 地球温暖化係数（100年値）}
description:
  en: >-
    By IPCC assessment report, taken from secondary copies. Methane is non-fossil where a report tells the two apart,
    and AR5 is without climate-carbon feedback. AR6 prints ±11 for methane and ±130 for nitrous oxide, which are 90 %
    intervals. They are widened here to 95 %, as for a normal distribution (× 1.960/1.645).
  ja: "IPCC評価報告書ごとの値（二次資料による）。メタンは、起源の区別がある報告書では非化石起源の値とし、\
    第5次は気候・炭素フィードバックを含まない値とした。第6次に記載の±11（メタン）と±130（一酸化二窒素）は\
    90%区間であるため、正規分布を仮定して95%区間に換算した（1.960/1.645倍）。"
source: IPCC assessment reports, Working Group I
columns:
  CH4: {unit: tCO2e/tCH4, description: {en: Methane (non-fossil), ja: メタン（非化石起源）}}
  N2O: {unit: tCO2e/tN2O, description: {en: Nitrous oxide, ja: 一酸化二窒素}}
rows:
  SAR:
    label: {en: Second Assessment Report, ja: 第2次評価報告書}
    CH4: 21
    N2O: 310
    source: IPCC Second Assessment Report (1995), via GHG Protocol, Global Warming Potential Values (2016)
  AR4:
    label: {en: Fourth Assessment Report, ja: 第4次評価報告書}
    CH4: 25
    N2O: 298
    source: IPCC AR4 WG I (2007), via GHG Protocol, Global Warming Potential Values (2016)
  AR5:
    label: {en: Fifth Assessment Report, ja: 第5次評価報告書}
    CH4: 28
    N2O: 265
    source: IPCC AR5 WG I (2013), via GHG Protocol, Global Warming Potential Values (2016)
  AR6:
    label: {en: Sixth Assessment Report, ja: 第6次評価報告書}
    CH4: {value: 27.0, uncertainty: 13.1 tCO2e/tCH4}
    N2O: {value: 273, uncertainty: 155 tCO2e/tN2O}
    source: IPCC AR6 WG I (2021), ch. 7, Table 7.15, p. 1017
