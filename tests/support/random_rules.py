"""Made-up rule sets that between them use every kind of expression."""

import json

TABLES = """
keys:
  start: {type: instant}
tables:
  units:
    keys: [unit]
    facts:
      node: {}
      u_number: {type: number}
      u_truth: {type: yes/no, default: no}
      u_date: {type: date}
  unit_days: {keys: [unit, day], facts: {d_number: {type: number}, d_truth: {type: yes/no}}}
  unit_hours:
    keys: [unit, hour]
    facts:
      h_number: {type: number}
      h_spare: {type: number, default: 2}
      h_truth: {type: yes/no, default: no}
      h_text: {type: text}
      h_length: {type: h}
  intervals:
    keys: [unit, interval]
    facts:
      i_number: {type: number}
      i_spare: {type: number, default: 1}
      i_truth: {type: yes/no, default: yes}
  offers:
    keys: [unit, hour, schedule]
    facts:
      curve: {type: curve}
      o_number: {type: number}
      o_truth: {type: yes/no}
  points: {points_of: curve}
  starts: {keys: [unit, start], facts: {ready: {type: instant}, s_number: {type: number}}}
  orders:
    keys: [order]
    facts: {unit: {}, issued: {type: instant}, ended: {type: instant}, r_number: {type: number}}
  nodes: {keys: [node]}
  node_hours: {keys: [node, hour], facts: {n_number: {type: number}}}
  hours: {keys: [hour], facts: {m_number: {type: number, default: 0}, m_truth: {type: yes/no, default: no}}}
rows:
  node_hours: {each: [nodes, hours], where: m_truth}
spans:
  warming: {for_each: starts, from: start, until: ready}
  ordered: {for_each: orders, from: issued, until: ended}
periods: {month: {each: month}}
business_days: {except: [sunday, december 24]}
formulas: {halved: {takes: x, is: x / 2}}
scales: {steps: {cite: x, from: [0, 1, 2.5], rates: [3, 0.5, 7]}}
parameters:
  dated:
    cite: x
    values: [{value: 1, until: 2022-11-30}, {value: 3, from: 2022-12-01, until: 2023-11-04}]
"""

_HOURLY = ["unit_hours", "unit_days", "units", "hours", "node_hours"]
SEES = {
    "unit_hours": _HOURLY,
    "units": ["units"],
    "unit_days": ["unit_days", "units"],
    "intervals": ["intervals", *_HOURLY],
    "offers": ["offers", *_HOURLY],
    "points": ["points", "offers", *_HOURLY],
    "starts": ["starts", *_HOURLY],
    "orders": ["orders", "units"],
    "nodes": ["nodes"],
    "node_hours": ["node_hours", "hours", "nodes"],
    "hours": ["hours"],
}
NAMES = {
    "units": {"number": ["u_number"], "truth": ["u_truth"], "date": ["u_date"], "text": ["unit", "node"]},
    "unit_days": {"number": ["d_number", "dated"], "truth": ["d_truth"], "date": ["day"]},
    "unit_hours": {"number": ["h_number", "h_spare", "(h_length / 1 h)"], "truth": ["h_truth"], "text": ["h_text"]},
    "intervals": {"number": ["i_number", "i_spare"], "truth": ["i_truth"], "instant": ["interval"]},
    "offers": {"number": ["o_number"], "truth": ["o_truth"], "curve": ["curve"], "text": ["schedule"]},
    "points": {"number": ["point"]},
    "starts": {"number": ["s_number"], "instant": ["start", "ready"]},
    "orders": {"number": ["r_number"], "instant": ["issued", "ended"]},
    "nodes": {"text": ["node"]},
    "node_hours": {"number": ["n_number"]},
    "hours": {"number": ["m_number"], "truth": ["m_truth"], "instant": ["hour"], "date": ["day"]},
}
PERIODS = {"intervals", "unit_hours", "unit_days", "offers", "points", "node_hours", "hours"}
TIMED = PERIODS | {"starts"}
CONSTANTS = {
    "number": ["1", "0", "2", "3", "0.5", "(-1)", "7", "0.01"],
    "truth": ["yes", "no"],
    "text": ['"A"', '"B"'],
    "date": ["2023-11-05", "2022-12-24"],
    "instant": ["(01:30 on 2023-11-05)", "(05:00 on 2022-12-24)"],
}

# In a form, <kind> is a formula of that kind at the same row. The capitals are filled in by Writer.
_ANY_KIND = [
    "if <truth> then <same> else <same>",
    "<same> otherwise <same>",
    "if <truth> then <same> else not applicable",
]
_ORDERED = ["min(<same>, <same>)", "max(<same>, <same>, <same>)", "FOLD min", "FOLD max"]
_MW, _PRICE = "<number> * 1 MW", "<number> * 1 $/MWh"
FORMS = {
    "number": [
        *("<number> + <number>", "<number> - <number>", "<number> * <number>", "<number> / <number>", "<number> / 3"),
        *("min(abs(<number>), 9) ^ 2", "max(min(<number>, 2), -2) ^ min(max(<number>, -1), 3)"),
        *("halved(<number>)", "tiered(<number>, steps)"),
        *("-<number>", "abs(<number>)", "round(<number>, <number>)", "round(<number>, 1)"),
        *("round_down(<number>, 0.5)", "round_up(<number>, <number>)"),
        *("(<instant> - <instant>) / 1 h", "(<date> - <date>) / 1 day", "year_of(<date>)", "month_of(<date>)"),
        "time_of(<instant>) / 1 h",
        *("FOLD sum", "FOLD sum", "FOLD average", "FOLD count", "RUN run_length(<truth> CUT) / 1 h"),
        *("OWN rank(by ORDERS PER WHERE)", "OWN running_sum(<number> by ORDERS PER WHERE)"),
        "OWN share(<number>, <number>, 0.01 PER)",
        *("highest_price(<curve>) / 1 $/MWh", "highest_mw(<curve>) / 1 MW", "point_count(<curve>)"),
        *("point_mw(<curve>, <number>) / 1 MW", "point_price(<curve>, <number>) / 1 $/MWh"),
        *(f"price_at(<curve>, {_MW}, <truth>) / 1 $/MWh", f"mw_at(<curve>, {_PRICE}, <truth>) / 1 MW"),
        f"cost_between(<curve>, {_MW}, {_MW}, <truth>) / 1 $/h",
        *_ORDERED,
    ],
    "truth": [
        *(f"<number> {comparison} <number>" for comparison in ("<", "<=", ">", ">=", "=", "!=")),
        *("<instant> < <instant>", "<date> >= <date>", "<text> = <text>", "<truth> != <truth>"),
        *("<truth> and <truth>", "<truth> or <truth>", "not <truth>", "FOLD any", "FOLD all"),
        *("<date> is a business day", "weekday_of(<date>) is sunday"),
        *("<number> is known", "<number> is not applicable", '<text> is not one of ("A", "a")'),
    ],
    "instant": [
        *("<instant> + <number> * 20 min", "hour_of(<instant>)", "interval_of(<instant>)", "02:30 on <date>"),
        "RUN start_of(month)",
        *("end_of(<date>)", "RUN run_start(<truth> CUT)", "RUN run_end(<truth> CUT)", *_ORDERED),
    ],
    "date": [
        *("day_of(<instant>)", "<date> + <number> * 1 day", "date(2023, <number>, <number>)", *_ORDERED),
        *("<date> + <number> * 1 month", "<date> + <number> * (1 business day)"),
    ],
    "text": [],
    "curve": [],
}
_ELSEWHERE = ["FOLD value", "MOVE previous", "MOVE next", "MOVE before_run", "MOVE after_run", "MOVE at"]


class Writer:
    """`dice` has `choice`. The first of any choices is the simplest, so that failures shrink."""

    def __init__(self, dice):
        self.choose = dice.choice
        self.names = {table: {kind: list(names) for kind, names in kinds.items()} for table, kinds in NAMES.items()}

    def rule_file(self, count, first_form=None):
        """`first_form` is a (kind, form) that the first determination is built on."""
        determinations = {}
        for number in range(count):
            kind, form = first_form if first_form and not number else (self.choose([*FORMS, "number", "truth"]), None)
            table = self.choose([it for it in SEES if self.allows(form or f"<{kind}>", kind, Where(it))])
            determinations[f"x{number}"] = {"for_each": table, "cite": "x", **self.rules(kind, Where(table), form)}
            self.names[table].setdefault(kind, []).extend([f"x{number}"] * 2)
        return json.dumps({"rule_set": "random", "determinations": determinations}, indent=1)

    def rules(self, kind, where, form):
        if form or self.choose([True, True, False]):
            return {"is": self.formula(kind, where, self.choose([1, 2, 3]), form)}
        rules = {}
        for name in self.choose(["ab", "ba", "bca", "dacb"]):
            rule = {"when": self.formula("truth", where, 1), "then": self.formula(kind, where, self.choose([0, 1]))}
            overridden = self.choose([None, *rules])
            rules[name] = rule | ({"overrides": overridden} if overridden else {})
        return {"rules": rules}

    def formula(self, kind, where, depth, form=None):
        if not depth:
            return self.leaf(kind, where)
        forms = [it for it in (*FORMS[kind], *_ANY_KIND, *_ELSEWHERE) if self.allows(it, kind, where)]
        marker, _, rest = (form := form or self.choose(forms)).partition(" ")
        if marker == "FOLD":
            return self.fold(rest, kind, where, depth - 1)
        if marker == "MOVE":
            return self.move(rest, kind, where, depth - 1)
        if marker in ("RUN", "OWN"):
            form, where = rest, Where(where.table)
        return f"({self.filled(form, kind, where, depth - 1)})"

    def allows(self, form, kind, where):
        marker, _, rest = form.partition(" ")
        if ("<curve>" in form or kind == "curve") and "offers" not in SEES[where.table]:
            return False
        if marker in ("FOLD", "RUN", "OWN", "MOVE") and (where.moved or kind == "curve"):
            return False
        return where.table in PERIODS if marker == "RUN" or (marker == "MOVE" and rest != "at") else True

    def filled(self, form, kind, where, depth):
        form = form.replace("<same>", f"<{kind}>").replace("CUT", self.choose(["", "per day"]) if "CUT" in form else "")
        if "ORDERS" in form:
            form = form.replace(
                "ORDERS", self.choose(["lowest <number>", "highest <number>", "highest <text>, lowest <date>"])
            )
        if "PER" in form:
            form = form.replace("PER", self.choose(["", *(f"per {key}" for key in self.keys(where.table))]))
        if "WHERE" in form:
            form = form.replace("WHERE", self.choose(["", "where <truth>"]))
        for part in FORMS:
            while f"<{part}>" in form:
                form = form.replace(f"<{part}>", self.formula(part, where, self.choose([0, depth])), 1)
        return form

    def leaf(self, kind, where):
        own = self.names[where.table].get(kind, [])
        seen = [name for table in SEES[where.table] for name in self.names[table].get(kind, [])]
        outer = [name for table in SEES.get(where.outer, []) for name in self.names[table].get(kind, [])]
        outer = [f"this.{name}" for name in outer if name.isidentifier()]
        return self.choose(self.choose([it for it in (own, own, seen, seen, outer, CONSTANTS.get(kind)) if it]))

    def keys(self, table):
        tables = {"unit": "units", "hour": "hours", "schedule": "offers"}
        keys = [key for key, home in tables.items() if home in SEES[table]]
        return [*keys, *(["day"] if table in TIMED else []), *(["node"] if table != "hours" else [])]

    def move(self, how, kind, where, depth):
        here, there = Where(where.table), Where(where.table, moved=True)
        subject = self.formula(kind, there, self.choose([0, depth]))
        if how == "at":
            unfit = ("day", "hour") if where.table == "intervals" else ("day",)
            key = self.choose([key for key in self.keys(where.table) if key not in unfit])
            return f"(({subject}) at ({key} = {self.formula('instant' if key == 'hour' else 'text', where, depth)}))"
        return f"{how}({subject}, {self.formula('truth', here, depth)})" if "run" in how else f"{how}({subject})"

    def fold(self, fold, kind, where, depth):
        outer, inner = where.table, self.choose(list(SEES))
        shared = [key for key in self.keys(outer) if key in self.keys(inner)]
        scopes = [f"per {key}" for key in shared] + ([f"per {', '.join(shared[:2])}"] if len(shared) > 1 else [])
        if outer != inner and (outer, inner) != ("starts", "intervals"):
            scopes = ["", "", "", *scopes]
        if inner in TIMED:
            scopes += (
                ["from <instant> until <instant>"]
                if outer not in TIMED
                else ["during day", "from hour until hour + 2 h"]
                if outer != "unit_days"
                else ["during day"]
            )
            scopes += ["during day so far", "during run(<truth>)", "during run(<truth>) so far"] * (outer in PERIODS)
            scopes += {"starts": ["during warming"] * 3, "orders": ["during ordered"] * 3}.get(outer, [])
        if outer in PERIODS:
            scopes += {"starts": ["during warming"] * 5, "orders": ["during ordered"] * 5}.get(inner, [])
        scope = self.filled(self.choose(scopes), kind, Where(outer), 0)
        head = {"count": "", "value": "<same> at ORDERS"}.get(fold, "<same>")
        form = f"{fold}({head} over {self.choose(['', '', 'listed '])}{inner} {{}} WHERE)"
        return self.filled(form, kind, Where(inner, self.choose([None, None, outer])), depth).replace("{}", scope, 1)


class Where:
    """The row that a formula is read at."""

    def __init__(self, table, outer=None, moved=False):
        self.table, self.outer, self.moved = table, outer, moved


def every_form():
    return [(kind, form) for kind in FORMS for form in dict.fromkeys(FORMS[kind])] + [
        ("number", form) for form in (*_ANY_KIND, *_ELSEWHERE)
    ]
