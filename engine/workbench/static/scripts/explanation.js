// One result: why it is what it is, and what it would be if a fact were different.

import { call, latest } from "./api.js";
import { makeCase } from "./case.js";
import { button, dialog, el, fill, select, sentence, table } from "./dom.js";
import { progressBar, showIn } from "./notices.js";
import { emit, store } from "./store.js";

const DEPTH_OPENED = 2;
const MARKS = { holds: ["✓", "holds"], fails: ["✗", "does not hold"], open: ["?", "cannot be decided"] };

/** The markup is that of the report's trees, whose style sheet it uses. `said` holds the readings shown so far. */
function stepItem(step, depth, said, leave) {
  const [sign, meaning] = MARKS[step.mark] ?? [];
  const toRule = () => {
    leave();
    emit("open rule", step.place);
  };
  const line = [
    el("span.text", sign && el(`span.mark.${step.mark}`, { role: "img", ariaLabel: meaning }, sign), step.text),
    step.origin && el(step.origin === "assumed" ? "span.tag.status" : "span.cite", step.origin),
    step.cite && (step.place ? button(step.cite, toRule, "link.cite", { title: "Open it in the rules" }) : el("span.cite", step.cite)),
  ];
  if (!step.children.length && !step.says && !step.readings.length) return el(`li.${step.kind}`, el("div.step", line));

  const level = depth + (step.kind === "determination");
  const details = el("details", el("summary.step", line));
  const unfold = () => {
    if (details.children.length > 1) return;
    const unsaid = step.readings.filter((it) => !said.has(it) && said.add(it));
    if (step.says) details.append(el("p.says", step.says));
    details.append(
      ...unsaid.map((it) => el("p.reading", el("b", "Reading"), " ", it)),
      el("ul", step.children.map((child) => stepItem(child, level, said, leave))));
  };
  const passedOver = step.kind === "row" || (step.kind === "rule" && !["open", "holds"].includes(step.mark));
  details.open = level <= DEPTH_OPENED && !passedOver;
  if (details.open) unfold();
  else details.addEventListener("toggle", unfold);
  return el(`li.${step.kind}`, details);
}

/** The pane is too narrow for a column of citations, so each stands under the first line that has it. */
function statement({ columns, rows }) {
  const looks = ["", "time", "number", "number", "number"];
  const used = [...looks.keys()].filter((at) => at === 0 || rows.some(([, , texts]) => texts[at]));
  const cited = new Set([""]);
  const lines = rows.map(([depth, kind, texts]) => {
    const cite = !cited.has(texts.at(-1)) && cited.add(texts.at(-1)) && el("small", texts.at(-1));
    const cells = used.map((at) => el(`td.${looks[at]}`, texts[at], at === 0 && cite));
    cells[0].style.paddingLeft = `${0.6 * depth}rem`;
    return el(`tr.is-${kind}`, { title: texts.at(-1) }, cells);
  });
  return el("div.scroll", { tabIndex: 0 }, table(used.map((at) => [columns[at], looks[at]]), lines, "statement"));
}

const passageList = (passages) => passages.length > 0 && el("aside.passages", { ariaLabel: "The source text" },
  el("h3", "The source text"),
  passages.map((it, at) => el("details", { open: at === 0 },
    el("summary", it.cite, el("small", it.where), it.caveat && el("small.doubt", sentence(it.caveat))),
    el("blockquote", it.runs.map(({ text, mark }) => el({ inserted: "ins", struck: "del" }[mark] ?? "span", text))))));

/** `subject` is {side, name, at}. `leave` is called before going to another tab. */
export function explanation(subject, leave = () => {}) {
  const [tools, trial, tree] = [el("div"), el("div", { ariaLive: "polite" }), el("div", el("p.quiet", "Working it out…"))];
  const ask = latest();
  const begunAsSaved = subject.side === "saved";
  let settings = {};
  let chosen = "";
  const asked = (given = settings) => ({ ...subject, settings: Object.entries(given).map(([name, value]) => `${name}=${value}`) });

  async function show(tried) {
    const answer = await ask("explain", asked(tried), progressBar());
    settings = tried;
    drawTools(answer);
    fill(trial, answer.what_if && el("div.trial",
      el("div.heading", el("b", "What if. Your files are not changed."), button("Back to the facts", () => show({}))),
      el("pre", answer.what_if)));
    fill(tree,
      answer.statement && statement(answer.statement),
      el("div.beside",
        el("ul.tree", stepItem(answer.tree, answer.statement ? DEPTH_OPENED : 0, new Set(), leave)), passageList(answer.passages)),
      answer.notes.map((it) => el("p.about", it)),
      answer.command && el("details.remarks", el("summary", "The same in a terminal"), el("code", answer.command)));
  }

  function drawTools({ facts, reversible }) {
    const now = Object.fromEntries(facts);
    if (!(chosen in now)) chosen = facts[0]?.[0] ?? "";
    const value = el("input", { ariaLabel: "Its new value", key: "value", value: now[chosen] ?? "" });
    const pick = (name) => {
      chosen = name;
      value.value = now[name];
    };
    const onsubmit = (event) => {
      event.preventDefault();
      show({ ...settings, [chosen]: value.value }).catch(showIn(trial));
    };
    const flip = () => call("flip", asked(), progressBar()).then((text) => {
      trial.querySelector(".flips")?.remove();
      trial.append(el("div.trial.flips", el("pre", text)));
    }, showIn(trial));
    const turn = (side) => () => {
      subject = { ...subject, side };
      drawTools({ facts, reversible });
      fill(tree);
      show(settings).catch(showIn(tree));
    };
    const sides = begunAsSaved && store.state.rules.unsaved > 0 && el("p.notice", subject.side === "saved"
      ? ["This is under the saved rules. ", button("Show it with your edits", turn("edited"), "", { key: "side" })]
      : ["This is with your unsaved edits. ", button("Show it as saved", turn("saved"), "", { key: "side" })]);
    fill(tools, sides, el("div.tools",
      facts.length > 0 && el("form.what-if", { onsubmit },
        "What if", select("The fact to change", facts.map(([name]) => [name, name]), chosen, pick), "were", value,
        el("button", { key: "try" }, "Try it")),
      el("div.actions", reversible && button("What would reverse it?", flip), button("Make it a case", () => makeCase(asked())))));
  }

  show({}).catch(showIn(tree));
  return el("div.why-body", tools, trial, tree);
}

export function explainInDialog(title, subject) {
  const box = dialog(title, "wide");
  fill(box.body, explanation(subject, box.close));
  fill(box.actions, button("Close", () => box.close()));
  box.show();
}
