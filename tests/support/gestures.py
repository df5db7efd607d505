"""What a user does in the workbench's page, and waits to see there."""


def press(tab, name):
    tab.get_by_role("button", name=name).first.click()


def see(tab, within, text):
    tab.locator(within).get_by_text(text).first.wait_for()


def drop(tab, name, text):
    make = "([name, text]) => { const it = new DataTransfer(); it.items.add(new File([text], name)); return it; }"
    tab.dispatch_event("main", "drop", {"dataTransfer": tab.evaluate_handle(make, [name, text])})
