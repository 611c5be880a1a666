format: 1
id: end-gauge
title: Calibration of an end gauge
description: >-
  Taken from the example as the GTC library reproduces it. Each normal uncertainty here is 1.96 times the standard one.
source: {publisher: JCGM, document: "JCGM 100:2008, Annex H.1"}
results: [l]

variables:
  l:
    description: Length of the gauge at 20 °C
    unit: nm
    equation: ls + d0 + d1 + d2 - ls * (d_alpha * (theta_mean + theta_cycle) + alpha_s * d_theta)
  ls: {description: Length of the standard, unit: nm, default: 50000623, uncertainty: 49 nm}
  d0: {description: Mean difference in length, unit: nm, default: 215, uncertainty: 11.368 nm}
  d1: {description: Random error of the comparator, unit: nm, default: 0, uncertainty: 7.644 nm}
  d2: {description: Systematic error of the comparator, unit: nm, default: 0, uncertainty: 13.132 nm}
  alpha_s:
    description: Expansion coefficient of the standard
    unit: 1/K
    default: 11.5e-6
    uncertainty: {distribution: uniform, low: 9.5e-6, high: 13.5e-6}
  d_alpha:
    description: Difference in expansion coefficient
    unit: 1/K
    default: 0
    uncertainty: {distribution: uniform, low: -1e-6, high: 1e-6}
  d_theta:
    description: Difference in temperature
    unit: K
    default: 0
    uncertainty: {distribution: uniform, low: -0.05, high: 0.05}
  theta_mean: {description: Mean departure from 20 °C, unit: K, default: -0.1, uncertainty: 0.392 K}
  theta_cycle: {description: Cyclic part of that departure, unit: K, default: 0, uncertainty: 0.69296 K}

notes:
  - about: theta_cycle
    text: The source has an arcsine distribution of ±0.5 K. A normal one with the same 0.5/√2 K stands in for it.
