"""What the page may ask of the server.

Each public function of these modules is a call. It takes the Desk, its Job and the page's arguments.
"""

from inspect import getmembers, isfunction

from . import changes, editing, explaining, files, review

CALLS = {
    name: function
    for module in (changes, editing, explaining, files, review)
    for name, function in getmembers(module, isfunction)
    if function.__module__ == module.__name__ and not name.startswith("_")
}

# A call cancels the one before it in its lane. So a new edit stops whatever was still being worked out for the last.
LANES = dict.fromkeys(("diagnose", "effect", "cases", "laws"), "edit")
LANES |= {name: name for name in ("review", "charts", "compare", "files", "preview_mapping")}
JOINED = ("review", "charts")
"""If one of these asks the same as the one before it, it waits for that instead."""
