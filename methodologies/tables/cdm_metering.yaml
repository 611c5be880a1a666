# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Mass of a metered unit of fuel, ja: 燃料の計量単位あたりの質量}
description:
  en: Carbon contents and IPCC calorific values are per tonne, so a fuel metered by volume needs its own density.
  ja: 炭素含有率と IPCC の発熱量は 1 トンあたりの値なので、体積で計量する燃料には密度の入力が必要である。
source: {en: By definition, ja: 定義による}

columns:
  rho: t/amount

rows:
  mass:
    label: {en: By mass, ja: 質量で計量}
    rho: 1 t/t
  volume:
    label: {en: By volume, ja: 体積で計量}
