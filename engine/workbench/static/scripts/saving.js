// The difference that is shown before a save.

import { call } from "./api.js";
import { announce, button, confirmed, counted, dialog, el, fill } from "./dom.js";
import { changeRules, flush, forget } from "./edits.js";
import { showIn } from "./notices.js";
import { emit, load } from "./store.js";

function diffLine(line) {
  const hunk = line.match(/^@@ -\d+(?:,\d+)? \+(\d+)/);
  return hunk ? el("span.hunk", `Line ${hunk[1]}`) : el({ "+": "ins", "-": "del" }[line[0]] ?? "span", line);
}

export async function discard(name) {
  if (!(await confirmed("Discard your edits?", el("p", `${name} will be as it was last saved.`), "Discard them"))) return;
  forget(name);
  await changeRules("discard", { name });
}

let reviewing = null;

/** The dialog takes a moment to come, and asking again meanwhile does not open a second. */
export const reviewAndSave = () => (reviewing ??= showChanges().finally(() => (reviewing = null)));

async function showChanges() {
  await flush();
  const box = dialog("Save these changes?", "wide");
  const objection = el("div");

  async function draw() {
    const changes = await call("changes");
    const conflict = changes.some((it) => it.conflict);
    const overwrite = el("input", { type: "checkbox", onchange: () => (save.disabled = !overwrite.checked) });
    const save = button("Save", keep, "primary", { disabled: conflict || !changes.length, autofocus: true });

    async function keep() {
      try {
        const seals = Object.fromEntries(changes.map((it) => [it.name, it.seal]));
        await call("save", { seals, overwrite: overwrite.checked });
      } catch (error) {
        showIn(objection)(error);
        return draw();
      }
      box.close();
      announce(`Saved ${counted(changes.length, "file")}.`);
      emit("rewritten");
      emit("edited");
      await load();
    }

    fill(box.body, objection, changes.length === 0 && el("p.empty", "There is nothing to save."), changes.map((it) => el("section",
      el("div.heading", el("h3", el("code", it.path)), button("Discard", () => discard(it.name).then(draw), "", { key: it.name })),
      it.remark && el("p.about", it.remark),
      it.conflict && el("p.notice", { role: "alert" },
        "This file has changed on disk since you began to edit it. The lines marked − include those changes, which saving would undo."),
      el("pre.diff", { tabIndex: 0 }, it.lines.map(diffLine)))));
    fill(box.actions,
      conflict && el("label.tick", overwrite, "Overwrite the changes on disk"), button("Cancel", () => box.close()), save);
  }

  await draw();
  await box.show();
}
