"""A small rule set with its facts and cases, for tests of the pages and the workbook."""

from datetime import datetime, timedelta
from html.parser import HTMLParser

HOSTILE = ["<script>alert(1)</script>", "=1+2", "[/bold]", '"><img src=x onerror=alert(2)><!--']
PROSE = "</script></text></title><script>alert(3)</script> =1+2 [/bold] {{ 7*7 }}"

RULES = f"""
rule_set: caps
title: 'Caps {PROSE}'
source: An example tariff
status: proposed
amendments:
  winter: {{title: 'A higher cap {PROSE}'}}
  audit: {{title: Audits}}
  relief: {{title: Relief for hydro, default: on}}
tables:
  units:
    keys: [unit]
    facts:
      hydro: {{type: yes/no, default: no, label: the unit is hydro}}
      size: {{type: MW, label: 'size {PROSE}'}}
  offers:
    keys: [unit, hour]
    facts:
      curve: {{type: curve}}
      cost: {{type: $}}
  intervals:
    keys: [unit, interval]
    facts:
      output: {{type: MW}}
parameters:
  soft_cap: {{value: 1000 $/MWh, cite: Act §1(a)}}
lookups:
  limits:
    for_each: units
    cite: Act §4
    needs: size
    match: [size]
    columns: [size, longest_run]
    rows:
      small: ["< 30 MW", 2 h]
      large: [">= 30 MW", 5 h]
determinations:
  price:
    for_each: offers
    cite: Act §1(a)
    reading: The highest point counts.
    is: highest_price(curve)
  cap:
    for_each: offers
    label: 'cap {PROSE}'
    rules:
      standard: {{cite: Act §1(a)-(c), says: 'An offer is capped. {PROSE}', then: soft_cap}}
      hydro_relief:
        amendment: relief
        overrides: standard
        cite: Act §1A
        reading: Hydro includes pumped storage.
        when: hydro
        then: 2 * soft_cap
  within_cap:
    for_each: offers
    cite: 'Act §2, {PROSE}'
    says: No price may pass its cap.
    finding: no
    answers: {{yes: the price is within its cap, no: the price is NOT within its cap}}
    is: price <= cap
  refund:
    for_each: offers
    cite: Act §2
    total: yes
    is: if within_cap then 0 else cost
  energy:
    for_each: offers
    needs: intervals
    cite: Act §3
    is: sum(output * 5 min over intervals)
  running:
    for_each: intervals
    needs: intervals
    cite: Act §3
    finding: no
    is: output > 0
  audited:
    for_each: units
    amendment: [winter, audit]
    cite: Act §2
    is: not hydro
charts:
  against_cap: {{title: 'Offer {PROSE}', for_each: offers, curve: curve, lines: [cap], when: not within_cap}}
  stops: {{title: Output, for_each: intervals, lines: [output], when: not running}}
sections:
  The Act:
    - {{cite: Act §1(b), topic: The cap}}
    - {{cite: Act §1A, topic: Relief}}
    - {{cite: Act §2, topic: 'Refunds | {PROSE}', not_encoded: Interest is left out.}}
    - {{cite: Act §9, topic: Billing, not_encoded: The source gives no rule.}}
    - {{cite: Act §10, topic: Forgotten}}
"""
WINTER = """
rule_set: winter
amendment: winter
parameters:
  soft_cap: {value: 1800 $/MWh, cite: Act §1(b)}
repeal: [cap.hydro_relief]
"""
CASES = """
- case: a cent over the cap
  given:
    offers: {unit: A, hour: 2024-01-01 00:00, curve: 10@1000.01}
  expect: {within_cap: no}
"""
OFFERS = """unit,hour,curve,cost
A,2024-11-03T01:00-04:00,10@900 20@1000.01,0.1
A,2024-11-03T01:00-05:00,10@1200,0.2
B,2024-11-03T02:00-05:00,10@1000,7
B,2024-11-03T03:00-05:00,,7
"""


def write_market(folder, offers=OFFERS, units=(), intervals=None):
    """Returns the arguments that name its facts and rules. Each of `units` has one offer over the cap."""
    files = {"rules/caps.yaml": RULES, "rules/winter.yaml": WINTER, "rules/caps.cases.yaml": CASES}
    quoted = (unit.replace('"', '""') for unit in units)
    files["facts/offers.csv"] = offers + "".join(f'"{unit}",2024-11-04 00:00,5@1500,1\n' for unit in quoted)
    if intervals:
        files["facts/intervals.csv"] = intervals
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return [str(folder / "facts"), "--rules", str(folder / "rules")]


def intervals_of(units, count, output):
    """`output(unit, n)` is the unit's MW in the nth interval of 2024."""
    times = [f"{datetime(2024, 1, 1) + timedelta(minutes=5 * n):%Y-%m-%d %H:%M}" for n in range(count)]
    rows = (f"{unit},{time},{output(unit, n)}\n" for unit in units for n, time in enumerate(times))
    return "unit,interval,output\n" + "".join(rows)


class Page(HTMLParser):
    """`text` is what a reader could see, on one line. `rows` are the cells of every table."""

    def __init__(self, path):
        super().__init__()
        self.source, self.tags, self.rows, self.scripts = path.read_text(encoding="utf-8"), [], [], []
        self._pieces, self._inside = [], None
        self.feed(self.source)
        self.text = " ".join("".join(self._pieces).split())
        self.rows = [[" ".join(cell.split()) for cell in row] for row in self.rows]

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
        if tag in ("script", "style", "td", "th"):
            self._inside = tag
        if tag not in ("a", "b", "i", "code", "script"):
            self.handle_data(" ")

    def handle_endtag(self, tag):
        if tag == self._inside:
            self._inside = None

    def handle_data(self, data):
        if self._inside == "script":
            self.scripts.append(data)
        elif self._inside != "style":
            self._pieces.append(data)
        if self._inside in ("td", "th"):
            self.rows[-1][-1] += data

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.tags if attribute in attributes]

    def broken_links(self):
        return {link for link in self.values("href") if link != "data:,"} - {f"#{it}" for it in self.values("id")}
