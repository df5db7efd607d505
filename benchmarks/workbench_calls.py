"""Timing the workbench through the calls that its page makes."""

from __future__ import annotations

import http.client
import json
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from timing import Timing, typical

Call = Callable[..., Any]

_TYPING_PAUSE = 0.2
"""How long a grid waits after a key before it sends the edit."""


@contextmanager
def opened(tariff: Path, facts: Path, folder: Path) -> Iterator[Call]:
    command: list[str | Path] = [tariff, "open", facts, "--folder", folder, "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        host, _, token = server.stdout.readline().strip().removeprefix("http://").partition("/?token=")

        def post(path: str, details: object) -> Any:
            connection = http.client.HTTPConnection(host)
            connection.request("POST", f"/{token}/{path}", json.dumps(details))
            return json.load(connection.getresponse())

        def call(name: str, /, **details: object) -> Any:
            answer = post(f"api/{name}", details)
            while "job" in answer:
                answer = post(f"job/{answer['job']}", {})
            return answer["result"]

        try:
            yield call
        finally:
            server.terminate()


def waited(call: Call, name: str, /, **details: object) -> Timing:
    began = time.perf_counter()
    call(name, **details)
    return Timing(time.perf_counter() - began, 0, 0)


def edit_to_dollars(call: Call, rounds: int) -> Timing:
    """From the last key of a new offer cap to the dollars that it moves."""
    call("make_overlay")
    call("review")
    call("diagnose", depth="in force")
    cell = {"name": "replacements/offer_caps/energy.yaml", "at": ["parameters", "soft_offer_cap", "value"]}
    timings = []
    for cap in range(1500, 1500 + rounds):
        began = time.perf_counter()
        call("set_cell", **cell, text=str(cap))
        call("diagnose", depth="in force")
        assert call("effect")["groups"], "the cap moved no dollars"
        timings.append(Timing(time.perf_counter() - began + _TYPING_PAUSE, 0, 0))
    return typical(timings)
