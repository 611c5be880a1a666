"""The workbook's own words, in English and Japanese."""

from __future__ import annotations

from santei.language.texts import Text

_JAPANESE = {
    "Summary": "概要",
    "Calculation": "計算",
    "Tables": "係数表",
    "Checks": "検査",
    "Path": "パス",
    "Description": "説明",
    "Figure": "算定値",
    "Unit": "単位",
    "Origin, or why it is unknown": "区分（不明のときはその理由）",
    "Equation or default": "算定式・デフォルト値",
    "Reference": "参照箇所・出典",
    "Methodology": "方法論",
    "Key": "キー",
    "Label": "表示名",
    "Step": "検査の種類",
    "For": "対象",
    "Outcome": "判定",
    "Code": "コード",
    "Meaning": "意味",
    "problem": "問題",
    "note": "備考",
    "unknown": "不明",
    "by year": "年ごとに異なる",
    "Not calculated: ": "算定できません：",
    "Warnings when this workbook was written": "ブック作成時の警告",
    "Departures from the methodology": "方法論からの逸脱",
    "typed cells of": "書き換えの有無",
    "None": "なし",
    "first given as {}": "当初の入力は {}",
    "at least {}": "下限 {}",
    "at most {}": "上限 {}",
    "one of the keys under {} in Tables": "「係数表」の {} のキーから選択",
    "a value here departs from the methodology": "入力すると方法論からの逸脱になります",
    "give it even if the default holds": "デフォルト値どおりでも入力してください",
    "choose none if it has no item": "該当がなければ「なし」を選択",
    "converted": "単位換算",
    "part of": "式の一部",
    "problem of": "問題のコード",
    "choice of": "選択肢の番号",
    "entry of": "入力の検査",
    "measure of": "計量方法の番号",
    "zero factor of": "ゼロの因数の有無",
    "settled test of": "真偽の確定",
    "verdict on": "判定",
}
_TEXTS = {
    "is blank": Text("missing input: {} is blank", "入力不足：{} が未入力です"),
    "has nothing entered": Text("missing input: all of {} is blank", "入力不足：{} の値がすべて未入力です"),
    "needs an item": Text("missing input: {} needs an item", "入力不足：{} には項目が 1 つ以上必要です"),
    "has no figure": Text(
        "missing input: the table has no figure for {}", "入力不足：{} の値が係数表にありません"
    ),
    "is not a number": Text("{} is not a plain number", "{} が数値ではありません"),
    "is not a choice": Text("{} is not one of its choices", "{} が選択肢にありません"),
    "is out of range": Text("{} is out of range", "{} が範囲外です"),
    "is a percentage": Text(
        "{} is formatted as a percentage; type the plain number in its unit",
        "{} がパーセント表示です。単位欄の単位で数値だけを入力してください",
    ),
    "has another unit": Text(
        "the unit of {} was changed; restore it, or write the workbook again with santei report",
        "{} の単位が変更されています。元に戻すか、santei report でブックを作り直してください",
    ),
    "is in another measure": Text(
        "the unit of {} is not in the measure of its item's other values",
        "{} の単位が、同じ項目のほかの値の計量方法と合いません",
    ),
    "has a figure in another measure": Text(
        "the table gives {} in another measure", "{} の係数表の値は、計量方法が異なります"
    ),
    "needs one value or every year's": Text(
        "{} needs either one value, or one for every year",
        "{} には、全年共通の値か、すべての年の値のどちらか一方を入力してください",
    ),
    "is wrongly stated": Text(
        "{} takes only the word none, and only while no item is filled in",
        "{} には、項目が未入力のときに限り「なし」だけを入力できます",
    ),
    "has moved rows": Text(
        "{}: rows or years were added, removed or moved; write the workbook again with santei report",
        "「{}」の行か年が追加・削除・移動されています。santei report でブックを作り直してください",
    ),
    "divides by zero": Text("division by zero in {}", "{} でゼロ除算が起きています"),
    "is undefined": Text(
        "a power, root or logarithm in {} is undefined", "{} のべき乗・平方根・対数が定義域外です"
    ),
    "has no case": Text("none of the cases of {} applies", "{} はどの場合にも当てはまりません"),
    "needs years": Text("{} looks a year back, but no years are named", "{} には年の指定が必要です"),
    "is overridden": Text(
        "override: a value on Inputs replaces what the methodology fixes or computes",
        "上書き：方法論が定める値を「入力値」の値で置き換えています",
    ),
    "is not overridden": Text("as the methodology has it", "方法論どおりです"),
    "typed over": Text(
        "A formula or a figure has been typed over: this is no longer the methodology's calculation.",
        "数式か係数が書き換えられています。この結果は方法論どおりの算定ではありません。",
    ),
    "summary help": Text(
        "The results and conditions follow the yellow cells of Inputs. Calculation shows every step.",
        "算定結果と適用条件は「入力値」の黄色のセルに連動します。途中の計算は「計算」にあります。",
    ),
    "inputs help": Text(
        "Change the yellow cells only, in the units shown. A pale cell may stay blank, and its default "
        "then holds. A blank is never taken for 0: a result that needs it names it.",
        "黄色のセルだけを、表示の単位で入力してください。薄い黄色のセルは、空欄ならデフォルト値を使います。"
        "空欄を 0 とみなすことはなく、必要な値が未入力なら算定結果にその名前が表示されます。",
    ),
    "years help": Text(
        " Fill in either value, which holds for all years, or every year.",
        "「値」（全年共通）か、すべての年の欄のどちらか一方に入力してください。",
    ),
    "calculation help": Text(
        "Every value as a live formula. One that is unknown does no harm unless a result needs it. "
        "This sheet is protected, without a password; change values on Inputs.",
        "すべての値を数式で計算しています。「不明」の値があっても、算定結果に必要でなければ支障はありません。"
        "このシートは保護されています（パスワードなし）。値の変更は「入力値」で行ってください。",
    ),
    "tables help": Text(
        "The figures that the formulas look up, and the choices. A dash means that none is published.",
        "数式が参照する公表値と、選択肢の一覧です。「–」は値が公表されていないことを示します。",
    ),
    "checks help": Text(
        "Whether each value can be known, and if not, why. 0 is no problem; other codes are on the right.",
        "各値を求められるか、求められなければその理由を調べます。0 は問題なし、ほかは右の表のとおりです。",
    ),
}


def say(english: str, lang: str) -> str:
    if english in _TEXTS:
        return _TEXTS[english].get(lang)
    return _JAPANESE[english] if lang == "ja" else english
