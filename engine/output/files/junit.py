"""Verdicts as JUnit XML, which CI services read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

from tariff_yaml.problems import printable

from ...suite.running import Verdict
from ..atomic import atomic_file
from ..terminal.suite import failure_line, failure_text

_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def write_junit(
    path: Path, verdicts: Sequence[Verdict], gates: Sequence[tuple[str, bool, str]], inputs: list[str]
) -> None:
    """A test suite for each file of cases. `gates` are the name, success and report of each further check."""
    root = Element("testsuites", name="tariff")
    for file, in_file in groupby(verdicts, key=lambda verdict: _text(verdict.case.place.file)):
        suite = SubElement(root, "testsuite", name=file)
        for verdict in in_file:
            where = {"classname": file, "file": file, "line": str(verdict.case.place.line)}
            test = SubElement(suite, "testcase", where, name=_text(verdict.case.title), time=f"{verdict.seconds:.3f}")
            if not verdict.passed:
                SubElement(test, "failure", message=_text(failure_line(verdict))).text = _text(failure_text(verdict))
    for name, passed, report in gates:
        test = SubElement(SubElement(root, "testsuite", name=name), "testcase", classname=name, name=name)
        details = {} if passed else {"message": _text(report.splitlines()[-1])}
        SubElement(test, "system-out" if passed else "failure", details).text = _text(report)
    for group in (root, *root):
        tests = list(group.iter("testcase"))
        failures, seconds = len(list(group.iter("failure"))), sum(float(test.get("time", 0)) for test in tests)
        group.attrib |= {"tests": str(len(tests)), "failures": str(failures), "errors": "0", "time": f"{seconds:.3f}"}
    indent(root)
    with atomic_file(path, inputs) as scratch:
        ElementTree(root).write(scratch, encoding="utf-8", xml_declaration=True)


def _text(text: str) -> str:
    return _NOT_XML.sub("\ufffd", printable(text))
