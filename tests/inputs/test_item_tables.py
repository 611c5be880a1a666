"""Items as tables. The expected values are worked out by hand."""

import json
import pickle
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pytest
import xlsxwriter

import santei
from santei.text.attachments import only_attachments
from support import cli, load, problems

FLEET = load("""
    variables:
      R: {unit: tCO2/yr, equation: "sum(FC * EF * share, trucks)"}
    lists:
      trucks:
        description: {en: Trucks in use, ja: 車両}
        variables:
          fuel:
            description: {en: Kind of fuel, ja: 燃料の種類}
            choices: {diesel: {en: Diesel, ja: 軽油}, gas: {en: Gas, ja: ガス}}
          FC: {description: {en: Fuel burned, ja: 燃料消費量}, unit: t/yr, min: 0}
          EF: {unit: tCO2/t, cases: [{when: fuel == "diesel", equation: EF_diesel}, {equation: EF_gas}]}
          EF_diesel: {unit: tCO2/t, value: 3}
          EF_gas: {unit: tCO2/t, value: 2}
          share: {unit: 1, default: 1}
""")
FOREST = load("""
    variables:
      R: {unit: t/ha, equation: "mean(B, plots)"}
    lists:
      plots:
        description: {en: Sample plots, ja: 調査区}
        variables:
          A: {unit: ha}
          B: {unit: t/ha, equation: "sum(b, trees) / A"}
        lists:
          trees:
            variables:
              b: {unit: kg}
""")
PLOTS = {"name": ["north", "south", "bare"], "A": [0.5, 2, 1]}
TREES = {"plots": ["south", "north", "south"], "name": [1, 1, 2], "b [t]": [4, 1, 6]}
MEAN = (1 / 0.5 + 10 / 2 + 0) / 3


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def fleet(text, **others):
    Path("trucks.csv").write_text(text, encoding="utf-8")
    return santei.evaluate(FLEET, {"trucks": {"file": "trucks.csv"}, **others})


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("book.xlsx")
    return "book.xlsx"


def told(found):
    return [(each.code, each.path, str(each.place)) for each in found]


@pytest.mark.parametrize(
    "text",
    [
        "name,fuel,FC\na,diesel,10\nb,gas,5\n",
        "Fuel,FC [kg/yr]\nDiesel,10000\nガス,5000\n",
        "名前,燃料の種類,燃料消費量（kg/年）\na,軽油,10000\nb,ガス,5000\n",
        "trucks,燃料の種類 fuel,燃料消費量 FC [t/yr]\na,軽油,10\nb,ガス,5\n",
        'name,fuel,"As it was once described\nFC [kg/yr]"\na,diesel,10000\nb,gas,5000\n',
        "name,fuel,FC,unit\na,diesel,10000,kg/yr\nb,gas,5,t\n",
        "name,単位,fuel,FC\na,kg,diesel,10000\nb,t,gas,5\n",
        "FC unit,name,fuel,FC,share\nkg/yr,a,diesel,10000,\nt/yr,b,gas,5,100 %\n",
        "name,fuel,FC\na,diesel,10 000 kg/yr\nb,gas,５\n",
        "name;fuel;FC\na;diesel;10,0\nb;gas;5\n",
        "Our fleet\n\nname,fuel,FC\n,,kg/yr\na,diesel,10000\n,,\nb,gas,5000\n,,\n",
        "（単位：kg）\nname,fuel,FC\na,diesel,10000\nb,gas,5000\n",
        "name,fuel,FC,# was\n#1,diesel,10,4\n# sold,gas,70\nb,gas,5,3\n",
    ],
)
def test_layouts_with_one_clear_reading(text):
    result = fleet(text)
    assert result["R"].magnitude == pytest.approx(40)
    assert not result.warnings


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name,fuel,FC\na,diesel,ten\n", ("bad-number", "trucks.a.FC", "trucks.csv:C2")),
        ("name,fuel,FC\na,coal,1\n", ("unknown-choice", "trucks.a.fuel", "trucks.csv:B2")),
        ("name,fuel,FC\na,gas,1\nb,gas,-1\n", ("out-of-range", "trucks.b.FC", "trucks.csv:C3")),
        ("name,fuel,FC\na,gas,1\nb,gas,\n", ("missing-input", "trucks.b.FC", "trucks.csv:A3")),
        ("name,fuel,FC\na,gas,1\na,gas,2\n", ("duplicate", "trucks", "trucks.csv:A3")),
        ("name,fuel,FC\na,gas,1\n,gas,2\n", ("bad-row", "trucks", "trucks.csv:A3")),
        ("name,fuel,FC\na,gas,4,000\n", ("wrong-shape", "trucks", "trucks.csv:A2")),
        ("name,fuel,FC,share\na,gas,1,\nb,gas,4,500,", ("wrong-shape", "trucks", "trucks.csv:A3")),
        ("name,fuel,FC\na,gas,1\nTotal,gas,7\n", ("bad-row", None, "trucks.csv:A3")),
        ("name,fuel,FC,shar\na,gas,1,0.5\n", ("unknown-name", "shar", "trucks.csv:1:14")),
        ("name,fuel,FC,unit\na,gas,1,kWh\n", ("unit-mismatch", "trucks.a.FC", "trucks.csv:C2")),
        ("name,fuel,FC [t/yr],unit\na,gas,1,kg/yr\n", ("unit-conflict", "trucks.a.FC", "trucks.csv:C2")),
        (
            "name,fuel,FC,share,share.source\na,gas,1,,Survey\n",
            ("missing-input", "trucks.a.share", "trucks.csv:D2"),
        ),
    ],
)
def test_a_problem_names_its_item_and_its_cell(text, expected):
    assert told(problems(fleet, text)) == [expected]


def test_a_thousand_alike_are_told_as_one():
    (problem,) = problems(fleet, "name,fuel,FC\n" + "".join(f"t{n},gas,{n} kWh\n" for n in range(1, 1001)))
    assert (problem.path, problem.place.cell) == ("trucks.t1.FC", "C2")
    assert "999 other items" in problem.message


def test_a_total_is_not_counted_twice():
    result = fleet("name,fuel,FC\na,diesel,10\nb,gas,5\n合計,,15\n")
    assert result["R"].magnitude == 40
    assert told(result.warnings) == [("not-read", None, "trucks.csv:A4")]
    unnamed = fleet("fuel,FC\ngas,1\ngas,2\ngas,4\ngas,7\n")
    assert told(unnamed.warnings) == [("unconfirmed", "trucks", "trucks.csv:A5")]


def test_a_total_that_is_given_as_an_item_is_told():
    def run(**amounts):
        trucks = [{"name": name, "fuel": "gas", "FC": FC} for name, FC in amounts.items()]
        return [(each.code, each.path) for each in santei.evaluate(FLEET, {"trucks": trucks}).warnings]

    assert run(a=1, b=2, 合計=3) == [("unconfirmed", "trucks.合計")]
    assert run(Total=3) == run(a=1, TotalEnergies=2) == []


def test_a_last_row_that_repeats_one_number_is_no_total():
    assert not fleet("fuel,FC\ngas,0\ngas,0\ngas,2\ngas,2\n").warnings


def test_a_blank_unit_may_mean_the_one_above():
    result = fleet("name,fuel,FC,unit\na,gas,1000,kg/yr\nb,gas,2,\n")
    assert told(result.warnings) == [("unconfirmed", "trucks.FC", "trucks.csv:C3")]


def test_an_unknown_column_is_named_once():
    result = fleet("No.,name,fuel,FC,Driver\n1,a,diesel,10,Sato\n")
    assert [each.code for each in result.warnings] == ["not-read"]


def test_one_unit_column_is_not_left_in_doubt_between_two_variables():
    two = load("""
        variables: {R: {unit: t, equation: "sum(a + b, loads)"}}
        lists: {loads: {variables: {a: {unit: t}, b: {unit: t}}}}
    """)
    (problem,) = problems(santei.evaluate, two, {"loads": {"a": [1], "b": [2], "unit": ["kg"]}})
    assert "may be meant for loads.a" in problem.message
    both = {"a": [1], "unit": ["kg"], "b": [2], "単位": ["kt"]}
    assert santei.evaluate(two, {"loads": both})["R"].magnitude == 2000.001


BY_YEAR = "name,year,fuel,FC,share\na,,diesel,\nb,2026,gas,6\na,2025,,10\na,2026,,20\nb,2025,gas,5\n"


def test_a_row_for_each_year():
    for others in ({}, {"years": [2025, 2026]}):
        result = fleet(BY_YEAR, **others)
        assert result.years == (2025, 2026)
        assert list(result["R"].magnitude) == [40, 72]
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    assert result.to_dict()["inputs"]["trucks"][0]["fuel"] == {"value": "diesel"}


@pytest.mark.parametrize(
    ("more", "years", "expected"),
    [
        ("c,2025,gas,1\n", [2025, 2026], {"missing-year"}),
        ("b,2025,gas,1\n", [2025, 2026], {"duplicate"}),
        ("b,,,1\n", [2025, 2026], {"duplicate"}),
        ("c,soon,gas,1\n", [2025, 2026], {"bad-years"}),
        ("", [2025], {"bad-years"}),
        ("c,,gas,1 t\n", [2025, 2026], {"ambiguous-amount"}),
    ],
)
def test_slips_in_years(more, years, expected):
    assert {each.code for each in problems(lambda: fleet(BY_YEAR + more, years=years))} == expected


def test_a_part_year_takes_amounts_and_rates_but_no_bare_number():
    period = "2027-10-01..2028-03-31"  # 92 days, and 91 of a leap year
    rates = fleet("name,fuel,FC\na,gas,1 t/day\nb,gas,0\n", period=period)
    assert list(rates.amounts("R").magnitude) == pytest.approx([184, 182])
    amounts = fleet("name,year,fuel,FC [t]\na,2027,gas,10\na,2028,gas,20\n", period=period)
    assert list(amounts.amounts("R").magnitude) == pytest.approx([20, 40])
    assert told(problems(lambda: fleet("name,fuel,FC\na,gas,1\n", period=period))) == [
        ("ambiguous-amount", "trucks.a.FC", "trucks.csv:C2")
    ]


def test_an_amount_for_several_vintages_needs_each(tmp_path):
    pd.DataFrame(TREES).to_csv("trees.csv", index=False)
    inputs = {"period": "2025-01-01..2026-12-31", "plots": PLOTS, "plots.trees": {"file": "trees.csv"}}
    assert {each.code for each in problems(santei.evaluate, FOREST, inputs)} == {"ambiguous-amount"}
    inputs["plots.trees"]["each"] = True
    assert list(santei.evaluate(FOREST, inputs)["R"].magnitude) == pytest.approx([MEAN, MEAN])


@pytest.mark.parametrize(
    "kind", [dict, pd.DataFrame, pl.DataFrame, lambda table: pd.DataFrame(table).set_index("name")]
)
def test_frames_and_inner_lists(kind):
    plots = PLOTS | {"A": [0.5, 2.0, 1.0]}
    result = santei.evaluate(FOREST, {"plots.trees": kind(TREES), "plots": kind(plots)})
    assert result["R"].magnitude == pytest.approx(MEAN)
    assert result["plots.south.trees.2.b"].magnitude == 6000
    again = santei.evaluate(FOREST, json.loads(json.dumps(result.to_dict()["inputs"])))
    assert again.to_dict() == result.to_dict() == pickle.loads(pickle.dumps(result)).to_dict()


def test_tables_and_single_items_mix():
    plots = [
        {"name": "north", "A": 0.5, "trees": {"b [t]": [1]}},
        {"name": "south", "A": 2},
        {"name": "bare", "A": 1},
    ]
    records = [{"plots": "south", "b": "4 t"}]
    inputs = {"plots": plots, "trees": records, "plots.south.trees.big.b": "6 t"}
    assert santei.evaluate(FOREST, inputs)["R"].magnitude == pytest.approx(MEAN)
    twice = {"plots": PLOTS, "plots.trees": TREES, "plots.south.trees.2.b": 1}
    assert [each.code for each in problems(santei.evaluate, FOREST, twice)] == ["duplicate"]


@pytest.mark.parametrize(
    ("plots", "trees", "code", "words"),
    [
        (PLOTS, TREES | {"plots": ["south", "nroth", "south"]}, "unknown-name", "did you mean north?"),
        (PLOTS, TREES | {"plots": ["south", None, "south"]}, "missing-input", "name it in every row"),
        (PLOTS, {"b": [1]}, "bad-header", "add a column headed plots"),
        ({"A": [1, 2]}, {"plots": [1], "b": [1]}, "bad-header", "gives them no names"),
        (None, {"plots": ["north"], "b": [1]}, "unknown-name", "plots has no item named north"),
    ],
)
def test_a_parent_must_exist(plots, trees, code, words):
    first = problems(santei.evaluate, FOREST, {"plots": plots, "plots.trees": trees})[0]
    assert first.code == code
    assert words in str(first)


def test_parents_of_one_name_need_their_own_parents():
    deep = load("""
        variables: {R: {unit: t, equation: "sum(w * sum(x, c), a)"}}
        lists:
          a:
            variables: {w: {unit: 1}}
            lists:
              b: {variables: {y: {unit: t, default: 0}}, lists: {c: {variables: {x: {unit: t}}}}}
    """)
    inputs = {"a": {"name": ["p", "q"], "w": [1, 10]}, "a.b": {"a": ["q", "p"], "name": [1, 1]}}
    assert (
        problems(santei.evaluate, deep, inputs | {"a.b.c": {"b": [1], "x": [2]}})[0].code == "ambiguous-name"
    )
    assert (
        santei.evaluate(deep, inputs | {"a.b.c": {"b": [1, 1], "a": ["q", "p"], "x": [2, 3]}})["R"].magnitude
        == 23
    )


def test_each_item_has_its_own_measure():
    fuels = {
        "name": ["boiler", "kiln"],
        "FC": [640, 100],
        "FC.unit": ["kL/yr", "t/yr"],
        "NCV": ["39 GJ/kL", "25 GJ/t"],
    }
    model = load("""
        variables: {R: {unit: GJ/yr, equation: "sum(FC * NCV, fuels)"}}
        lists: {fuels: {measures: [amount], variables: {FC: {unit: amount/yr}, NCV: {unit: GJ/amount}}}}
    """)
    assert santei.evaluate(model, {"fuels": fuels})["R"].magnitude == pytest.approx(640 * 39 + 2500)
    wrong = problems(santei.evaluate, model, {"fuels": fuels | {"FC.unit": ["t/yr", None]}})
    assert {(each.code, each.path) for each in wrong} == {
        ("measure-mismatch", "fuels.boiler"),
        ("missing-unit", "fuels.kiln.FC"),
    }


def test_sources_and_uncertainties():
    result = fleet("name,fuel,FC,uncertainty,source\na,diesel,10,10 %,Invoices\nb,gas,5000 kg/yr,,Log book\n")
    first, second = result.to_dict()["inputs"]["trucks"]
    assert first["FC"] == {"value": 10, "unit": "t/yr", "source": "Invoices", "uncertainty": "10 %"}
    assert second["FC"] == {"value": 5, "unit": "t/yr", "source": "Log book"}


def test_sheets_of_an_inputs_workbook():
    trees = [["調査区", "b（t）"], ["south", 4], ["north", 1], ["south", 6]]
    plots = [["Plots of 2025"], ["名前", "A"], *zip(*PLOTS.values(), strict=True)]
    for names in (("plots.trees", "plots"), ("trees", "調査区"), ("Trees", "sample plots")):
        result = santei.evaluate(FOREST, workbook(**dict(zip(names, (trees, plots), strict=True))))
        assert result["R"].magnitude == pytest.approx(MEAN)
        assert not result.warnings


def test_a_sheet_that_cannot_be_used_is_told():
    inputs, rows = [["name", "value"], ["years", 2025]], [["name", "fuel", "FC"], ["a", "gas", "=1/0"]]
    assert told(problems(santei.evaluate, FLEET, workbook(inputs=inputs, trucks=rows)))[0][1:] == (
        "trucks.a.FC",
        "book.xlsx:trucks!C2",
    )
    rows[1][2] = 5
    assert "trucks" in str(problems(santei.evaluate, FLEET, workbook(inputs=inputs, Sheet2=rows))[0].hint)
    none = workbook(inputs=[*inputs, ["trucks", "none"]], trucks=rows)
    assert problems(santei.evaluate, FLEET, none)[0].code == "duplicate"


def test_a_sheet_may_say_that_there_is_no_item():
    for rows, stated in (([], {}), ([["なし"]], {"trucks": []})):
        result = santei.evaluate(FLEET, workbook(trucks=[["name", "fuel", "FC"], *rows]))
        assert result.to_dict()["inputs"] == stated


def test_a_file_is_found_beside_the_inputs_or_among_attachments(tmp_path):
    (tmp_path / "site").mkdir()
    rows = [["name", "fuel", "FC"], ["a", "gas", 5]]
    book = (tmp_path / workbook(old=[*rows, ["b", "gas", 1]], new=rows)).rename("site/book.xlsx")
    (inputs := tmp_path / "site/inputs.yaml").write_text("trucks: {file: book.xlsx, sheet: new}")
    assert santei.evaluate(FLEET, inputs)["R"].magnitude == 10
    (tmp_path / "site/inputs.csv").write_text("name,value\ntrucks,book.xlsx\n")
    assert "both look like the table" in str(problems(santei.evaluate, FLEET, "site/inputs.csv")[0])
    with only_attachments({"up.xlsx": book}):
        assert santei.evaluate(FLEET, {"trucks": {"file": "up.xlsx", "sheet": "old"}})["R"].magnitude == 12
        assert problems(santei.evaluate, FLEET, inputs)[0].code == "missing-file"


def test_a_setting_replaces_one_cell(tmp_path):
    (tmp_path / "fuels.csv").write_text("name,fuel,FC\npump,軽油,140\nboiler,重油,300\n", encoding="utf-8")
    base = dict.fromkeys(["Q_BL", "Q_PJ", "MCF_BL", "MCF_PJ", "EF_elec"], 0.8) | {
        "COD_BL": "2500 mg/L",
        "COD_PJ": "2400 mg/L",
    }
    (tmp_path / "in.json").write_text(json.dumps(base | {"fuels": {"file": "fuels.csv"}}))
    done = cli("run", "climate-fit-wastewater", "in.json", "--set", "fuels.pump.FC=7", "--format", "json")
    assert [each["FC"]["value"] for each in json.loads(done.out)["inputs"]["fuels"]] == [7, 300]


def test_the_caller_may_change_its_arrays_afterwards():
    burned = np.array([1.0, 2.0])
    result = santei.evaluate(FLEET, {"trucks": {"fuel": ["gas", "gas"], "FC": burned}})
    burned[:] = 0
    assert result["trucks.2.FC"].magnitude == 2


def test_a_file_is_read_anew_each_time():
    for burned in (1, 2):
        Path("trucks.csv").write_text(f"fuel,FC\ngas,{burned}\n")
        assert santei.evaluate(FLEET, {"trucks": "trucks.csv"})["R"].magnitude == 2 * burned


def test_a_first_column_of_words_names_the_items():
    result = fleet("No.,車両名,fuel,FC\n1,東,gas,1\n2,西,gas,2\n")
    assert result["trucks.西.FC"].magnitude == 2
    assert fleet("Depot,fuel,FC\nEast,gas,1\nEast,gas,2\n")["trucks.2.FC"].magnitude == 2


def test_a_table_of_one_list_will_do_as_the_inputs():
    Path("paste.csv").write_text("燃料の種類,燃料消費量\nガス,4\n", encoding="utf-8")
    assert santei.evaluate(FLEET, "paste.csv")["R"].magnitude == 8


def test_months_across_need_their_total():
    assert problems(fleet, "fuel,4月,5月\ngas,1,2\n")[0].code == "bad-header"
    assert fleet("fuel,4月,5月,FC\ngas,1,2,3\n")["R"].magnitude == 6


def test_a_hint_names_every_variable_that_fits():
    waste = load("""
        variables: {R: {unit: t, equation: "sum(dry + wet, loads)"}}
        lists:
          loads:
            variables:
              dry: {unit: t, description: {en: Mass landfilled (dry)}}
              wet: {unit: t, description: {en: Mass landfilled (wet)}}
    """)
    (problem,) = problems(santei.evaluate, waste, {"loads": {"name": ["a"], "Mass landfilled": [1]}})
    assert "(dry)" in problem.hint and "(wet)" in problem.hint


@pytest.mark.parametrize("row", ["燃料計,gas,3", "Total fuels,gas,3", "#sold,gas,9"])
def test_a_row_that_is_no_item_is_left_out_and_told(row):
    result = fleet(f"name,fuel,FC\na,gas,1\nTotalEnergies,gas,2\n{row}\n")
    assert (result["R"].magnitude, told(result.warnings)) == (6, [("not-read", None, "trucks.csv:A4")])


@pytest.mark.parametrize("caption", ["単位：kg", "(kg/yr)"])
def test_a_unit_beside_the_headers_is_not_passed_over(caption):
    assert "may be meant for trucks.FC" in problems(fleet, f"name,fuel,FC,{caption}\na,gas,1\n")[0].message


def test_prose_on_the_sheet_of_a_list_blocks_nothing():
    book = workbook(inputs=[["name", "value"], ["project", "East"]], trucks=[["To be filled in by Sato"]])
    assert santei.evaluate(FLEET, book)["R"].magnitude == 0


def test_a_unit_that_fits_another_variable_takes_its_uncertainty_there():
    model = load("""
        variables: {R: {unit: t, equation: "sum(mass, loads)"}}
        lists:
          loads:
            variables:
              mass: {unit: t, default: volume * density, other_units: [volume]}
              volume: {unit: m3}
              density: {unit: t/m3, value: 2}
    """)
    result = santei.evaluate(model, {"loads": {"mass": ["3 t", "5 kL"], "uncertainty": ["1 %", "2 %"]}})
    assert result["R"].magnitude == 13
    assert [set(each) for each in result.to_dict()["inputs"]["loads"]] == [
        {"name", "mass"},
        {"name", "volume"},
    ]
    batch = santei.evaluate_many(model, {"loads.a.mass": ["3 t", "5 kL"]})
    assert list(batch["R"].magnitude) == [3, 10]


@pytest.mark.parametrize(
    "rows",
    [
        *(
            f"1,a,gas,1\n2,b,gas,4\n3,{name},,5"
            for name in ("合計（t）", "総量", "总计", "All sites", "Summe")
        ),
        "0,Total (t),,5\n1,a,gas,1\n2,b,gas,4",
        "1,a,gas,1\n2,b,gas,1\n,東計,,2\n3,c,gas,1\n4,d,gas,2\n,西計,,3",
    ],
)
def test_a_total_is_not_counted_whatever_it_is_called(rows):
    result = fleet(f"No.,設備,fuel,FC\n{rows}\n")
    assert result["R"].magnitude == 10
    assert any("total of other rows" in each.message for each in result.warnings)


def test_a_forms_example_row_is_doubted():
    result = fleet("No.,設備,fuel,FC\n記入例,a,gas,1\n1,b,gas,4\n")
    assert result["R"].magnitude == 10
    assert any("a form's example" in each.message for each in result.warnings)


def test_a_formula_that_sums_two_items_is_doubted():
    with xlsxwriter.Workbook("book.xlsx") as book:
        sheet = book.add_worksheet("trucks")
        for number, row in enumerate([["fuel", "FC"], ["gas", 1], ["gas", 2], ["gas"]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("B4", "=SUM(B2:B3)", None, 3)
    assert [each.code for each in santei.evaluate(FLEET, "book.xlsx").warnings] == ["unconfirmed"]


def test_short_years_are_doubted_unless_they_are_stated():
    text = "name,year,fuel,FC\na,25,gas,1\na,26,gas,1\n"
    assert [each.path for each in fleet(text).warnings] == ["year"]
    assert not fleet(text, years=[25, 26]).warnings


def test_a_comma_that_pushes_digits_into_the_source_is_refused():
    assert [each.code for each in problems(fleet, "fuel,FC,source\ngas,4,500\n")] == ["ambiguous-number"]


def test_a_lone_column_in_yaml_may_have_grouped_digits():
    Path("in.yaml").write_text("plots: [{A: 1, trees: {b: [1,000, 2,500]}}]")
    assert [each.code for each in problems(santei.evaluate, FOREST, "in.yaml")] == ["ambiguous-number"]


def test_choices_in_an_index_without_a_name_are_not_dropped():
    frame = pd.DataFrame({"FC": [1, 2]}, index=["gas", "diesel"])
    assert [each.code for each in problems(santei.evaluate, FLEET, {"trucks": frame})] == ["bad-header"]


@pytest.mark.parametrize(("index", "codes"), [([2025, 2026], ["not-read"]), ([7, 2026], [])])
def test_years_in_an_index_without_a_name_are_told(index, codes):
    frame = pd.DataFrame({"fuel": "gas", "FC": [1, 2]}, index=index)
    assert [each.code for each in santei.evaluate(FLEET, {"trucks": frame}).warnings] == codes


def test_an_item_may_have_the_name_of_a_variable():
    rows = [["name", "fuel", "FC", "year"], ["R", "gas", 1, 2025], ["S", "diesel", 10, 2025]]
    assert santei.evaluate(FLEET, workbook(trucks=rows))["R"].magnitude == [32]


def test_a_blank_row_of_a_frame_is_told():
    result = santei.evaluate(FOREST, {"plots": [{"A": 1, "trees": {"b": [1000, pd.NA]}}]})
    assert (result["R"].magnitude, [each.code for each in result.warnings]) == (1, ["not-read"])


def test_two_tables_may_not_give_one_value():
    inputs = {
        "plots": [{"name": "n", "A": 1, "trees": {"b": [5]}}],
        "plots.trees": {"plots": ["n"], "b": [1]},
    }
    (found,) = problems(santei.evaluate, FOREST, inputs)
    assert (found.code, found.path) == ("duplicate", "plots.n.trees.1.b")


@pytest.mark.parametrize("header", ["trees", "trees.b"])
def test_an_inner_list_is_no_column_of_the_outer_one(header):
    found = problems(santei.evaluate, FOREST, {"plots": {"A": [1], header: [5]}})[0]
    assert (found.code, found.path) == ("unknown-name", header)


@pytest.mark.parametrize(
    "last", ["all-terrain,gas,3,", "c,gas,3,total of 12 invoices", "全農,gas,3,all year"]
)
def test_an_item_that_happens_to_equal_the_sum_of_others_is_kept(last):
    assert fleet(f"name,fuel,FC,note\na,gas,1,\nb,gas,2,\n{last}\n")["R"].magnitude == 12
