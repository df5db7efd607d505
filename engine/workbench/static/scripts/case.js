// Turning a result into a case. The engine's answer is only a proposal, until the user confirms it.

import { call } from "./api.js";
import { announce, button, dialog, el, field, fill } from "./dom.js";
import { changeRules, ensureOverlay } from "./edits.js";
import { progressBar, showIn } from "./notices.js";
import { store } from "./store.js";

export async function makeCase(subject) {
  const proposed = await call("propose_case", subject, progressBar());
  const box = dialog("Make it a case", "wide");
  const [title, expected] = [proposed.title, proposed.value].map((value) => el("input", { value, required: true }));
  const checked = el("input", { type: "checkbox", autofocus: true, onchange: () => (add.disabled = !checked.checked) });
  const objection = el("div");
  // The proposed title states the engine's answer, so it follows another value unless the user has reworded it.
  let offered = proposed.title;
  expected.oninput = () => {
    const own = `${Object.values(subject.at).join(" · ")}: ${subject.name} is ${expected.value}`;
    if (title.value === offered) title.value = offered = expected.value === proposed.value ? proposed.title : own;
  };
  const withoutEdits = subject.side === "saved" && store.state.rules.unsaved > 0;
  const add = button("Add the case", () => keep().catch(showIn(objection)), "primary", { disabled: true });

  async function keep() {
    if (!(await ensureOverlay())) return;
    const details = { text: proposed.text, name: subject.name, title: title.value, expected: expected.value };
    const file = await changeRules("add_case", details);
    box.close();
    announce(`Added the case to ${file}. Save it under Rules.`);
  }

  fill(box.body,
    el("p", "A case keeps the few facts that this result needs, and fails if the rules ever give another answer."),
    el("pre.code", { tabIndex: 0 }, proposed.text),
    el("div.form", el("div.grow", field("Title", title)), field(`Expected ${subject.name}`, expected)),
    el("p.about", "This value is the engine's own. If the tariff says otherwise, change it: the case will fail until the rules agree."),
    withoutEdits && el("p.notice", "It comes from the saved rules. Your unsaved edits may give another."),
    el("label.tick", checked, "I have checked the expected value against the tariff"),
    objection);
  fill(box.actions, button("Cancel", () => box.close()), add);
  box.show();
}
