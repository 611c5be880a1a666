"""How missing values are told, singly and by row."""

import santei
from support import load, problems

TEXT = """
variables:
  R: {unit: t, cases: [{when: direct, equation: x * k * share}, {equation: mass * k}]}
  direct: {choices: [true, false], default: false}
  mass: {description: Dry mass, unit: t, default: x * share}
  x: {description: Wet mass, unit: t}
  share: {unit: 1}
  k: {unit: 1, default: "rates[speed].k"}
  speed: {choices: rates, default: "kinds[kind].speed"}
  kind: {choices: kinds, default: food}
tables:
  rates: {columns: {k: 1}, rows: {fast: {k: 1}, slow: {k: 0.1}}}
  kinds: {columns: {speed: {choices: [fast, slow]}}, rows: {food: {speed: fast}, rubber: {}}}
"""


def test_a_lone_default_leads_the_inputs_that_it_waits_for():
    [problem] = problems(santei.evaluate, load(TEXT), {})
    assert (
        problem.summary
        == "mass: missing (Dry mass), and so are x (Wet mass) and share, from which its default comes"
    )
    assert problem.hint == "give mass directly, in t, or else x and share"


def test_an_unpublished_figure_names_the_default_that_needed_it():
    [problem] = problems(santei.evaluate, load(TEXT), {"mass": 1, "kind": "rubber"})
    assert problem.hint == "give k directly, or else speed: choose one of fast, slow"


def test_each_row_is_told_what_it_lacks_itself():
    out = santei.evaluate_many(load(TEXT), {"direct": [True, False, False], "share": [1, 1, None]})
    assert [[problem.path for problem in out.problems(row)] for row in range(3)] == [
        ["x"],
        ["mass"],
        ["mass"],
    ]
    assert ["share" in text for text in out["error"]] == [False, False, True]
