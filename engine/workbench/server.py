"""The HTTP side of the workbench: its page, its calls, uploads and downloads."""

from __future__ import annotations

import asyncio
import filecmp
import json
import logging
import mimetypes
import re
import secrets
from collections.abc import AsyncIterator
from dataclasses import asdict, is_dataclass
from pathlib import Path
from string import Template
from typing import Any

from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from tariff_yaml.problems import Place, Problem, TariffError, refusal

from ..output.atomic import atomic_file
from .assets import PAGE, REPORT_ASSETS, STATIC, editor_modules
from .calls import CALLS, JOINED, LANES
from .calls.messages import Objection, checked, problem_data
from .desk import Desk
from .guard import Guard
from .jobs import Job, Jobs

_MOST_CALL_BYTES = 20_000_000
_WAIT_SECONDS = 0.4
_TURN = re.compile(r"(?P<page>\S{1,64}) (?P<number>[0-9]{1,15})")
_POLICY = (
    "default-src 'none'; script-src 'self' 'nonce-{0}'; style-src 'self' 'nonce-{0}'; connect-src 'self'; "
    "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
)
_STATUS = {"too large": 413, "exists": 409, "edited elsewhere": 409, "unknown": 404}


def application(desk: Desk, jobs: Jobs, port: int, token: str) -> ASGIApp:
    async def page(_: Request) -> Response:
        nonce = secrets.token_urlsafe(16)
        imports = {name: f"/{token}/static/vendor/{file}" for name, file in editor_modules().items()}
        text = Template(PAGE.read_text(encoding="utf-8")).substitute(
            token=token, nonce=nonce, imports=json.dumps({"imports": imports})
        )
        return HTMLResponse(text, headers={"Content-Security-Policy": _POLICY.format(nonce)})

    async def call(request: Request) -> Response:
        if (work := CALLS.get(name := request.path_params["name"])) is None:
            raise Objection("unknown", Problem(f"there is no call named {name}"))
        body = b"".join([chunk async for chunk in _limited(request, _MOST_CALL_BYTES, "the request")])
        details = checked(work, body)
        key = (body, await asyncio.to_thread(desk.revision)) if name in JOINED else object()
        lane, turn = LANES.get(name, ""), _TURN.fullmatch(request.headers.get("tariff-turn", ""))
        if lane and turn and not jobs.take_turn(lane, turn["page"], int(turn["number"])):
            return _json({"cancelled": True})
        return await _answer(jobs.start(lambda job: work(desk, job, **details), lane, key))

    async def watch(request: Request) -> Response:
        job = jobs.find(request.path_params["number"])
        if job and request.url.path.split("/")[2] == "cancel":
            job.cancelled = True
        return await _answer(job) if job else _json({"cancelled": True})

    async def upload(request: Request) -> Response:
        name = request.query_params.get("name", "")
        chunks = _limited(request, desk.settings.most_upload, name)
        path = desk.files.place_for(name)
        with atomic_file(path) as scratch:
            with scratch.open("wb") as file:
                async for chunk in chunks:
                    file.write(chunk)
            replacing = path.exists() and not await asyncio.to_thread(filecmp.cmp, path, scratch, shallow=False)
            if replacing and request.query_params.get("replace") != "yes":
                raise Objection("exists", Problem("a different file has this name already", Place(name)))
        desk.files.unused.discard(path)
        desk.files.demo = False
        return _json({"result": str(path)})

    async def download(request: Request) -> Response:
        files = {file.parent.name: file for file in Path(desk.downloads.name).glob("*/[!.]*")}
        if (file := files.get(request.path_params["name"])) is None:
            raise Objection("unknown", Problem("this download is no longer here", hint="Ask for it again."))
        return FileResponse(file, filename=file.name, media_type="application/octet-stream")

    # Windows takes these from its registry, which other programs change, and a browser then refuses the file.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    routes = [
        Route("/api/{name}", call, methods=["POST"]),
        Route("/job/{number:int}", watch, methods=["POST"]),
        Route("/cancel/{number:int}", watch, methods=["POST"]),
        Route("/upload", upload, methods=["POST"]),
        Route("/downloads/{name}", download),
        Mount("/static", StaticFiles(directory=STATIC)),
        Mount("/report", StaticFiles(directory=REPORT_ASSETS)),
    ]
    handlers: dict[Any, Any] = dict.fromkeys((TariffError, OSError, ClientDisconnect), lambda _, it: _failure(it))
    app = Starlette(routes=[Route("/", page), Mount(f"/{token}", routes=routes)], exception_handlers=handlers)
    return Guard(app, port, token)


def _limited(request: Request, most: int, name: str) -> AsyncIterator[bytes]:
    """The body. One that says that it is too large is refused before any of it is read."""
    hint = "Name a larger file when you start: tariff open FILE."
    objection = Objection("too large", Problem(f"this is over the limit of {most / 1e6:g} MB", Place(name), hint))
    if int(request.headers.get("content-length", 0)) > most:
        raise objection

    async def chunks() -> AsyncIterator[bytes]:
        size = 0
        async for chunk in request.stream():
            if (size := size + len(chunk)) > most:
                raise objection
            yield chunk

    return chunks()


async def _answer(job: Job) -> Response:
    """The outcome, if it comes in a moment, and otherwise the progress."""
    if not job.cancelled:
        waiting = asyncio.wrap_future(job.outcome)
        waiting.add_done_callback(lambda it: it.cancelled() or it.exception())
        await asyncio.wait([waiting], timeout=_WAIT_SECONDS)
    if job.cancelled:
        return _json({"cancelled": True})
    if not job.outcome.done():
        return _json({"job": job.number, "doing": job.doing, "share": job.share, "so_far": job.so_far})
    error = job.outcome.exception()
    return _failure(error) if error else _json({"result": job.outcome.result()})


def _failure(error: BaseException) -> Response:
    if isinstance(error, OSError):
        error = refusal(error.strerror or str(error), Place(str(error.filename)) if error.filename else None)
    elif isinstance(error, MemoryError):
        error = refusal("there is not enough memory for this", hint="Use fewer facts at a time.")
    elif isinstance(error, ClientDisconnect):
        error = refusal("the upload was cut short", hint="Nothing was kept.")
    if not isinstance(error, TariffError):
        logging.getLogger(__name__).error("A call failed.", exc_info=error)
        problem = Problem(f"tariff has met a fault of its own: {error!r}", hint="The terminal has the details.")
        return _json({"problems": [problem_data(problem)]}, 500)
    kind = error.kind if isinstance(error, Objection) else ""
    return _json({"problems": list(map(problem_data, error.problems)), "kind": kind}, _STATUS.get(kind, 400))


def _json(content: Any, status: int = 200) -> Response:
    text = json.dumps(
        content, default=lambda it: asdict(it) if is_dataclass(it) and not isinstance(it, type) else str(it)
    )
    return Response(text, status, media_type="application/json")
