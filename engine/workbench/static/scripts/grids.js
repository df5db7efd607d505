// Parameters and lookups as grids. The server changes just the cell, so the file's comments and layout stay.

import { call } from "./api.js";
import { button, confirmed, el, field, fill, matches, searchBox, sentence, spaced, table } from "./dom.js";
import { changeRules, ensureOverlay } from "./edits.js";
import { emit } from "./store.js";

const PAUSE_MILLISECONDS = 200;

function cellInput(file, cell, label) {
  if (!cell) return el("td");
  const objection = el("small.bad", { role: "alert" });
  let [sent, timer] = [cell.text, null];

  async function commit(finished) {
    clearTimeout(timer);
    const text = input.value;
    if (text !== sent && (finished || text.trim())) {
      sent = text;
      if (!(await ensureOverlay())) return void (input.value = sent = cell.text);
      try {
        cell.text = await changeRules("set_cell", { name: file, at: cell.at, text });
        fill(objection);
      } catch (error) {
        if (!error.problems) throw error;
        fill(objection, `${sentence(error.message)}. ${error.problems[0].hint}`);
      }
      input.ariaInvalid = String(objection.hasChildNodes());
      input.classList.toggle("edited", cell.text !== cell.saved);
    }
    if (finished && input.value === text && !objection.hasChildNodes()) input.value = sent = cell.text;
  }

  // The offer of an overlay would break in on a half-typed number, so until there is one the cell waits for Enter.
  function oninput() {
    clearTimeout(timer);
    if (document.body.dataset.overlay) timer = setTimeout(() => commit(false), PAUSE_MILLISECONDS);
  }
  const input = el(`input.${cell.text === cell.saved ? "" : "edited"}`, {
    value: cell.text, ariaLabel: label, key: label, spellcheck: false, size: Math.max(4, Math.min(cell.text.length, 30)),
    oninput, onchange: () => commit(true),
  });
  return el("td.cell", input, objection);
}

/** Up and down move within a column, as in a spreadsheet. */
function moveInColumn(event) {
  const step = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[event.key];
  const cell = event.target.closest("td.cell");
  if (!step || !cell) return;
  event.preventDefault();
  let row = cell.parentElement[step];
  while (row && !row.cells[cell.cellIndex]?.querySelector("input")) row = row[step];
  row?.cells[cell.cellIndex].querySelector("input").select();
}

const nameButton = (file, row) => button(row.name, () => emit("open rule", { name: file, line: row.line }), "link.code", { tabIndex: -1 });

function parameterTable(grids, query) {
  const shown = grids.map((grid) => ({ ...grid, rows: grid.rows.filter((it) => matches(query, it.name, it.label, grid.title)) }));
  const dated = shown.some((grid) => grid.rows.some((row) => row.cells[1] || row.cells[2]));
  const columns = dated ? [0, 1, 2, 3] : [0, 3];
  const rows = shown.filter((grid) => grid.rows.length).map((grid) => [
    el("tr.group", el("th", { colSpan: columns.length + 1 }, grid.title)),
    grid.rows.map((row) => el("tr",
      el("th", nameButton(grid.file, row), el("small", sentence(row.label))),
      columns.map((at) => cellInput(grid.file, row.cells[at], [row.name, grid.columns[at], row.cells[1]?.text].join(" ").trim())))),
  ]);
  const headings = ["Parameter", ...columns.map((at) => ["Value", "From", "Until", "Citation"][at])];
  return rows.length ? table(headings, rows, "grid.parameter-grid") : el("p.empty", "No parameter matches.");
}

function lookupTable(grid, redraw) {
  const change = async (action, details) => {
    if (await ensureOverlay()) await changeRules(action, { name: grid.file, lookup: grid.name, ...details }).then(redraw);
  };
  const copy = async (row) => {
    const name = el("input", { value: `${row.name}_2`, autofocus: true });
    if (await confirmed(`Add a row like ${row.name}`, field("Its name", name), "Add the row")) await change("copy_row", { row: row.name, new: name.value });
  };
  const rows = grid.rows.map((row) => el("tr",
    el("th", nameButton(grid.file, row)),
    row.cells.map((cell, at) => cellInput(grid.file, cell, `${row.name} ${grid.columns[at]}`)),
    el("td.end",
      button("Copy", () => copy(row), "link", { ariaLabel: `Copy the row ${row.name}` }), " ",
      button("Remove", () => change("remove_row", { row: row.name }), "link", { ariaLabel: `Remove the row ${row.name}` }))));
  const headings = grid.columns.map((name) => [`${grid.inputs.includes(name) ? "If " : ""}${spaced(name)}`, grid.inputs.includes(name) ? "input" : ""]);
  return el("section",
    el("h3", el("code", grid.name), " ", grid.title), el("p.about", grid.says),
    el("div.scroll", table(["Row", ...headings, ""], rows, "grid")));
}

const queries = { parameters: "", lookups: "" };

export async function gridView(kind) {
  const body = el("div.scrolls", { onkeydown: moveInColumn });
  let grids;
  const draw = () => fill(body, kind === "parameters"
    ? parameterTable(grids, queries[kind])
    : grids.filter((it) => matches(queries[kind], it.name, it.title, it.columns)).map((it) => lookupTable(it, reread)));
  const reread = async () => {
    grids = await call("grids", { kind });
    draw();
  };
  await reread();
  const search = searchBox(`Find ${kind}`, queries[kind], (query) => {
    queries[kind] = query;
    draw();
  });
  return [el("div.heading", el("h2", sentence(kind)), search), body];
}
