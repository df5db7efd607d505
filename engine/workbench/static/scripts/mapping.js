// Mapping a file's columns to a table's, with a preview of the rows as they would be read.

import { call, latest } from "./api.js";
import { announce, button, dialog, el, field, fill, select, table } from "./dom.js";
import { showIn } from "./notices.js";

const ZONES = [["", "The market's own"], ["UTC", "UTC"], ["America/Chicago", "Central"], ["-05:00", "Eastern Standard all year"]];

// `columns` has the shape that a mapping file has. A choice is a column's name, with the part of it that a heading gives.
function choiceFor(columns, heading) {
  for (const [name, source] of Object.entries(columns)) {
    const part = ["from", "date", "hour_ending"].find((it) => source[it] === heading);
    if (part) return `${name} ${part}`;
  }
  return "";
}

function choose(columns, heading, choice) {
  const [oldName, oldPart] = choiceFor(columns, heading).split(" ");
  if (oldName) delete columns[oldName][oldPart];
  if (oldName && !["from", "date", "hour_ending", "each_hour_ending"].some((it) => it in columns[oldName])) delete columns[oldName];
  const [name, part] = choice.split(" ");
  if (!name) return;
  const { value, ...others } = columns[name] ?? {};
  columns[name] = { ...others, [part]: heading };
}

function choicesOf(target) {
  const plain = (it) => [`${it.name} from`, `${it.name}${it.key ? " (key)" : ""}${it.type ? ` · ${it.type}` : ""}`];
  const timed = (it) => [[`${it.name} date`, `${it.name}: its date`], [`${it.name} hour_ending`, `${it.name}: hour ending, 1 to 24`]];
  return [["", "Leave it out"], ...target.flatMap((it) => [plain(it), ...(it.timed ? timed(it) : [])])];
}

/** Whether a mapping was saved. */
export async function mapColumns(file, sheet) {
  const where = { path: file.path, part: sheet.part };
  const box = dialog(`Map the columns of ${file.name}${sheet.part ? `, sheet ${sheet.part}` : ""}`, "wide");
  const [form, preview] = [el("div"), el("div", { ariaLive: "polite" })];
  const text = el("textarea.code", { ariaLabel: "The mapping as YAML", rows: 12, spellcheck: false, oninput: () => show(text.value) });
  const save = button("Save the mapping", () => keep().catch(showIn(preview)), "primary");
  // Answers can come out of order, and an earlier choice must never be the one that is previewed and saved.
  const ask = latest();
  let plan;

  async function suggest(chosen) {
    // A column chosen meanwhile would be lost when the suggestion comes.
    for (const control of [save, ...form.querySelectorAll("table select, input")]) control.disabled = true;
    plan = await ask("suggest_mapping", { ...where, table: chosen });
    drawForm();
    text.value = plan.saved;
    show(plan.saved);
  }

  function changed() {
    drawForm();
    show("");
  }

  /** From the YAML if it has been typed in, and otherwise from the form. */
  async function show(typed) {
    save.disabled = true;
    const { table: chosen, columns, files } = plan;
    if (!chosen && !typed) return fill(preview, el("p.quiet", "Choose the table that these rows belong to."));
    const keys = plan.target.filter((it) => it.key && !columns[it.name]).map((it) => it.name);
    const written = typed || (await ask("write_mapping", { ...where, table: chosen, columns, files }));
    if (!typed) text.value = written;
    await ask("preview_mapping", { ...where, text: written }).then((read) => {
      const rows = read.rows.map((cells) => el("tr", cells.map((it) => el("td", it))));
      fill(preview, el("div.scroll", { tabIndex: 0 }, table(read.headings, rows, "sheet")));
      save.disabled = false;
    }, (error) => keys.length && !typed && error.problems
      ? fill(preview, el("p.quiet", `Choose the column that gives ${keys.join(" and ")}.`))
      : showIn(preview)(error));
  }

  async function keep() {
    announce(`Saved the mapping as ${await call("save_mapping", { ...where, text: text.value })}.`);
    box.close("saved");
  }

  function setPart(name, part, value) {
    plan.columns[name] = { ...plan.columns[name], [part]: value };
    if (!value) delete plan.columns[name][part];
    if (!Object.keys(plan.columns[name]).length) delete plan.columns[name];
    changed();
  }

  function keyFields(key) {
    const source = plan.columns[key.name];
    if (!source || "value" in source) {
      const onchange = (event) => setPart(key.name, "value", event.target.value.trim());
      return field(`No column gives ${key.name}. For every row it is`, el("input", { value: source?.value ?? "", key: key.name, onchange }));
    }
    const part = (label, name, choices) => field(label, select(label, choices, source[name] ?? "", (it) => setPart(key.name, name, it)));
    return key.timed && [
      source.from && part(`A time is when the ${key.name}`, "ending", [["", "begins"], ["yes", "ends"]]),
      part("Time zone", "zone", ZONES),
    ];
  }

  function drawForm() {
    const rows = plan.headings.map(([heading, samples]) =>
      el("tr", el("th", heading), el("td.quiet.samples", samples.join(" · ")), el("td",
        select(`What ${heading} is`, choicesOf(plan.target), choiceFor(plan.columns, heading), (choice) => {
          choose(plan.columns, heading, choice);
          changed();
        }))));
    const onchange = (event) => {
      plan.files = event.target.value.trim();
      changed();
    };
    fill(form,
      el("div.form",
        field("Its rows belong to", select("Table", plan.tables, plan.table, suggest)),
        field("For files named (* stands for anything)", el("input", { value: plan.files, key: "files", onchange }))),
      table(["The file's column", "First values", "Read it as"], rows),
      el("div.form", plan.target.filter((it) => it.key).map(keyFields)));
  }

  await suggest("");
  const yaml = el("details.remarks", el("summary", "As YAML, where you can also give units, curves and filters"), text);
  fill(box.body, form, el("h3", "Preview: the first rows, as they will be read"), preview, yaml);
  fill(box.actions, button("Cancel", () => box.close()), save);
  return (await box.show()) === "saved";
}
