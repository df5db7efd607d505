"""Formulas in words, with each name linked to its definition."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction

from markupsafe import Markup, escape

from tariff_yaml.formula import named, sequences
from tariff_yaml.model import expressions as ex
from tariff_yaml.model.functions import FUNCTIONS
from tariff_yaml.model.units import Unit
from tariff_yaml.model.values import YES_NO, Kind, Type
from tariff_yaml.problems import TariffError
from tariff_yaml.source import syntax
from tariff_yaml.source.documents import stand_in
from tariff_yaml.source.parser import parse
from tariff_yaml.source.syntax import Syntax

from ...model.formatting import show
from .book import Book
from .naming import anchor, spaced

_COMPARED = {"=": "is", "!=": "is not", "<": "is below", "<=": "is at most", ">": "is above", ">=": "is at least"}
_IN_TIME = {"<": "is before", "<=": "is no later than", ">": "is after", ">=": "is no earlier than"}
_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "÷", "^": "to the power of"}
_FUNCTIONS = {name: function.words for name, function in FUNCTIONS.items()} | sequences.WORDS
_FUNCTIONS["tiered"] = named.TIERED_WORDS
_FOLDS = {
    "sum": "the sum of {}",
    "average": "the average of {}",
    "min": "the minimum of {}",
    "max": "the maximum of {}",
    "value": "{}",
    "any": "{}",
    "all": "{}",
}
_ROWS = {"any": " for any of the {}", "all": " for all of the {}", "value": " among the {}"}
_WITHOUT_VALUE = {"count": "the number of {}", "any": "there are any {}"}
_EXTREMES = {
    "min": ("the lesser of", "the least of", "the earlier of", "the earliest of"),
    "max": ("the greater of", "the greatest of", "the later of", "the latest of"),
}
_ENDS = ("lowest", "highest", "earliest", "latest")
_OPEN_ENDED = (
    syntax.Logic,
    syntax.Conditional,
    syntax.Otherwise,
    syntax.Call,
    syntax.Comparison,
    syntax.OnDay,
    syntax.Not,
    syntax.OneOf,
)
_COMPOUND = (syntax.Arithmetic, *_OPEN_ENDED)


def link(book: Book, name: str, text: str = "") -> Markup:
    """A fact, a parameter or a determination."""
    target, title = anchor(book.prefix + "name", name), f"{name}: {book.label(name)}".removesuffix(": ")
    return Markup('<a class="name" href="#{}" title="{}">{}</a>').format(target, title, text or spaced(name))


def in_words(book: Book, formula: ex.Expression) -> Markup:
    try:
        written = parse(stand_in(formula.source.text, formula.source), book.program.measures)
    except TariffError:
        return escape(formula.source.text)  # The compiler describes what it added, in words already.
    return _Wording(book, formula).block(written, formula.type == YES_NO)


class _Wording:
    """It follows the formula as written. The checked formula says what each name is, and which values are times."""

    def __init__(self, book: Book, formula: ex.Expression) -> None:
        self.book = book
        self.checked: dict[tuple[int, int], ex.Expression] = {}
        for node in ex.as_written(formula):
            start = node.source.start - formula.source.start
            if not node.source.implied and formula.source.text.startswith(node.source.text, max(start, 0)):
                self.checked.setdefault((start, start + len(node.source.text)), node)

    def block(self, node: Syntax, test: bool) -> Markup:
        """A whole formula, or a branch of one: its outer structure is set out as a list."""
        match node:
            case syntax.Logic(operands=operands) if not _chained(node):
                items = Markup().join(Markup("<li>{}</li>").format(self.block(it, True)) for it in operands)
                opening = "all of these hold" if node.operator == "and" else "at least one of these holds"
                return Markup("{}:<ul>{}</ul>").format(opening, items)
            case syntax.Conditional():
                branches = []
                while isinstance(node, syntax.Conditional):
                    branch = self.enclosed(node.condition, True, (syntax.Conditional,)), self.block(node.then, test)
                    branches.append(Markup("<li>if {}: {}</li>").format(*branch))
                    node = node.otherwise
                last = Markup("<li>otherwise: {}</li>").format(self.block(node, test))
                return Markup('<ul class="branches">{}{}</ul>').format(Markup().join(branches), last)
        return self.phrase(node, test)

    def phrase(self, node: Syntax, test: bool = False) -> Markup:
        """`test` says that a yes/no is wanted here, so that a bare name should read as a statement."""
        match node:
            case syntax.Quantity():
                type = Type(Kind.NUMBER, Unit(spelling=node.unit))
                return _value(show(Fraction(node.digits), type) if node.unit else node.digits)
            case syntax.Date() | syntax.Clock():
                return _value(node.text)
            case syntax.Text():
                return _value(f"“{node.text}”")
            case syntax.Inapplicable():
                return _value("not applicable")
            case syntax.Name():
                return self._name(node, test)
            case syntax.Arithmetic():
                return self._arithmetic(node)
            case syntax.Minus():
                return "−" + self.enclosed(node.operand, kinds=_COMPOUND)
            case syntax.Comparison():
                return Markup("{} {}").format(self.enclosed(node.left), self._compared(node))
            case syntax.OneOf():
                options = _listed([self.enclosed(option) for option in node.options], "or")
                return Markup("{} is {}{}").format(self.enclosed(node.subject), "not " * node.negated, options)
            case syntax.StatusTest():
                return Markup("{} is {}{}").format(self.enclosed(node.subject), "not " * node.negated, node.status)
            case syntax.Not():
                return "it is not so that " + self.enclosed(node.operand, True, (syntax.Logic, syntax.Conditional))
            case syntax.Logic(operands=(syntax.Comparison() as low, syntax.Comparison() as high)) if _chained(node):
                mirrored = low.operator.translate(str.maketrans("<>", "><"))
                first = syntax.Comparison(low.start, low.end, mirrored, low.right, low.left)
                return Markup("{} and {}").format(self.phrase(first), self._compared(high))
            case syntax.Logic():
                kinds = (syntax.Logic, syntax.Conditional, syntax.Otherwise, syntax.Call, syntax.Not, syntax.OneOf)
                return Markup(f" {node.operator} ").join(self.enclosed(it, True, kinds) for it in node.operands)
            case syntax.Conditional():
                parts = self.phrase(node.condition, True), self.enclosed(node.then, test)
                return Markup("if {} then {}, otherwise {}").format(*parts, self.phrase(node.otherwise, test))
            case syntax.Otherwise():
                parts = self.enclosed(node.first, test), self.phrase(node.fallback, test)
                return Markup("{}, or {} where that does not apply").format(*parts)
            case syntax.BusinessDayTest():
                return Markup("{} is {}a business day").format(self.enclosed(node.subject), "not " * node.negated)
            case syntax.OnDay():
                day = self.enclosed(node.day, kinds=_COMPOUND)
                return Markup("{} on {}").format(_value(node.clock.text), day)
            case syntax.At():
                keys = self._bindings((key.name, it) for key, it in node.bindings)
                return Markup("{} (where {})").format(self.enclosed(node.subject, test, _COMPOUND), keys)
            case syntax.Call():
                return self._call(node, test)

    def enclosed(self, node: Syntax, test: bool = False, kinds: tuple[type, ...] = _OPEN_ENDED) -> Markup:
        """In brackets where the words that follow might be taken for more of it."""
        phrase = self.phrase(node, test)
        plain = isinstance(node, syntax.Call) and not node.clauses and [*map(type, node.arguments)] == [syntax.Name]
        return Markup("({})").format(phrase) if isinstance(node, kinds) and not plain else phrase

    def _name(self, node: syntax.Name, test: bool) -> Markup:
        checked, book, name = self.checked.get((node.start, node.end)), self.book, node.name
        own = "this row's " * node.this
        if checked and ex.depth_step(checked) < 0:
            return Markup("{}<i>{}</i>").format(own, spaced(name))
        if isinstance(checked, ex.Literal) or name in ("yes", "no"):
            return _value(spaced(name))
        if name in book.spans:
            start, end = (self._name(syntax.Name(-1, -1, it), False) for it in book.spans[name])
            return Markup("{} (from {} until {})").format(spaced(name), start, end)
        if name in book.parameters:
            values, type = book.parameter(name).values, book.parameter(name).type
            single = len(values) == 1 and len(book.parameters[name]) == 1
            return link(book, name) + (Markup(" [{}]").format(_value(show(values[0].value, type))) if single else "")
        if name not in book.provisions and name not in book.facts:
            is_key = name in book.program.key_names
            return Markup("{}<i>{}</i>").format(own, spaced(name)) if is_key else _value(spaced(name))
        if not test:
            return own + link(book, name)
        label = book.label(name)
        is_statement = label not in ("", name.replace("_", " ")) and not label.startswith("whether") and not own
        return link(book, name, label) if is_statement else own + link(book, name) + " is " + _value("yes")

    def _arithmetic(self, node: syntax.Arithmetic) -> Markup:
        def side(part: Syntax, right: bool) -> Markup:
            if isinstance(part, syntax.Call):
                return Markup("({})").format(self.phrase(part))
            if not isinstance(part, syntax.Arithmetic):
                return self.enclosed(part)
            looser = (part.operator in "+-" and node.operator in "*/") or "^" in (part.operator, node.operator)
            level = (part.operator in "+-") == (node.operator in "+-")
            return self.enclosed(part, kinds=(syntax.Arithmetic,) if looser or (right and level) else ())

        return Markup("{} {} {}").format(side(node.left, False), _SIGNS[node.operator], side(node.right, True))

    def _compared(self, node: syntax.Comparison) -> Markup:
        words = _COMPARED | (_IN_TIME if self._is_time(node.left) or self._is_time(node.right) else {})
        return Markup("{} {}").format(words[node.operator], self.enclosed(node.right))

    def _call(self, node: syntax.Call, test: bool) -> Markup:
        name, count = node.function.name, len(node.arguments)
        called = self.checked.get((node.start, node.end))
        if called and name in self.book.formulas and ex.depth_step(called):
            return self._named(node, ex.children(called)[0])
        if name in _EXTREMES and not node.over:
            opening = _EXTREMES[name][(count > 2) + 2 * self._is_time(node)]
            return f"{opening} " + _listed([self.enclosed(it, kinds=_COMPOUND) for it in node.arguments], "and")
        tests = [
            name in ("any", "all")
            or (test and at == 0 and name in ("previous", "next", "value", "before_run", "after_run"))
            or ("run" in name.split("_") and at == count - 1)
            for at in range(count)
        ]
        arguments = [self.enclosed(it, is_test, _COMPOUND) for it, is_test in zip(node.arguments, tests, strict=True)]
        rows = ("listed " * node.listed + spaced(node.over.name)) if node.over else ""
        if name in _FUNCTIONS:
            text = Markup(_FUNCTIONS[name]).format(*arguments)
            if count > _FUNCTIONS[name].count("{}"):
                last = " (at its rates of {})" if name == "tiered" else " (sloped: {})"
                text += Markup(last).format(self.phrase(node.arguments[-1]))
            text += f" of the {rows}" if rows else ""
        elif name in _FOLDS and arguments:
            text = Markup(_FOLDS[name]).format(*arguments)
            text += _ROWS.get(name, " over the {}").format(rows) if rows else ""
        elif name in _WITHOUT_VALUE and not arguments:
            text = escape(_WITHOUT_VALUE[name].format(rows))
        else:
            text = Markup("the {} {}").format(spaced(name), _listed(arguments, "and")).rstrip()
            text += f" over the {rows}" if rows else ""
        return text + self._clauses(node)

    def _named(self, node: syntax.Call, body: ex.Expression) -> Markup:
        """A named formula is spelt out where it is used, so that the provision reads by itself."""
        found = self.book.formulas[node.function.name]
        text = Markup('<i title="{}">{}</i>').format(found.says, spaced(found.name))
        text += f" ({found.cite})" if found.cite else ""
        if passed := self._bindings(zip(found.takes, node.arguments, strict=False)):
            text += ", where " + passed
        return Markup("{}; that is, {}").format(text, in_words(self.book, body))

    def _bindings(self, values: Iterable[tuple[str, Syntax]]) -> Markup:
        parts = [Markup("<i>{}</i> is {}").format(spaced(name), self.enclosed(it)) for name, it in values]
        return _listed(parts, "and")

    def _clauses(self, node: syntax.Call) -> Markup:
        text = Markup()
        if node.per:
            text += " within the same " + _listed([escape(spaced(key.name)) for key in node.per], "and")
        if node.between:
            text += Markup(" from {} until {}").format(*map(self.enclosed, node.between))
        if node.during:
            text += Markup(" during {}{}").format(self.phrase(node.during), " so far" * node.so_far)
        if node.where:
            text += " where " + self.phrase(node.where, True)
        if node.orders:
            orders = (
                Markup("the {} {}").format(_ENDS[highest + 2 * self._is_time(by)], self.enclosed(by, kinds=_COMPOUND))
                for by, highest in node.orders
            )
            opening = ", taken at " if node.function.name == "value" else ", counting from "
            text += opening + Markup(", then ").join(orders)
        return text

    def _is_time(self, node: Syntax) -> bool:
        checked = self.checked.get((node.start, node.end))
        return checked is not None and checked.type.kind in (Kind.DATE, Kind.INSTANT)


def _chained(node: syntax.Logic) -> bool:
    """Whether it was written `a <= x <= b`."""
    match node.operands:
        case (syntax.Comparison(right=middle), syntax.Comparison(left=again)):
            return middle == again
    return False


def _value(text: str) -> Markup:
    return Markup("<b>{}</b>").format(text)


def _listed(parts: Sequence[Markup], word: str) -> Markup:
    return Markup(f" {word} ").join([Markup(", ").join(parts[:-1]), parts[-1]] if len(parts) > 1 else parts)
