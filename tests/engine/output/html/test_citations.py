import pytest

from tariff_engine.output.html.rulebook.citations import falls_in


@pytest.mark.parametrize(
    ("citation", "section", "expected"),
    [
        ("Act §1.10.9", "Act §1.10.9", True),
        ("Act §1.10.9(b)(ii)", "Act §1.10.9", True),
        ("Act §1.10.9A", "Act §1.10.9", False),
        ("Act §1.10.9", "Act §1.10.9A", False),
        ("Act §3.2.3A.001", "Act §3.2.3A", False),
        ("Act §3.2.3(f-1)", "Act §3.2.3(f)", False),
        ("Act §3.2.3(f-1)(ii)", "Act §3.2.3(f-1)", True),
        ("Act §3(a)", "Act §3(A)", False),
        ("Act §10", "§1", False),
        ("Schedule 2 §1.3", "Schedule 1 §1.3", False),
        ("Act §2; Act §6.4.1(i)", "Act §6.4.1", True),
        ("Act §2; §6.4.1(i)", "Act §6.4.1", True),
        ("Act §2, §5 and §7", "Act §5", True),
        ("Act §2, §5 and §7", "Act §6", False),
        ("Act §1(d)(viii), (xi)", "Act §1(d)(xi)", True),
        ("Act §1(a)(ii), (b)", "Act §1(b)", True),
        ("Act §1(d)(i)–(vii)", "Act §1(d)(iv)", True),
        ("Act §1(d)(i)–(vii)", "Act §1(d)(viii)", False),
        ("Act §1(g)-(j)", "Act §1(i)", True),
        ("Act §1(d)(v)", "Act §1(d)(i)-(vii)", True),
        ("Act §§1.10.2-1.10.11", "Act §1.10.9", True),
        ("Act §§1.10.9 to 1.10.9B", "Act §1.10.9A", True),
        ("Act §3.2.3, soak paragraph", "Act §3.2.3, soak paragraph", True),
        ("Act §3.2.3(o)", "Act §3.2.3, soak paragraph", False),
        ("Definitions, Soak Time; Act §1", "Definitions, Soak Time", True),
        ("Definitions, Soak Time Cost", "Definitions, Soak Time", False),
        ("Example, slides 4-6", "Example, slide 5", True),
        ("Example, slide 10", "Example, slide 1", False),
        ("", "Act §1", False),
    ],
)
def test_whether_a_citation_falls_in_a_section(citation, section, expected):
    assert falls_in(citation, section) is expected
