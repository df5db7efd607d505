// The Review tab: what to look at on the left, a list in the middle, and the chosen result's explanation on the right.

import { arrows, button, byId, counted, el, fill, grouped, matches, searchBox, sentence } from "./dom.js";
import { explanation } from "./explanation.js";
import { VIEWS } from "./lists.js";
import { problemList } from "./notices.js";
import { emit, load, on, store } from "./store.js";

const [menu, content, why] = [el("div.scrolls"), el("div.content"), el("aside.why", { ariaLabel: "Explanation", hidden: true })];
const side = el("nav.side", { ariaLabel: "What to review", onkeydown: arrows });
const unsaved = el("p.notice.unsaved", { hidden: true }, "These results use the saved rules, without your unsaved edits.");
let place = { view: "findings", name: "" };
let query = "";
let opener = null;

function closeWhy() {
  why.hidden = true;
  opener?.closest("tr").classList.remove("chosen");
  if (why.contains(document.activeElement) || document.activeElement === document.body) opener?.focus();
  fill(why);
}

/** `from` is the button of the row, which gets the keyboard back. */
function openWhy({ name, at }, from) {
  opener?.closest("tr").classList.remove("chosen");
  (opener = from).closest("tr").classList.add("chosen");
  const title = el("h2", { tabIndex: -1 }, "Why");
  why.hidden = false;
  fill(why, el("div.heading", title, button("Close", closeWhy, "", { title: "Escape" })), el("div.scrolls", explanation({ side: "saved", name, at })));
  title.focus();
}

function go(view, name = "") {
  place = { view, name };
  closeWhy();
  drawMenu();
  fill(content, VIEWS[view]({ name, go, explain: openWhy }));
}

function drawMenu() {
  const { found, findings, determinations, checks } = store.review;
  const item = (view, name, label, count, look = "") =>
    el("button.item", { key: `${view} ${name}`, ariaCurrent: String(place.view === view && place.name === name), onclick: () => go(view, name) },
      el("span", label), count > 0 && el(`span.count.${look}`, grouped(count)));
  const contradictions = checks.reduce((sum, it) => sum + it.count, 0);
  const results = determinations.filter((it) => matches(query, it.name, it.label));
  fill(menu,
    item("findings", "", "All findings", found, "bad"),
    findings.map((it) => el("div.inner", item("findings", it.name, sentence(it.finding), it.episodes))),
    contradictions > 0 && item("checks", "", "Contradictions in the facts", contradictions, "doubt"),
    item("totals", "", "Totals"),
    item("charts", "", "Charts"),
    item("unsettled", "", "Not determined", store.review.unsettled, "doubt"),
    item("basis", "", "What it rests on"),
    el("h3", "Every result"),
    search,
    results.map((it) => item("results", it.name, it.title)));
}

const search = searchBox("Find a determination", "", (text) => {
  query = text;
  drawMenu();
});

function draw(waiting) {
  const { review, problems, cancelled, state } = store;
  side.hidden = !review;
  if (review) {
    const stillThere = !place.name || review.determinations.some((it) => it.name === place.name);
    return stillThere ? go(place.view, place.name) : go("findings");
  }
  closeWhy();
  const toFiles = button("Go to the files", () => emit("go", "files"), "primary");
  if (problems) fill(content, el("div.page", el("h2", `Nothing was worked out, because of ${counted(problems.length, "problem")}`), problemList(problems.slice(0, 5)), toFiles));
  else if (cancelled) fill(content, el("p.empty", "Reading was cancelled. ", button("Read the files", load, "primary")));
  else fill(content, el("p.empty", state.files && waiting ? "Reading the facts…" : ["There are no facts to review yet. ", toFiles]));
}

side.append(menu);
byId("review").append(side, el("div.middle", unsaved, content), why);
on("state", () => (unsaved.hidden = !store.state.rules.unsaved));
byId("review").addEventListener("keydown", (event) => event.key === "Escape" && !why.hidden && closeWhy());
for (const name of ["outdated", "loading"]) on(name, () => draw(true));
on("loaded", () => draw(false));
