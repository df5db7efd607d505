import os
import re
import shutil

import pytest

# Chromium logs every refusal by the server, and the styles that it would itself put on edited text.
EXPECTED = re.compile("Failed to load resource|Applying inline style")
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


@pytest.fixture
def tab(chromium):
    """An alert, an error, a breach of the page's policy or a request to anywhere else fails the test."""
    context, troubles = chromium.new_context(viewport={"width": 1360, "height": 800}), []
    page = context.new_page()
    page.set_default_timeout(90_000)
    page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: EXPECTED.match(message.text) or troubles.append(message.text))
    page.on("request", lambda it: re.match(r"(blob:)?http://127\.0\.0\.1:", it.url) or troubles.append(it.url))
    yield page
    failures = page.get_by_role("dialog", name="That did not work").all_inner_texts()
    context.close()
    assert not troubles and not failures
