"""The words that several outputs share, in English and Japanese."""

from __future__ import annotations

import math
from collections.abc import Sequence

from santei.language.choices import Choices
from santei.problems import Problem
from santei.text.documents import written
from santei.text.numbers import format_number
from santei.units.unit import Unit

_JAPANESE = {
    "Results": "算定結果",
    "Breakdown": "内訳",
    "Defaults and fixed values used": "使用したデフォルト値・固定値",
    "Conditions": "適用条件",
    "Warnings": "警告",
    "Inputs": "入力値",
    "Inputs for the conditions only": "適用条件の判定のみに用いる入力値",
    "Defaults": "デフォルト値",
    "Fixed values": "固定値",
    "Equations": "算定式",
    "Notes": "注記",
    "Choices": "選択肢",
    "Uses": "参照する方法論",
    "List": "リスト",
    "Status": "位置づけ",
    "Source": "出典",
    "Project": "プロジェクト",
    "Year": "年",
    "Total": "合計",
    "version": "版",
    "required": "必須",
    "otherwise": "それ以外",
    "met": "適合",
    "not met": "不適合",
    "not assessed": "未判定",
    "input": "入力値",
    "default": "デフォルト値",
    "fixed": "固定値",
    "computed": "計算値",
    "override": "上書き",
}
_JAPANESE_WARNINGS = {
    "override": "方法論が定める値を入力で上書きしているため、この算定は方法論から逸脱しています",
    "implausible": "通常の値を大きく下回っています。単位（1000 倍の誤り）を確認してください",
    "unused-input": "入力されていますが、この算定では使われていません",
    "unconfirmed": "未入力のため、デフォルト値（リストは該当なし）で算定しています",
    "non-linear": "非線形性や分布の偏りが大きく、誤差伝播法の区間はモンテカルロ法と一致しません",
    "no-uncertainty": "不確実性が指定された値がないため、区間の幅は 0 です",
    "failed-samples": "不確実性の範囲内に、算定できない値の組み合わせがあります",
    "clipped-samples": "多くの試行で上限・下限を超えたため、限界値に置き換えています",
    "few-samples": "試行回数が少なく、標本誤差が大きくなっています",
    "rough-shares": "個々の入力では説明できない分散が大きいため、寄与率は目安です",
    "several-solutions": "目標を満たす値が複数あるため、現在の値に最も近いものを示しています",
    "series-replaced": "年ごとの入力値を、全期間で共通の一つの値に置き換えています",
    "partly-searched": "入力が不足しているため、探索できなかった範囲があります",
    "division-by-zero": "ゼロ除算のため、適用条件を判定できません",
    "out-of-range": "値が範囲外のため、適用条件を判定できません",
}


def word(english: str, lang: str) -> str:
    return _JAPANESE[english] if lang == "ja" else english


def warning_text(warning: Problem, lang: str) -> str:
    """A run's warning without its path."""
    return _JAPANESE_WARNINGS.get(warning.code, warning.message) if lang == "ja" else warning.message


def value_text(value: float | str | int | bool | None, digits: int = 6) -> str:
    """A number, a choice, or a dash for a year that did not need the value."""
    return (
        "–" if value is None else format_number(value, digits) if isinstance(value, float) else written(value)
    )


def aligned(numbers: Sequence[float | str | int | bool | None]) -> list[str]:
    """Numbers with the same count of decimals, unless that would hide the digits of the smallest."""
    sizes = [abs(number) for number in numbers if isinstance(number, float) and number]
    if not sizes or max(sizes) >= 1e15 or min(sizes) < 1e-4:
        return [value_text(number) for number in numbers]
    decimals = max(0, 5 - math.floor(math.log10(max(sizes))), 2 - math.floor(math.log10(min(sizes))))
    return [f"{n:,.{decimals}f}" if isinstance(n, float) else value_text(n) for n in numbers]


def unit_text(unit: Unit | None) -> str:
    return "" if unit is None or str(unit) == "1" else str(unit)


def choice_text(choices: Choices, position: int, lang: str) -> str:
    """A choice's key, with its label if it has one."""
    label = choices.labels[position].get(lang)
    return f"{choices.keys[position]} ({label})" if label else choices.keys[position]
