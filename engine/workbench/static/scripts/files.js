// The Files tab: bringing files, what each became, what is wrong with them and what is missing.

import { Refusal, call, latest, send } from "./api.js";
import { announce, button, byId, confirmed, counted, el, field, fill, grouped, select, sentence, spaced, table } from "./dom.js";
import { mapColumns } from "./mapping.js";
import { problemList, progressBar, showIn } from "./notices.js";
import { emit, load, on, started, store } from "./store.js";

const [top, refused, listing, outcome, options] = Array.from({ length: 5 }, () => el("div"));
const askForFiles = latest();
const MOST_CELLS_SHOWN = 12;
let optionsOpen = false;

const change = async (name, details) => {
  await call(name, details);
  await load();
};

async function bring(file) {
  const { most_upload: most, most_upload_words: words } = store.state;
  if (file.size > most) {
    const hint = "Name it when you start: tariff open FILE. That has no limit.";
    throw new Refusal([{ message: `the file is over the limit of ${words}`, place: file.name, hint }]);
  }
  const upload = async (replace) => {
    const [watch, stopper] = [progressBar(), new AbortController()];
    watch({ doing: `Copying ${file.name}`, cancel: () => stopper.abort() });
    await send(`upload?${new URLSearchParams({ name: file.name, replace })}`, file, stopper.signal).finally(() => watch(null));
  };
  await upload("no").catch(async (error) => {
    if (error.kind !== "exists") throw error;
    const question = el("p", `You have brought a different ${file.name} before.`);
    if (await confirmed("Replace the earlier file?", question, "Replace it", "Keep the earlier one")) await upload("yes");
  });
}

async function bringAll(files) {
  const problems = [];
  const wasDemo = store.state.demo;
  for (const file of files) await bring(file).catch((error) => problems.push(...(error.problems ?? [])));
  fill(refused, problems.length > 0 && el("div", { role: "alert" }, problemList(problems)));
  await load();
  if (wasDemo && !store.state.demo) announce("The demo's facts were put away, so as not to mix with yours.");
}

async function useDemo() {
  await call("use_demo", { used: true });
  emit("go", "review");
  await load();
}

function drawTop() {
  const { files, demo, folder, most_upload_words: most } = store.state;
  const picker = el("input", { type: "file", multiple: true, hidden: true, onchange: () => bringAll([...picker.files]) });
  fill(top, el(`div.drop.${files ? "" : "empty"}`,
    el("div",
      el("h2", "Drop CSV files and workbooks here"),
      el("p.about", `Data Miner exports are read as they come. Up to ${most} each. They stay on this computer, in ${folder}.`)),
    el("div.actions",
      button("Choose files", () => picker.click(), files ? "" : "primary"),
      !files && button("Try the demo", useDemo),
      demo && button("Put the demo away", () => change("use_demo", { used: false }))),
    picker));
}

function sheetCells(file, sheet) {
  const through = sheet.mapping && el("small", `through ${sheet.mapping}`);
  const became = sheet.table ? [el("code", sheet.table), through] : el("span.tag.status", "not recognised");
  const ignored = sheet.ignored.length > 0 && el(sheet.mappable ? "small.doubt" : "small", `Not read: ${sheet.ignored.join(", ")}`);
  const map = () => mapColumns(file, sheet).then((saved) => saved && load());
  const label = `Map the columns of ${file.name} ${sheet.part}`.trim();
  return [
    el("td", became),
    el("td", el("span.quiet", sheet.table ? sheet.columns.join(", ") : sheet.problem), ignored),
    el("td.end", sheet.mappable && button("Map columns", map, sheet.table ? "" : "primary", { ariaLabel: label, key: label })),
  ];
}

function fileRows(file) {
  const onchange = (event) => change("use_files", { paths: [file.path], used: event.target.checked });
  const tick = el("input", { type: "checkbox", checked: file.used, disabled: file.barred, key: file.path, onchange });
  const name = el("label", { title: file.path }, tick, el("span", file.name));
  if (!file.sheets.length) return el("tr", el("th", name), el(`td.${file.used || file.barred ? "bad" : "quiet"}`, { colSpan: 3 }, sentence(file.remark)));
  return file.sheets.map((sheet, at) =>
    el("tr", el("th", !at && name, sheet.part && el("small.part", `sheet ${sheet.part}`)), sheetCells(file, sheet)));
}

async function drawListing() {
  const { files, mappings } = await askForFiles("files");
  const idle = files.filter((it) => !it.used && !it.barred).map((it) => it.path);
  fill(listing, files.length > 0 && [
    el("div.heading", el("h2", "Files"), idle.length > 1 && button("Use them all", () => change("use_files", { paths: idle, used: true }))),
    table(["File", "Table", "Columns read", ["Mapping", "end"]], files.map(fileRows), "files"),
    mappings.length > 0 && el("p.about", `Your column mappings: ${mappings.join(", ")}`),
  ]);
}

/** The rows around a fault, with its cell marked. */
function cellView(problem) {
  const node = el("div.scroll", { tabIndex: 0, role: "group", ariaLabel: "The rows around the problem" });
  call("locate", problem.cell).then((found) => {
    if (!found) return node.remove();
    const rows = found.rows.map(([line, cells]) =>
      el(`tr.${line === found.line ? "pointed" : ""}`, el("th.number", String(line)), cells.map((text, at) =>
        el("td", line === found.line && found.marked.includes(at) ? el("mark", text || "(blank)") : text))));
    fill(node, table(["", ...found.headings], rows, "sheet"));
    const mark = node.querySelector("mark");
    if (mark) node.scrollLeft = mark.offsetLeft - node.clientWidth / 2;
  });
  return node;
}

function missingTable({ missing }) {
  const rows = missing.map((it) =>
    el("tr", el("th", el("code", it.name)), el("td", sentence(it.label), it.remark && el("small.doubt", it.remark)), el("td", el("code", it.table)), el("td.number", grouped(it.results))));
  return [
    el("h2", "What is missing"),
    el("p.about", "A missing fact makes a result unknown, never zero. Bring a file for its table, with a column of this name."),
    table(["Fact", "What it is", "Table", ["Results that wait for it", "number"]], rows),
  ];
}

function drawOutcome() {
  const { review, problems, cancelled } = store;
  const remarks = (title, texts, open) =>
    texts.length > 0 && el("details.remarks", { open }, el("summary", counted(texts.length, title)), el("ul", texts.map((it) => el("li", it))));
  fill(outcome,
    problems && el("div", { role: "alert" },
      el("h2", "Nothing was worked out, because of these problems"),
      el("p.about", "Mend the file and bring it again, or untick it to go on without it."),
      problemList(problems, (it) => it.cell && problems.indexOf(it) < MOST_CELLS_SHOWN && cellView(it))),
    cancelled && el("p.notice", "Reading was cancelled. ", button("Read the files", load)),
    review && [
      el("div.summary",
        el("span", review.tables.map(([name, rows]) => `${spaced(name)}: ${counted(rows, "row")}`).join(" · ")),
        button(`Review ${counted(review.found, "finding")}`, () => emit("go", "review"), "primary")),
      remarks("warning", review.warnings, true),
      remarks("note", review.notes, false),
      review.missing.length > 0 && missingTable(review),
    ]);
}

function drawOptions() {
  const { reading, files } = store.state;
  const set = (name) => (value) => change("set_reading", { ...reading, [name]: value }).catch(showIn(refused));
  const choice = (label, name, choices) => field(label, select(label, choices, reading[name], set(name)));
  fill(options, files > 0 && el("details.remarks", { open: optionsOpen, ontoggle: (event) => (optionsOpen = event.target.open) },
    el("summary", "How the files are read"),
    el("div.form",
      choice("Date order", "date_order", [["", "As each column shows"], ["month-first", "Month first"], ["day-first", "Day first"]]),
      choice("Decimal mark", "decimal_mark", [["", "As each file shows"], ["point", "Point: 1,250.5"], ["comma", "Comma: 1.250,5"]]),
      choice("An hour that the clocks repeat", "repeats", [["", "Needs its offset"], ["in-order", "Comes in order"]]),
      field("Encoding, if not Unicode", el("input", {
        value: reading.encoding, placeholder: "windows-1252", key: "encoding", onchange: (event) => set("encoding")(event.target.value.trim()),
      })))));
}

/** What a first workbook should look like. It is asked for when it is opened, since the rules must be compiled. */
function tableGuide() {
  const list = el("div");
  const entry = ({ name, label, columns }) => el("details.remarks",
    el("summary", el("code", name), label && ` ${sentence(label)}`),
    table(["Heading", "What it is", "Unit or type"], columns.map(([heading, words, type]) =>
      el("tr", el("th", el("code", heading)), el("td", sentence(words)), el("td", type)))));
  const ontoggle = ({ target }) => target.open &&
    call("table_guide", {}, progressBar()).then((tables) => fill(list, tables.map(entry)), showIn(list));
  return el("details.remarks.guide", { ontoggle },
    el("summary", "What your own files can hold"),
    el("p.about", "Name a file or a sheet for its table, and head it with the keys and the facts that you have. Other headings can be mapped."),
    list);
}

byId("files").append(el("div.page", top, refused, listing, options, outcome, tableGuide()));
on("loading", () => {
  drawTop();
  drawOptions();
  drawOutcome();
  drawListing().catch(showIn(listing));
});
on("loaded", drawOutcome);

// A file may be dropped anywhere. Left to the browser, it would take the place of the page.
const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
addEventListener("drop", async (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  const files = [...event.dataTransfer.files]; // The browser empties the list when the event is over.
  await started;
  emit("go", "files");
  bringAll(files);
}, true);
