// The Rules tab: the files on the left, one of them or a grid in the middle, and the consequences on the right.

import { call, current } from "./api.js";
import { assess, consequences } from "./consequences.js";
import { announce, arrows, button, byId, confirmed, el, field, fill, matches, searchBox, spaced } from "./dom.js";
import { changeRules, ensureOverlay, flush, typed } from "./edits.js";
import { gridView } from "./grids.js";
import { discard, reviewAndSave } from "./saving.js";
import { emit, on, readState, started, store } from "./store.js";

const GRIDS = { parameters: "Parameters", lookups: "Lookups" };
const [list, middle, host, heading, keys] = ["div.scrolls", "div.middle", "div.editor", "div.heading", "p.keys"].map((it) => el(it));
const save = button("Save…", reviewAndSave, "primary");
const askForFiles = current("rule_files");
let [files, query, problems] = [[], "", []];
let shown = sessionStorage.getItem("rules") ?? "parameters";
let file = null;
let editing = null;

async function askAt(name, position) {
  await flush().catch(() => {}); // The list of errors says why an edit was refused.
  return call(name, { name: file.name, ...position });
}

const language = {
  change: (text) => typed(file, text),
  hover: (position) => askAt("hover", position),
  complete: (position) => askAt("complete", position),
  async describe(position) {
    const hint = await askAt("hover", position);
    announce(hint ? `${hint.name}, ${hint.kind}: ${hint.detail}. ${hint.documentation}` : "There is no name here.");
  },
  async define(position) {
    const place = await askAt("definition", position);
    if (place) await show(place.name, place);
    else announce("There is no name here that the rules define.");
  },
};

const editor = () => (editing ??= import(store.state.editor ? "./editor.js" : "./plain_editor.js").then((module) => {
  fill(keys, module.KEYS);
  return module.createEditor(host, language);
}, async (error) => {
  editing = null;
  await call("state"); // If the server has gone, this says so in place of the browser's own error.
  throw error;
}));

const markProblems = async () => file && (await editor()).mark(problems.filter((it) => it.name === file.name));

/** The editor keeps its cursor and its history unless the text has changed under it. */
async function read(name) {
  const before = file?.text; // What is typed during the flush is not in it, and so not in the text that comes back.
  await flush();
  const [fresh, view] = await Promise.all([call("read", { name }), editor()]);
  const typedMeanwhile = file?.name === name && file.text !== before;
  if (name !== shown || typedMeanwhile) return;
  if (file?.name !== name || file.text !== fresh.text) view.show(`The text of ${name}`, fresh.text);
  file = fresh;
  await markProblems();
}

async function show(name, position) {
  sessionStorage.setItem("rules", (shown = name));
  drawList();
  if (name in GRIDS) {
    await flush();
    const content = await gridView(name);
    return name === shown && fill(middle, content);
  }
  await read(name);
  if (name !== shown) return;
  drawHeading();
  if (!middle.contains(host)) fill(middle, heading, host, keys);
  if (position) (await editor()).goTo(position);
}

function drawHeading() {
  const listed = files.find((it) => it.name === shown);
  fill(heading, listed && [
    el("h2", el("code", listed.shown), " ", el("span.tag", listed.own ? "yours" : "shipped")),
    listed.unsaved && button("Discard edits", () => discard(listed.name)),
  ]);
}

function drawList() {
  const item = (name, label, ...more) =>
    el("button.item", { key: name, ariaCurrent: String(name === shown), onclick: () => show(name) }, el("span", label), more);
  const fileItem = (it) => item(it.name, it.shown.split("/").pop().replace(/\.ya?ml$/, ""), it.unsaved && el("span.dot", { role: "img", ariaLabel: "unsaved" }));
  const matching = files.filter((it) => matches(query, it.shown));
  const mine = matching.filter((it) => it.own || it.unsaved);
  const folders = Map.groupBy(matching.filter((it) => !mine.includes(it)), (it) => it.shown.split("/").slice(0, -1).join("/"));
  const unfolded = new Set([...list.querySelectorAll("details[open]")].map((it) => it.dataset.key));
  const folder = ([name, held]) =>
    el("details", { key: `/${name}`, open: Boolean(query) || (!list.dataset.filtered && unfolded.has(`/${name}`)) || held.some((it) => it.name === shown) },
      el("summary", spaced(name) || "top folder"), held.map(fileItem));
  const many = mine.length > 30;
  fill(list,
    Object.entries(GRIDS).map(([name, label]) => item(name, label)),
    el("h3", "Your files"),
    many ? [...Map.groupBy(mine, (it) => it.shown.split("/").slice(0, -1).join("/"))].map(folder) : mine.map(fileItem),
    button("New file…", create, "item.link"),
    folders.size > 0 && [el("h3", "Shipped rules"), [...folders].map(folder)]);
  list.dataset.filtered = query;
}

async function create() {
  const name = el("input", { value: "new_rules.yaml", autofocus: true });
  const content = [field("Its name", name), el("p.about", "A file of cases ends in .cases.yaml.")];
  if (!(await confirmed("A new file", content, "Make it")) || !(await ensureOverlay())) return;
  await changeRules("create", { name: name.value.trim() });
  await listFiles();
  await show(name.value.trim(), { line: 2 });
}

async function listFiles() {
  files = await askForFiles();
  drawList();
  drawHeading();
}

async function refresh() {
  await listFiles();
  await show(files.some((it) => it.name === shown) || shown in GRIDS ? shown : "parameters");
}

const search = searchBox("Find a file", "", (text) => {
  query = text;
  drawList();
});
byId("rules").append(
  el("nav.side", { ariaLabel: "Rule files", onkeydown: arrows }, search, list),
  middle,
  el("aside.effects", { ariaLabel: "What the edits do" }, el("div.heading", el("h2", "What your edits do"), save), consequences));

const visible = () => !byId("rules").hidden;
let assessed = false;

/** Running the cases takes a while, so it waits until someone is looking. */
function reassess() {
  assessed = visible();
  if (assessed) assess();
}
on("shown rules", () => {
  refresh();
  if (!assessed) reassess();
});
on("loaded", () => {
  if (visible()) (middle.contains(document.activeElement) ? listFiles : refresh)();
  reassess();
});
on("edited", () => {
  readState();
  listFiles();
  reassess();
});
// A grid is not drawn again under the keyboard: it has its own edit already.
on("rewritten", () => visible() && !(shown in GRIDS && middle.contains(document.activeElement)) && refresh());
on("diagnosed", (found) => {
  problems = found;
  markProblems();
});
on("state", () => {
  save.disabled = !store.state.rules.unsaved;
  document.body.dataset.overlay = store.state.rules.folder ?? "";
});
on("open rule", (place) => {
  shown = place.name;
  if (!visible()) emit("go", "rules");
  listFiles().then(() => show(place.name, place));
});
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  started.then(() => document.querySelector("dialog") || reviewAndSave());
});
