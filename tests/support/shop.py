"""A rules folder small enough that its cases and mutants can be worked out by hand."""

from textwrap import dedent

TABLES = """
amendments:
  sale: {title: A sale}
  members: {title: A club}
tables:
  orders:
    keys: [order]
    facts:
      amount: {type: $}
      parts: {type: number}
      urgent: {type: yes/no, default: no}
      kind: {type: [book, toy, food]}
      placed_at: {type: instant}
      wait: {type: h}
      note: {type: text}
  tills:
    keys: [till, interval]
    facts:
      takings: {type: $}
  till_hours: {keys: [till, hour]}
  days:
    keys: [day]
    facts:
      visitors: {type: number}
"""

RULES = """\
rule_set: shop
parameters:
  free_from: {value: 50 $, cite: §1}
determinations:
  postage:
    for_each: orders
    cite: §1
    rules:
      standard:
        then: 4 $
      free:
        overrides: standard
        when: amount >= free_from
        then: 0
"""

ON_AND_BELOW = """\
- case: on and below the threshold
  given:
    orders: {order: [A, B], amount: [50, 49.99]}
  expect:
    - {order: [A, B], postage: [0, 4]}
"""


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def shop(folder, cases=ON_AND_BELOW, rules=RULES):
    return write(folder, {"tariff.yaml": TABLES, "shop.yaml": rules, "shop.cases.yaml": cases})


def formula(text, table="orders"):
    """Rules whose one determination, `x`, is on line 3."""
    return f"rule_set: shop\ndeterminations:\n  x: {{for_each: {table}, cite: §1, is: '{text}'}}\n"


def case(given, expect, table="orders"):
    return f"- case: one\n  given: {{{table}: {given}}}\n  expect: {expect}\n"
