"""Who may speak to the server: only its own page, which was opened at the printed address."""

from __future__ import annotations

import secrets

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    """Every request carries the token: the page in its query, and all that the page asks for at the start of the path.

    A cookie would be simpler, but browsers send a cookie to every port of a host, and so to other programs.
    """

    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self._app, self._token = app, token.encode()
        self._hosts = {f"{name}{'' if port == 80 else f':{port}'}" for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        objection = self._objection(scope)
        app = PlainTextResponse(objection, 403, {"Connection": "close"}) if objection else self._app
        await app(scope, receive, send_with_headers)

    def _objection(self, scope: Scope) -> str:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        # Another site can point its own name at this machine, but it cannot forge either header.
        if host not in self._hosts:
            return "The workbench answers only at the address that `tariff open` printed."
        if any(origin != f"http://{host}" for origin in headers.getlist("origin")):
            return "The workbench answers only its own page."
        offered = scope["path"].lstrip("/").partition("/")[0] or QueryParams(scope["query_string"]).get("token", "")
        if not secrets.compare_digest(offered.encode(errors="replace"), self._token):
            return "Open the whole address that `tariff open` printed. Its token changes each time that it starts."
        return ""
