# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: Protein eaten and thrown away, ja: たんぱく質の摂取割合と廃棄分の係数}
source: 2019 Refinement to the 2006 IPCC Guidelines, vol. 5, Table 6.10A (p. 6.41)
columns:
  FPC:
    unit: 1
    description: {en: Share of the protein supply that is eaten, ja: たんぱく質供給量のうち摂取される割合}
  F_NON_CON:
    unit: 1
    description:
      en: Factor for uneaten protein, where food waste goes to the sewer
      ja: 食品廃棄物を下水に流す場合の、摂取されないたんぱく質の係数
rows:
  europe:
    label: {en: Europe, ja: 欧州}
    FPC: 0.85
    F_NON_CON: 1.09
  north_america_oceania:
    label: {en: North America and Oceania, ja: 北米・オセアニア}
    FPC: 0.80
    F_NON_CON: 1.13
  industrialised_asia:
    label: {en: Industrialised Asia, ja: アジアの工業国}
    FPC: 0.86
    F_NON_CON: 1.08
  sub_saharan_africa:
    label: {en: Sub-Saharan Africa, ja: サハラ以南アフリカ}
    FPC: 0.98
    F_NON_CON: 1.01
  north_africa_west_central_asia:
    label: {en: "North Africa, West and Central Asia", ja: 北アフリカ・西アジア・中央アジア}
    FPC: 0.90
    F_NON_CON: 1.06
  south_southeast_asia:
    label: {en: South and Southeast Asia, ja: 南アジア・東南アジア}
    FPC: 0.96
    F_NON_CON: 1.02
  latin_america:
    label: {en: Latin America, ja: 中南米}
    FPC: 0.92
    F_NON_CON: 1.04
