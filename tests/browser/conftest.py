import os
import shutil

import pytest

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def _go_without(reason):
    if os.environ.get("TARIFF_REQUIRE_BROWSER") == "1":
        pytest.fail(reason, pytrace=False)
    pytest.skip(f"the pages were not tried in a browser: {reason}")


# While Playwright is open its event loop is running, and no later test could call asyncio.run.
@pytest.fixture(scope="module")
def chromium():
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        _go_without("chromium is not on PATH")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        _go_without("Playwright is not installed (pip install '.[browser]')")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def visit(chromium):
    """Open a file with the network off. An alert, an error, a breach of its policy or a request fails the test."""
    context, troubles = chromium.new_context(offline=True), []

    def open_file(path, width=1280):
        tab = context.new_page()
        tab.set_viewport_size({"width": width, "height": 800})
        tab.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        tab.on("pageerror", lambda error: troubles.append(error))
        tab.on("console", lambda message: troubles.append(message.text))
        tab.on("request", lambda request: request.url.startswith(path.as_uri()) or troubles.append(request.url))
        tab.goto(path.as_uri())
        return tab

    open_file.troubles = troubles
    yield open_file
    context.close()
    assert not troubles
