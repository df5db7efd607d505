"""A workbench that the test starts itself, on rules whose results can be worked out by hand."""

import http.client
import json
import threading
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import urlsplit

from shop import write

from tariff_engine.workbench.desk import Desk, Settings
from tariff_engine.workbench.serving import Workbench

TABLES = """\
amendments:
  sale: {title: Half-price postage}
tables:
  orders:
    keys: [buyer, order]
    facts:
      amount: {type: $}
      paid: {type: $}
      kind: {type: [book, toy], default: book}
"""

RULES = """\
rule_set: shop
title: Postage
parameters:
  free_from: {value: 50 $, cite: §1}  # Raised in 2020.
lookups:
  rates:
    for_each: orders
    cite: §2
    match: [kind]
    columns: [kind, rate]
    rows:
      books: [book, 4 $]
      toys:  [toy,  6 $]
determinations:
  postage:
    for_each: orders
    total: yes
    cite: §1
    rules:
      standard: {then: rate}
      halved: {amendment: sale, overrides: standard, then: rate / 2}
      free: {overrides: halved, when: amount >= free_from, then: 0 $}
  underpaid:
    for_each: orders
    cite: §3
    finding: yes
    amounts: [postage]
    answers: {yes: postage is UNDERPAID, no: postage is paid}
    is: paid < postage
  doubled: {for_each: orders, cite: §4, is: 2 * amount}
laws:
  large_orders_go_free:
    for_each: orders
    says: An order of $60 or more goes free.
    when: amount >= 60 $
    always: postage = 0 $
"""

CASES = """\
- case: on the threshold
  given: {orders: {buyer: A, order: a, amount: 50}}
  expect: {postage: 0}
- case: twice
  given: {orders: {buyer: A, order: a, amount: 50}}
  expect: {doubled: 100}
"""

# Postage is $4, $6, $0 and $0. The first two are underpaid.
ORDERS = "buyer,order,amount,paid,kind\nAnn,1,10,0,book\nAnn,2,20,5,toy\nBo,3,55,0,book\nBo,4,90,0,toy\n"


def little_shop(folder, **settings):
    write(folder, {"rules/tariff.yaml": TABLES, "rules/shop.yaml": RULES, "rules/shop.cases.yaml": CASES})
    write(folder, {"facts/orders.csv": ORDERS})
    return Settings(**{"folder": folder / "work", "facts": [folder / "facts"], "rules": folder / "rules"} | settings)


class Answer(NamedTuple):
    status: int
    headers: dict
    body: bytes


class Refused(Exception):
    pass


class Client:
    def __init__(self, address):
        self.address, self.port, self.token = address, urlsplit(address).port, address.partition("token=")[2]

    def request(self, method, path, body=None, headers=()):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            connection.request(method, path, body, dict(headers))
            response = connection.getresponse()
            return Answer(response.status, {name.lower(): it for name, it in response.getheaders()}, response.read())
        finally:
            connection.close()

    def post(self, path, body=None, headers=()):
        return self.request("POST", f"/{self.token}/{path}", body, headers)

    def __call__(self, call, /, **details):
        answer = json.loads(self.post(f"api/{call}", json.dumps(details)).body)
        while "job" in answer:
            answer = json.loads(self.post(f"job/{answer['job']}").body)
        if "problems" in answer:
            raise Refused("\n".join(f"{it.get('place')}: {it['message']}" for it in answer["problems"]), answer)
        return answer["result"]

    def replace(self, name, old, new):
        file = self("read", name=name)
        assert old in file["text"]
        self("edit", **file | {"text": file["text"].replace(old, new)})

    def save(self, overwrite=False):
        return self("save", seals={it["name"]: it["seal"] for it in self("changes")}, overwrite=overwrite)

    def download(self, kind):
        return self.request("GET", f"/{self.token}/downloads/{self('download', kind=kind)['file']}").body


@contextmanager
def serving(settings, port=0):
    workbench = Workbench(Desk(settings), port)
    thread = threading.Thread(target=workbench.serve)
    thread.start()
    try:
        yield Client(workbench.address)
    finally:
        workbench.stop()
        thread.join()
