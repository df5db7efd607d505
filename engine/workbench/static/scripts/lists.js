// The views in the middle of the Review tab. The server sends a list a page at a time.

import { latest } from "./api.js";
import { figure, sizeBar } from "./charts.js";
import { arrows, button, counted, el, fill, grouped, searchBox, select, sentence, spaced, table } from "./dom.js";
import { progressBar, showIn } from "./notices.js";
import { emit, store } from "./store.js";

const ask = latest();
const filters = { group: "", search: "", showing: "all", largest: false };

/** Controls for the named filters, which keep their values from one view to the next. */
function filterBar(names, redraw) {
  const { key, groups } = store.review;
  if (!groups.includes(filters.group)) filters.group = "";
  const set = (name, read = (it) => it) => (value) => {
    filters[name] = read(value);
    redraw();
  };
  const controls = {
    group: () => groups.length > 0 && select(sentence(spaced(key)), [["", `Every ${spaced(key)}`], ...groups.map((it) => [it, it])], filters.group, set("group")),
    search: () => searchBox("Key, date or rule", filters.search, set("search")),
    showing: () => select("Which results", [["all", "All results"], ["valued", "With a value"], ["unsettled", "Not determined"]], filters.showing, set("showing")),
    largest: () => select("Order", [["", "In key order"], ["yes", "Largest first"]], filters.largest ? "yes" : "", set("largest", Boolean)),
  };
  return el("div.actions", names.map((name) => controls[name]()));
}

/** A heading with filters, a table and a pager. `draw` makes the table from a page. */
function paged({ title, about, call, details, names, shown = names, draw, none = "Nothing matches." }) {
  const [body, pager] = [el("div.scrolls", { onkeydown: arrows }), el("div.pager")];
  async function turnTo(offset) {
    const chosen = Object.fromEntries(names.map((name) => [name, filters[name]]));
    body.ariaBusy = "true";
    const page = await ask(call, { ...details, ...chosen, offset }, progressBar()).catch(showIn(body));
    body.ariaBusy = "false";
    if (!page) return;
    fill(body, page.rows.length ? draw(page) : el("p.empty", filters.group || filters.search ? "Nothing matches." : none)).scrollTop = 0;
    const turn = (label, to, possible) => button(label, () => possible && turnTo(to), "", { ariaDisabled: String(!possible) });
    fill(pager, page.count > 0 && el("span", { role: "status" }, `${grouped(offset + 1)} to ${grouped(offset + page.rows.length)} of ${grouped(page.count)}`),
      page.count > page.page && [turn("Previous", offset - page.page, offset > 0), turn("Next", offset + page.page, offset + page.page < page.count)]);
  }
  const bar = filterBar(shown, () => turnTo(0));
  turnTo(0);
  return [el("div.heading", el("div", el("h2", title), about && el("p.about", about)), bar), body, pager];
}

/** The whole row answers a click, and its first cell is the button that the keyboard reaches. */
function row(label, note, act, ...cells) {
  const opener = button(label, null, "row-button");
  const onclick = (event) => (event.target === opener || getSelection().isCollapsed) && act(opener);
  return el("tr.choosable", { onclick }, el("th", { scope: "row" }, opener, note && el("small", note)), cells);
}

function tiles(go) {
  const { found, fine, unsettled, warnings, checks } = store.review;
  const tile = (count, label, look, act) => el(`${act ? "button" : "div"}.tile.${look}`, { onclick: act }, el("b", grouped(count)), label);
  const contradictions = checks.reduce((sum, it) => sum + it.count, 0);
  return el("div.tiles",
    tile(found, found === 1 ? "finding" : "findings", found ? "bad" : fine ? "good" : ""),
    tile(fine, "checked and found fine", ""),
    tile(unsettled, "not determined", unsettled ? "doubt" : "", () => go("unsettled")),
    contradictions > 0 && tile(contradictions, "in the facts disagree", "doubt", () => go("checks")),
    warnings.length > 0 && tile(warnings.length, `warning${warnings.length > 1 ? "s" : ""} about files`, "doubt", () => emit("go", "files")));
}

function findings({ name, go, explain }) {
  const own = store.review.findings.find((it) => it.name === name);
  const draw = ({ rows }) => table([name ? "Where" : "Finding", ["Size", "number"], ["Citation", "spare"]], rows.map((it) =>
    row(name ? it.where : sentence(it.title), !name && it.where, (from) => explain(it, from),
      el("td.number", it.size.slice(-1), el("small", it.size.slice(0, -1).join(" · ")), it.share > 0 && sizeBar(it.share)),
      el("td.cite.spare", it.cite))));
  const none = store.review.fine ? "There are none among the results that could be determined." : "These facts settle none of the checks that can give a finding.";
  const about = "The largest first. Consecutive periods are one finding.";
  return [!name && tiles(go), paged({ title: own ? sentence(own.finding) : "Findings", about, call: "findings", details: { name }, names: ["group", "search"], draw, none })];
}

function results({ name, explain }) {
  const own = store.review.determinations.find((it) => it.name === name);
  const look = own.number ? "number" : "";
  const draw = ({ keys, rows }) => table([...(keys.length ? keys : [""]).map((it) => sentence(spaced(it))), ["Result", look], ["Citation", "spare"]], rows.map((it) =>
    row(it.keys[0] ?? "The result", "", (from) => explain(it, from),
      it.keys.slice(1).map((text) => el("td.time", text)),
      el(`td.${look}.${it.look}`, it.value, it.missing.length > 0 && el("small.wrap", `without ${it.missing.join(", ")}`)),
      el("td.cite.spare", it.cite))));
  const names = ["group", "search", "showing", "largest"];
  return paged({ title: sentence(own.label), about: name, call: "results", details: { name }, names, shown: names.slice(0, own.number ? 4 : 3), draw });
}

function totals({ name, go }) {
  const { key } = store.review;
  const drill = (it) => () => {
    if (name) Object.assign(filters, { group: it.group ?? "", search: "", showing: "all", largest: true });
    go(name || !key ? "results" : "totals", it.name);
  };
  const draw = ({ rows }) => table([name ? sentence(spaced(key ?? "")) : "Total", ["Amount", "number"], "", ["Results added", "number"], ["Not determined", "number"]], rows.map((it) =>
    row(name ? (it.group ?? `(no ${spaced(key)})`) : sentence(it.label), !name && `${it.name}${it.charge ? ", a charge" : ""}`, drill(it),
      el(`td.number.${it.amount ? "" : "doubt"}`, it.amount || "unknown"),
      el("td.bar-cell", it.share > 0 && sizeBar(it.share)),
      el("td.number.quiet", grouped(it.counted)),
      el("td.number.doubt", it.unsettled > 0 && grouped(it.unsettled)))));
  const title = name ? `${sentence(spaced(name))}, by ${spaced(key)}` : "Totals";
  const about = "A total leaves out the results that could not be determined, and says how many.";
  return paged({ title, about, call: "totals", details: { name }, names: ["group"], draw, none: "These facts give no totals." });
}

function charts() {
  const body = el("div.scrolls");
  const draw = () => ask("charts", { group: filters.group }, progressBar()).then(({ figures, frame, remarks }) => fill(body,
    figures.length ? el("div.figures-grid", figures.map((it) => figure(it, frame))) : el("p.empty", "There is nothing to draw."),
    remarks.map((it) => el("p.about", it))), showIn(body));
  const bar = filterBar(["group"], draw);
  draw();
  return [el("div.heading", el("h2", "Charts"), bar), body];
}

const plain = (title, ...content) => [el("div.heading", el("h2", title)), el("div.scrolls", { onkeydown: arrows }, content)];

function unsettled({ go }) {
  const { determinations, idle } = store.review;
  const open = (it) => () => {
    Object.assign(filters, { search: "", showing: "unsettled" });
    go("results", it.name);
  };
  const rows = determinations.filter((it) => it.unsettled).sort((a, b) => b.unsettled - a.unsettled).map((it) =>
    row(it.title, sentence(it.label), open(it),
      el("td.number", `${grouped(it.unsettled)} of ${grouped(it.unsettled + it.valued)}`), el("td", it.missing || "a conflict or an error")));
  return plain("Not determined",
    rows.length ? table(["Determination", ["Results", "number"], "Missing"], rows) : el("p.empty", "Nothing was left open."),
    idle.length > 0 && el("p.about", `No facts at all were given for ${idle.join(", ")}. They are not counted.`));
}

const checks = ({ explain }) => plain("Contradictions in the facts", store.review.checks.map((check) => [
  el("h3", check.says || check.name, " ", check.warning && el("span.tag.status", "a warning")),
  table(["Where", "What the files say"], check.first.map((it) =>
    row(it.where, "", (from) => explain({ name: check.name, at: it.keys }, from), el("td", it.sources.map((text) => el("div", text)))))),
  check.count > check.first.length && el("p.about", `These are the first of ${grouped(check.count)}.`),
]));

function basis() {
  const { standing, remarks, assumed } = store.review;
  const rows = assumed.map(([text, label, count]) => el("tr", el("th", text, el("small", sentence(label))), el("td.number", counted(count, "result"))));
  return plain("What the results rest on",
    remarks.map((it) => el("p.notice", it)),
    el("h3", "The rules"), standing.map((it) => el("p", it)),
    rows.length > 0 && [el("h3", "Defaults that stood in for blanks"), table(["Assumed", ["Had a say in", "number"]], rows)]);
}

export const VIEWS = { findings, results, totals, charts, unsettled, checks, basis };
