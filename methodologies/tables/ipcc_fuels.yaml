# yaml-language-server: $schema=../../schemas/table.schema.json
format: 1
title: {en: IPCC default factors of fossil fuels, ja: 化石燃料の IPCC デフォルト値}
description:
  en: >-
    Net calorific values, and CO2 per unit of net heat. The limits are those of the 95 % interval, taken as lognormal.
    Biomass fuels are left out, as their CO2 is not counted.
  ja: >-
    正味（低位）発熱量と、正味発熱量あたりの CO2 排出係数。上下限は 95 % 信頼区間で、対数正規分布として扱う。
    バイオマス燃料は CO2 を計上しないため載せていない。
source: 2006 IPCC Guidelines, vol. 2, Tables 1.2 and 1.4

columns:
  NCV:
    description: {en: Net calorific value, ja: 正味発熱量}
    unit: TJ/Gg
    distribution: lognormal
    source: 2006 IPCC Guidelines, vol. 2, Table 1.2, p. 1.18
  EF:
    description: {en: CO2 emission factor, ja: CO2 排出係数}
    unit: kgCO2/TJ
    distribution: lognormal
    source: 2006 IPCC Guidelines, vol. 2, Table 1.4, pp. 1.23-1.24

rows:
  crude_oil:
    label: {en: Crude oil, ja: 原油}
    NCV: {value: 42.3, low: 40.1, high: 44.8}
    EF: {value: 73300, low: 71100, high: 75500}
  orimulsion:
    label: {en: Orimulsion, ja: オリマルジョン}
    NCV: {value: 27.5, low: 27.5, high: 28.3}
    EF: {value: 77000, low: 69300, high: 85400}
  natural_gas_liquids:
    label: {en: Natural gas liquids, ja: 天然ガス液}
    NCV: {value: 44.2, low: 40.9, high: 46.9}
    EF: {value: 64200, low: 58300, high: 70400}
  gasoline:
    label: {en: Motor gasoline, ja: ガソリン}
    NCV: {value: 44.3, low: 42.5, high: 44.8}
    EF: {value: 69300, low: 67500, high: 73000}
  aviation_gasoline:
    label: {en: Aviation gasoline, ja: 航空ガソリン}
    NCV: {value: 44.3, low: 42.5, high: 44.8}
    EF: {value: 70000, low: 67500, high: 73000}
  jet_gasoline:
    label: {en: Jet gasoline, ja: ガソリン型ジェット燃料}
    NCV: {value: 44.3, low: 42.5, high: 44.8}
    EF: {value: 70000, low: 67500, high: 73000}
  jet_kerosene:
    label: {en: Jet kerosene, ja: 灯油型ジェット燃料}
    NCV: {value: 44.1, low: 42.0, high: 45.0}
    EF: {value: 71500, low: 69700, high: 74400}
  kerosene:
    label: {en: Other kerosene, ja: 灯油}
    NCV: {value: 43.8, low: 42.4, high: 45.2}
    EF: {value: 71900, low: 70800, high: 73700}
  shale_oil:
    label: {en: Shale oil, ja: シェールオイル}
    NCV: {value: 38.1, low: 32.1, high: 45.2}
    EF: {value: 73300, low: 67800, high: 79200}
  diesel:
    label: {en: Gas/diesel oil, ja: 軽油}
    NCV: {value: 43.0, low: 41.4, high: 43.3}
    EF: {value: 74100, low: 72600, high: 74800}
  residual_fuel_oil:
    label: {en: Residual fuel oil, ja: 重油}
    NCV: {value: 40.4, low: 39.8, high: 41.7}
    EF: {value: 77400, low: 75500, high: 78800}
  lpg:
    label: {en: Liquefied petroleum gases, ja: 液化石油ガス}
    NCV: {value: 47.3, low: 44.8, high: 52.2}
    EF: {value: 63100, low: 61600, high: 65600}
  ethane:
    label: {en: Ethane, ja: エタン}
    NCV: {value: 46.4, low: 44.9, high: 48.8}
    EF: {value: 61600, low: 56500, high: 68600}
  naphtha:
    label: {en: Naphtha, ja: ナフサ}
    NCV: {value: 44.5, low: 41.8, high: 46.5}
    EF: {value: 73300, low: 69300, high: 76300}
  bitumen:
    label: {en: Bitumen, ja: アスファルト}
    NCV: {value: 40.2, low: 33.5, high: 41.2}
    EF: {value: 80700, low: 73000, high: 89900}
  lubricants:
    label: {en: Lubricants, ja: 潤滑油}
    NCV: {value: 40.2, low: 33.5, high: 42.3}
    EF: {value: 73300, low: 71900, high: 75200}
  petroleum_coke:
    label: {en: Petroleum coke, ja: 石油コークス}
    NCV: {value: 32.5, low: 29.7, high: 41.9}
    EF: {value: 97500, low: 82900, high: 115000}
  refinery_feedstocks:
    label: {en: Refinery feedstocks, ja: 精製原料油}
    NCV: {value: 43.0, low: 36.3, high: 46.4}
    EF: {value: 73300, low: 68900, high: 76600}
  refinery_gas:
    label: {en: Refinery gas, ja: 製油所ガス}
    NCV: {value: 49.5, low: 47.5, high: 50.6}
    EF: {value: 57600, low: 48200, high: 69000}
  paraffin_waxes:
    label: {en: Paraffin waxes, ja: パラフィンろう}
    NCV: {value: 40.2, low: 33.7, high: 48.2}
    EF: {value: 73300, low: 72200, high: 74400}
  white_spirit_and_sbp:
    label: {en: White spirit and SBP, ja: ホワイトスピリット・工業用揮発油}
    NCV: {value: 40.2, low: 33.7, high: 48.2}
    EF: {value: 73300, low: 72200, high: 74400}
  other_petroleum_products:
    label: {en: Other petroleum products, ja: その他の石油製品}
    NCV: {value: 40.2, low: 33.7, high: 48.2}
    EF: {value: 73300, low: 72200, high: 74400}
  anthracite:
    label: {en: Anthracite, ja: 無煙炭}
    NCV: {value: 26.7, low: 21.6, high: 32.2}
    EF: {value: 98300, low: 94600, high: 101000}
  coking_coal:
    label: {en: Coking coal, ja: 原料炭}
    NCV: {value: 28.2, low: 24.0, high: 31.0}
    EF: {value: 94600, low: 87300, high: 101000}
  other_bituminous_coal:
    label: {en: Other bituminous coal, ja: その他の瀝青炭}
    NCV: {value: 25.8, low: 19.9, high: 30.5}
    EF: {value: 94600, low: 89500, high: 99700}
  sub_bituminous_coal:
    label: {en: Sub-bituminous coal, ja: 亜瀝青炭}
    NCV: {value: 18.9, low: 11.5, high: 26.0}
    EF: {value: 96100, low: 92800, high: 100000}
  lignite:
    label: {en: Lignite, ja: 褐炭}
    NCV: {value: 11.9, low: 5.50, high: 21.6}
    EF: {value: 101000, low: 90900, high: 115000}
  oil_shale_and_tar_sands:
    label: {en: Oil shale and tar sands, ja: オイルシェール・タールサンド}
    NCV: {value: 8.9, low: 7.1, high: 11.1}
    EF: {value: 107000, low: 90200, high: 125000}
  brown_coal_briquettes:
    label: {en: Brown coal briquettes, ja: 褐炭ブリケット}
    NCV: {value: 20.7, low: 15.1, high: 32.0}
    EF: {value: 97500, low: 87300, high: 109000}
  patent_fuel:
    label: {en: Patent fuel, ja: 練炭}
    NCV: {value: 20.7, low: 15.1, high: 32.0}
    EF: {value: 97500, low: 87300, high: 109000}
  coke_oven_coke_and_lignite_coke:
    label: {en: Coke oven coke and lignite coke, ja: コークス}
    NCV: {value: 28.2, low: 25.1, high: 30.2}
    EF: {value: 107000, low: 95700, high: 119000}
  gas_coke:
    label: {en: Gas coke, ja: ガスコークス}
    NCV: {value: 28.2, low: 25.1, high: 30.2}
    EF: {value: 107000, low: 95700, high: 119000}
  coal_tar:
    label: {en: Coal tar, ja: コールタール}
    NCV: {value: 28.0, low: 14.1, high: 55.0}
    EF: {value: 80700, low: 68200, high: 95300}
  gas_works_gas:
    label: {en: Gas works gas, ja: ガス工場ガス}
    NCV: {value: 38.7, low: 19.6, high: 77.0}
    EF: {value: 44400, low: 37300, high: 54100}
  coke_oven_gas:
    label: {en: Coke oven gas, ja: コークス炉ガス}
    NCV: {value: 38.7, low: 19.6, high: 77.0}
    EF: {value: 44400, low: 37300, high: 54100}
  blast_furnace_gas:
    label: {en: Blast furnace gas, ja: 高炉ガス}
    NCV: {value: 2.47, low: 1.20, high: 5.00}
    EF: {value: 260000, low: 219000, high: 308000}
  oxygen_steel_furnace_gas:
    label: {en: Oxygen steel furnace gas, ja: 転炉ガス}
    NCV: {value: 7.06, low: 3.80, high: 15.0}
    EF: {value: 182000, low: 145000, high: 202000}
  natural_gas:
    label: {en: Natural gas, ja: 天然ガス}
    NCV: {value: 48.0, low: 46.5, high: 50.4}
    EF: {value: 56100, low: 54300, high: 58300}
  municipal_wastes_non_biomass_fraction:
    label: {en: Municipal wastes (non-biomass fraction), ja: 都市ごみ（非バイオマス分）}
    NCV: {value: 10, low: 7, high: 18}
    EF: {value: 91700, low: 73300, high: 121000}
  industrial_wastes:
    label: {en: Industrial wastes, ja: 産業廃棄物}
    note: {en: No calorific value is published., ja: 発熱量は公表されていない。}
    EF: {value: 143000, low: 110000, high: 183000}
  waste_oil:
    label: {en: Waste oil, ja: 廃油}
    NCV: {value: 40.2, low: 20.3, high: 80.0}
    EF: {value: 73300, low: 72200, high: 74400}
  peat:
    label: {en: Peat, ja: 泥炭}
    NCV: {value: 9.76, low: 7.80, high: 12.5}
    EF: {value: 106000, low: 100000, high: 108000}
