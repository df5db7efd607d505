// Beside the editor: the errors in an edit, and the dollars, findings, cases and laws that it changes.

import { latest } from "./api.js";
import { difference } from "./difference.js";
import { button, counted, el, fill, grouped, sentence } from "./dom.js";
import { showIn } from "./notices.js";
import { emit, on, store } from "./store.js";

const FAILURES_IN_VIEW = 3;
const [errors, effect, cases, laws] = ["errors", "effect", "cases", "laws"].map((id) => el("div", { id }));
export const consequences = el("div.scrolls", el("div", { ariaLive: "polite" }, errors, effect), cases, laws);

// One question is open at a time, the quickest first, and a new edit drops the answer to it.
const ask = latest();
let rounds = 0;
let compiled = true;
const opener = (it) => () => emit("open rule", { name: it.name, line: it.line, column: it.column });
const where = (it) => it.name && button(`${it.name.split("/").pop()}:${it.line}`, opener(it), "link.cite");

function drawProblems(problems) {
  emit("diagnosed", problems);
  const failing = problems.filter((it) => it.severity === "error");
  fill(errors, problems.length > 0 && el("section",
    el("h3", counted(failing.length || problems.length, failing.length ? "error" : "warning")),
    el("ul.problems", (failing.length ? failing : problems).map((it) =>
      el(`li.${it.severity}`, el("b", sentence(it.message)), el("p.hint", it.hint), where(it))))));
  return failing.length > 0;
}

function verdicts(noun, { failures, tried, all, note }, finished) {
  if (!finished && !failures.length) return null;
  const broken = failures.filter((it) => !it.already).length;
  const item = (it) => el("li",
    el("b", it.title), it.already && el("span.tag.status", "failed before too"), el("p.hint", it.why), where(it),
    it.detail && el("details", el("summary", "Details"), el("pre", it.detail)));
  const items = failures.toSorted((a, b) => a.already - b.already).map(item);
  const rest = items.slice(FAILURES_IN_VIEW);
  return el("section",
    el("h3", broken ? el("span.bad", `Breaks ${counted(broken, noun)}`) : `No ${noun} is ${failures.length ? "newly " : ""}broken`, !finished && " so far"),
    finished && el("p.about", tried ? `Tried the ${grouped(tried)} of ${grouped(all)} that the edit can reach. ${note}` : `The edit reaches none of the ${grouped(all)}.`),
    el("ul.problems", items.slice(0, FAILURES_IN_VIEW)),
    rest.length > 0 && el("details.remarks", el("summary", `${grouped(rest.length)} more`), el("ul.problems", rest)));
}

/** `draw` gives what the node is to hold. Until then, what it had is dimmed. */
async function answer(node, name, draw) {
  const own = rounds;
  let failures = -1;
  function watch(progress) {
    if (!progress || own !== rounds) return;
    node.dataset.doing = `${progress.doing || "Working"}… ${Math.round(progress.share * 100)}%`;
    if (!progress.so_far || progress.so_far.failures.length === failures) return;
    failures = progress.so_far.failures.length;
    fill(node, draw(progress.so_far, false)).ariaBusy = "false";
  }
  await ask(name, {}, watch).then((result) => fill(node, draw(result, true)), showIn(node));
  node.ariaBusy = "false";
  delete node.dataset.doing;
}

export async function assess() {
  const parts = [effect, cases, laws];
  rounds += 1;
  const settle = (...words) => parts.forEach((node, at) => {
    delete node.dataset.doing;
    fill(node, words[at]).ariaBusy = "false";
  });
  const atRest = el("p.empty", "As you edit, this shows the dollars and findings that change, and the cases and laws that break.");
  if (!effect.hasChildNodes() && !store.state.rules.unsaved) fill(effect, atRest);
  for (const node of parts) node.ariaBusy = "true";
  const { problems, unsaved } = await ask("diagnose", { depth: "in force" });
  // What a deeper look found stays in view until that look is taken again.
  if (problems.length || !compiled) drawProblems(problems);
  compiled = !problems.length;
  if (!compiled) return settle();
  const hasErrors = async (depth) => drawProblems((await ask("diagnose", { depth })).problems);
  if (!unsaved) {
    settle(atRest);
    return hasErrors("edited");
  }
  if (store.review) await answer(effect, "effect", (it) => difference(it, "edited", "With your edits"));
  else fill(effect, el("p.quiet", "With facts loaded, the dollars and findings that change would show here.")).ariaBusy = "false";
  if (await hasErrors("edited")) return settle(...effect.children);
  await answer(cases, "cases", (it, finished) => verdicts("case", it, finished));
  if (await hasErrors("all")) return void (fill(laws).ariaBusy = "false");
  await answer(laws, "laws", (it) => it.all > 0 && verdicts("law", it, true));
}

on("edit refused", (error) => {
  compiled = false;
  if (error.problems) drawProblems(error.problems.map((it) => ({ ...it, severity: "error" })));
});
