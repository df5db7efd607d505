"""Listening on the loopback address, until the process is told to stop."""

from __future__ import annotations

import os
import secrets
import socket
import threading
from concurrent.futures import wait
from contextlib import suppress

import uvicorn

from tariff_yaml.problems import refusal

from .desk import Desk
from .jobs import Jobs
from .server import application

USUAL_PORT = 8274
"""A browser keeps the last keystrokes by port, so they are found again only if the workbench returns to it."""

_STACK_BYTES = 64 << 20
_SECONDS_TO_STOP = 10


class Workbench:
    """It listens as soon as it is made, so `address` can be opened at once. Answers begin with `serve`."""

    def __init__(self, desk: Desk, port: int | None = None) -> None:
        self._desk, self._jobs, self._socket = desk, Jobs(), _listening(port)
        port, token = self._socket.getsockname()[1], secrets.token_hex(24)
        self.address = f"http://127.0.0.1:{port}/?token={token}"
        app = application(desk, self._jobs, port, token)
        # An access log would print the token.
        options = uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        self._server = uvicorn.Server(options)

    def serve(self) -> None:
        # Long chains of rules are evaluated by recursion, and some systems give a thread little stack.
        threading.stack_size(_STACK_BYTES)
        try:
            self._server.run([self._socket])
        finally:
            wait([job.outcome for job in self._jobs.cancel_all()], _SECONDS_TO_STOP)
            self._socket.close()
            self._desk.downloads.cleanup()

    def stop(self) -> None:
        """From another thread."""
        self._server.should_exit = True


def _listening(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server(("127.0.0.1", USUAL_PORT))
    try:
        return socket.create_server(("127.0.0.1", port or 0))
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else error
        raise refusal(f"cannot listen on port {port}: {reason}", hint="Choose another, or leave out --port.") from None
