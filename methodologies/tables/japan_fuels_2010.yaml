# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: "Fuels of Japan's reporting ordinance, 2010", ja: 算定・報告・公表制度の燃料別係数（2010年施行）}
description:
  en: >-
    The edition in force from 1 April 2010; that of 2024 has other figures. Calorific values are gross, and gas is at
    0 °C and 1 atm. The factors are carbon: multiply by 44/12 for CO2.
  ja: "2010年4月1日施行の値（2024年施行の値とは異なる）。発熱量は高位、気体の体積は0℃・1気圧による。\
    排出係数は炭素量であり、CO2量にするには44/12を乗じる。"
source:
  en: METI and MOE Ordinance No. 3 of 2006, on calculating the emissions of specified emitters, Appended Table 1
  ja: 特定排出者の事業活動に伴う温室効果ガスの排出量の算定に関する省令（平成18年経済産業省・環境省令第3号）別表第一
columns:
  CV: {unit: GJ/amount, description: {en: Gross calorific value, ja: 単位発熱量（高位）}}
  CF: {unit: tC/GJ, description: {en: Carbon emission factor, ja: 炭素排出係数}}
rows:
  coking_coal:
    label: {en: Coking coal, ja: 原料炭}
    CV: 29.0 GJ/t
    CF: 0.0245
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 1 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 1の項（2010年4月1日施行）
  steam_coal:
    label: {en: Steam coal, ja: 一般炭}
    CV: 25.7 GJ/t
    CF: 0.0247
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 2 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 2の項（2010年4月1日施行）
  anthracite:
    label: {en: Anthracite, ja: 無煙炭}
    CV: 26.9 GJ/t
    CF: 0.0255
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 3 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 3の項（2010年4月1日施行）
  coke:
    label: {en: Coke, ja: コークス}
    CV: 29.4 GJ/t
    CF: 0.0294
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 4 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 4の項（2010年4月1日施行）
  petroleum_coke:
    label: {en: Petroleum coke, ja: 石油コークス}
    CV: 29.9 GJ/t
    CF: 0.0254
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 5 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 5の項（2010年4月1日施行）
  coal_tar:
    label: {en: Coal tar, ja: コールタール}
    CV: 37.3 GJ/t
    CF: 0.0209
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 6 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 6の項（2010年4月1日施行）
  asphalt:
    label: {en: Petroleum asphalt, ja: 石油アスファルト}
    CV: 40.9 GJ/t
    CF: 0.0208
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 7 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 7の項（2010年4月1日施行）
  condensate_ngl:
    label: {en: Condensate (NGL), ja: コンデンセート(NGL)}
    CV: 35.3 GJ/kL
    CF: 0.0184
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 8 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 8の項（2010年4月1日施行）
  crude_oil:
    label: {en: Crude oil, ja: 原油}
    CV: 38.2 GJ/kL
    CF: 0.0187
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 9 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 9の項（2010年4月1日施行）
  gasoline:
    label: {en: Gasoline, ja: ガソリン}
    CV: 34.6 GJ/kL
    CF: 0.0183
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 10 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 10の項（2010年4月1日施行）
  naphtha:
    label: {en: Naphtha, ja: ナフサ}
    CV: 33.6 GJ/kL
    CF: 0.0182
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 11 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 11の項（2010年4月1日施行）
  jet_fuel:
    label: {en: Jet fuel, ja: ジェット燃料油}
    CV: 36.7 GJ/kL
    CF: 0.0183
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 12 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 12の項（2010年4月1日施行）
  kerosene:
    label: {en: Kerosene, ja: 灯油}
    CV: 36.7 GJ/kL
    CF: 0.0185
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 13 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 13の項（2010年4月1日施行）
  diesel:
    label: {en: Diesel oil, ja: 軽油}
    CV: 37.7 GJ/kL
    CF: 0.0187
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 14 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 14の項（2010年4月1日施行）
  heavy_oil_a:
    label: {en: Heavy oil A, ja: A重油}
    CV: 39.1 GJ/kL
    CF: 0.0189
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 15 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 15の項（2010年4月1日施行）
  heavy_oil_b_c:
    label: {en: Heavy oil B or C, ja: B・C重油}
    CV: 41.9 GJ/kL
    CF: 0.0195
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 16 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 16の項（2010年4月1日施行）
  lpg:
    label: {en: Liquefied petroleum gas, ja: 液化石油ガス(LPG)}
    CV: 50.8 GJ/t
    CF: 0.0161
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 17 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 17の項（2010年4月1日施行）
  petroleum_hydrocarbon_gas:
    label: {en: Petroleum hydrocarbon gas, ja: 石油系炭化水素ガス}
    CV: 44.9 MJ/Nm3
    CF: 0.0142
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 18 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 18の項（2010年4月1日施行）
  lng:
    label: {en: Liquefied natural gas, ja: 液化天然ガス(LNG)}
    CV: 54.6 GJ/t
    CF: 0.0135
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 19 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 19の項（2010年4月1日施行）
  natural_gas:
    label: {en: Natural gas, ja: 天然ガス}
    CV: 43.5 MJ/Nm3
    CF: 0.0139
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 20 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 20の項（2010年4月1日施行）
  coke_oven_gas:
    label: {en: Coke oven gas, ja: コークス炉ガス}
    CV: 21.1 MJ/Nm3
    CF: 0.0110
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 21 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 21の項（2010年4月1日施行）
  blast_furnace_gas:
    label: {en: Blast furnace gas, ja: 高炉ガス}
    CV: 3.41 MJ/Nm3
    CF: 0.0263
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 22 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 22の項（2010年4月1日施行）
  converter_gas:
    label: {en: Converter gas, ja: 転炉ガス}
    CV: 8.41 MJ/Nm3
    CF: 0.0384
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 23 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 23の項（2010年4月1日施行）
  city_gas:
    label: {en: City gas, ja: 都市ガス}
    CV: 44.8 MJ/Nm3
    CF: 0.0136
    source:
      en: METI and MOE Ordinance No. 3 of 2006, Appended Table 1, item 24 (as of 1 April 2010)
      ja: 平成18年経済産業省・環境省令第3号 別表第一 24の項（2010年4月1日施行）
