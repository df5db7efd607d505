import json
import re
import socket
import subprocess
import sys
from urllib.parse import quote

import pytest
from little_workbench import ORDERS, Client, Refused, little_shop, serving

from tariff_engine.workbench import server
from tariff_engine.workbench.desk import Desk
from tariff_engine.workbench.serving import Workbench


def test_the_address_comes_first_and_a_stop_leaves_nothing(tmp_path):
    code = "import sys; from tariff_engine.cli.main import main; sys.exit(main())"
    command = [sys.executable, "-c", code, "open", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=\w{48}", address)
            assert Client(address)("state")["files"] == 0
        finally:
            process.terminate()
        out, err = process.communicate(timeout=60)
    assert (process.returncode, out) == (0, "")
    assert "Traceback" not in err and address.partition("=")[2] not in err
    assert not list(tmp_path.iterdir())


def test_bad_usage_is_refused_in_the_terminal(tariff, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rules = little_shop(tmp_path).rules
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        for words, message in [
            (["--port", port], f"cannot listen on port {port}"),
            (["--port", "70000"], "0 to 65535"),
            (["nowhere"], "no such file or folder"),
            (["--with", "sail"], "Did you mean sale?"),
            (["--folder", rules / "work"], "inside the rules folder"),
        ]:
            outcome = tariff("open", "--no-browser", "--rules", rules, *words)
            assert (outcome.status, outcome.out) == (2, "") and message in outcome.err


def test_it_listens_on_loopback_alone(tmp_path):
    with Workbench(Desk(little_shop(tmp_path)), 0)._socket as listening:
        assert listening.getsockname()[0] == "127.0.0.1"


def test_every_request_needs_the_token(bench):
    assert bench.request("GET", f"/?token={bench.token}").status == 200
    assert bench.request("GET", f"/{bench.token}/static/workbench.css").status == 200
    for path in (
        "/",
        "/?token=",
        "/?token=%C3%A9",
        f"/?token={bench.token[:-1]}",
        "/static/workbench.css",
        "/x/api/state",
    ):
        for method in ("GET", "POST"):
            answer = bench.request(method, path)
            assert answer.status == 403 and bench.token.encode() not in answer.body


def test_host_and_origin_must_be_its_own(bench):
    own = f"127.0.0.1:{bench.port}"
    assert bench.post("api/state", "{}", {"Origin": f"http://{own}"}).status == 200
    assert bench.post("api/state", "{}", {"Host": f"localhost:{bench.port}"}).status == 200
    for header in (
        {"Host": f"other.example:{bench.port}"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": f"http://{own}0"},
    ):
        assert bench.post("api/state", "{}", header).status == 403
        assert bench.request("GET", f"/?token={bench.token}", headers=header).status == 403


def test_the_page_runs_only_its_own_scripts(bench):
    policy = bench.request("GET", f"/?token={bench.token}").headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy and "require-trusted-types-for" in policy
    for script in (server.STATIC / "scripts").iterdir():
        assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|\beval\(", script.read_text(encoding="utf-8"))


def test_there_are_no_calls_but_those_that_the_page_makes():
    scripts = "".join(it.read_text(encoding="utf-8") for it in (server.STATIC / "scripts").iterdir())
    assert [name for name in server.CALLS if f'"{name}"' not in scripts] == []
    assert {*server.JOINED} <= server.LANES.keys() <= server.CALLS.keys()


def test_a_malformed_call_is_refused_in_words(bench):
    for call, body in [
        ("read", "{"),
        ("read", "[]"),
        ("read", '{"name": 1}'),
        ("read", "{}"),
        ("download", '{"kind": "x"}'),
    ]:
        answer = bench.post(f"api/{call}", body)
        assert answer.status == 400 and call in json.loads(answer.body)["problems"][0]["message"]
    assert bench.post("api/nothing", "{}").status == 404


def test_a_large_upload_is_refused_before_it_is_sent(bench, tmp_path):
    answer = bench.post("upload?name=big.csv", None, {"Content-Length": str(10**12)})
    assert answer.status == 413 and b"limit of 2 MB" in answer.body
    assert bench.post("upload?name=big.csv", iter([b"x" * 2_000_001])).status == 413
    assert not (tmp_path / "work").exists()


@pytest.mark.parametrize(
    "name", ["../up.csv", "a/b.csv", "a\\b.csv", ".hidden.csv", "", "run.exe", "nul.csv", "a\0.csv"]
)
def test_an_upload_needs_a_plain_name(bench, tmp_path, name):
    assert bench.post(f"upload?name={quote(name, safe='')}", ORDERS).status == 400
    assert not (tmp_path / "work").exists()


def test_an_upload_replaces_another_only_when_asked(bench, tmp_path):
    statuses = [bench.post("upload?name=more.csv", text).status for text in ("a", "a", "b")]
    assert statuses == [200, 200, 409] and (tmp_path / "work/facts/more.csv").read_text() == "a"
    assert bench.post("upload?name=more.csv&replace=yes", "b").status == 200
    assert (tmp_path / "work/facts/more.csv").read_text() == "b"


def test_only_its_own_files_can_be_named(bench, tmp_path):
    (outside := tmp_path / "outside.yaml").write_text("private: yes")
    for name in ("../outside.yaml", str(outside)):
        with pytest.raises(Refused, match="no rule file"):
            bench("read", name=name)
        with pytest.raises(Refused, match="no rule file"):
            bench("edit", name=name, text="x", base="", revision="")
        with pytest.raises(Refused, match="cannot be named"):
            bench("create", name=name)
    with pytest.raises(Refused, match="not one of the workbench's files"):
        bench("suggest_mapping", path=str(outside), part="", table="")
    with pytest.raises(Refused, match="`extends` cannot be changed"):
        bench.replace("tariff.yaml", "amendments:", "extends: ..\namendments:")
    assert bench.request("GET", f"/{bench.token}/static/../page.html").status == 404
    assert outside.read_text() == "private: yes"


def test_links_are_not_followed_out_of_its_folders(bench, tmp_path):
    (outside := tmp_path / "outside").mkdir()
    (outside / "orders.csv").write_text("buyer,order,amount\nCy,9,1\n")
    (outside / "private.yaml").write_text("title: private")
    (tmp_path / "facts/orders_2.csv").symlink_to(outside / "orders.csv")
    review = bench("review")
    assert review["groups"] == ["Ann", "Bo"] and "orders_2.csv was not read" in review["warnings"][0]

    (tmp_path / "rules/out").symlink_to(outside)
    with pytest.raises(Refused, match="leads outside"):
        bench("create", name="out/new.yaml")
    (tmp_path / "work").mkdir()
    (tmp_path / "work/facts").symlink_to(outside)
    assert bench.post("upload?name=new.csv", ORDERS).status == 400
    assert bench("review")["groups"] == ["Ann", "Bo"]

    (tmp_path / "rules/linked.yaml").symlink_to(outside / "private.yaml")
    for call, details in [("read", {"name": "linked.yaml"}), ("review", {}), ("effect", {})]:
        with pytest.raises(Refused, match="leads outside"):
            bench(call, **details)
    assert sorted(it.name for it in outside.iterdir()) == ["orders.csv", "private.yaml"]


def test_without_codemirror_the_page_still_opens(tmp_path, monkeypatch):
    monkeypatch.setattr("tariff_engine.workbench.assets.STATIC", tmp_path)
    with serving(little_shop(tmp_path)) as bench:
        assert bench("state")["editor"] is False
        assert b'{"imports": {}}' in bench.request("GET", f"/?token={bench.token}").body
