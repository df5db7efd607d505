import io
import threading

import pytest
from small_market import MARKET, in_the_market, words  # noqa: F401

from tariff_engine.model.formatting import listed
from tariff_engine.output.terminal import progress
from tariff_engine.output.terminal.screen import Screen


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.half_drawn = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "50%" in text:
            self.half_drawn.set()
        return super().write(text)


@pytest.mark.parametrize(
    ("stream", "environment", "coloured"),
    [
        (Terminal, {}, True),
        (Terminal, {"NO_COLOR": "1"}, False),
        (Terminal, {"TERM": "dumb"}, False),
        (io.StringIO, {}, False),
    ],
)
def test_colour_is_only_for_a_terminal_that_wants_it(monkeypatch, stream, environment, coloured):
    for name, value in ({"NO_COLOR": "", "TERM": "xterm", "WT_SESSION": "1"} | environment).items():
        monkeypatch.setenv(name, value)
    screen = Screen.fitting(stream())
    screen.heading("Findings")
    assert str(screen) == ("\x1b[1mFindings\x1b[0m\n" if coloured else "Findings\n")


@pytest.mark.parametrize("command", [("run", *MARKET), ("diff", *MARKET, "--with", "peak")])
def test_a_narrow_terminal_loses_nothing_and_only_commands_overrun_it(tariff, monkeypatch, command):
    wide = tariff(*command).out
    monkeypatch.setenv("COLUMNS", "40")
    narrow = tariff(*command).out
    assert [line for line in narrow.splitlines() if len(line) > 40 and "tariff explain" not in line] == []
    assert {word.strip("()") for word in narrow.split()} >= {word.strip("()") for word in wide.split()} - {
        "before",
        "after",
    }


def test_columns_line_up_around_wide_characters():
    screen = Screen()
    screen.table([("発電", "1"), ("abcde", "22")], right={1})
    assert str(screen) == "発電    1\nabcde  22\n"


def test_lists_in_words():
    assert [listed("abcde"[:count], 3) for count in (0, 1, 2, 4, 5)] == [
        "",
        "a",
        "a and b",
        "a, b, c and d",
        "a, b, c and 2 more",
    ]


def test_long_work_draws_a_bar_and_gives_the_cursor_back(monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", 0)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    with progress.ProgressBar() as bar:
        bar.stage("Evaluating [/bold]")(1, 2)
        assert terminal.half_drawn.wait(60)
    assert "Evaluating [/bold]" in terminal.getvalue()
    assert "\x1b[?25h" in terminal.getvalue()


@pytest.mark.parametrize(("stream", "patience"), [(Terminal, 600), (io.StringIO, 0)])
def test_short_work_and_logs_get_no_bar(monkeypatch, stream, patience):
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", patience)
    monkeypatch.setattr("sys.stderr", written := stream())
    with progress.ProgressBar() as bar:
        bar.stage("Evaluating")(1, 2)
    assert written.getvalue() == ""
