"""What the page may ask of the server. Each call is a function of the Desk, its Job and the page's arguments."""

from . import changes, editing, explaining, files, review

CALLS = {
    call.work.__name__: call
    for call in (*files.CALLS, *review.CALLS, *explaining.CALLS, *editing.CALLS, *changes.CALLS)
}
