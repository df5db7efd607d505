// What another version of the rules does to the loaded facts: dollars, findings and every changed result.

import { button, counted, el, grouped, sentence } from "./dom.js";
import { explainInDialog } from "./explanation.js";

const GROUPS_IN_VIEW = 6;
const move = (before, after) => el("span.move", el("span.quiet", before), el("span.quiet", { ariaLabel: "becomes" }, " → "), after);

function dollars({ totals, groups, more_groups: more }) {
  if (!groups.length) return el("p.quiet", "No dollars change.");
  const items = groups.map((group) => el("li",
    el("div.pair", el("b", group.name), el("b.amount", group.change)),
    group.parts.map((it) => el("div.pair.about", el("span", sentence(it.label), it.note && ` (${it.note})`), move(it.before, it.after)))));
  const rest = items.slice(GROUPS_IN_VIEW);
  return [
    totals.map((it) => el("div.headline", el("b.amount", it.change), el("span.about", it.title, it.note && `, ${it.note}`))),
    el("ul.plain", items.slice(0, GROUPS_IN_VIEW)),
    rest.length > 0 && el("details.remarks", el("summary", `${grouped(rest.length + more)} more`),
      el("ul.plain", rest), more > 0 && el("p.about", `The smallest ${grouped(more)} are counted in the total, and not listed.`)),
  ];
}

const findings = (changed) => changed.length === 0
  ? el("p.quiet", "No finding changes.")
  : el("ul.plain", changed.map((it) =>
    el("li.pair", el("span", sentence(it.title)), move(grouped(it.before), el(`b.${it.after > it.before ? "bad" : "good"}`, grouped(it.after))))));

function results(change, side, title) {
  const open = (it) => () => explainInDialog(it.side ? title : "Before the change", { side: it.side ? side : "saved", name: change.name, at: it.at });
  const rest = change.count - change.examples.length;
  return el("details.change",
    el("summary", el("span.count", grouped(change.count)), el("span", sentence(change.label))),
    el("ul.plain", change.examples.map((it) => el("li.pair", button(it.row || "The result", open(it), "link"), move(it.before, it.after)))),
    rest > 0 && el("p.about", `These are the largest. There ${rest === 1 ? "is" : "are"} ${grouped(rest)} more.`));
}

/** `side` names the changed rules to the server, and `title` names them to the user. */
export function difference(effect, side, title) {
  if (!effect.changes.length && !effect.groups.length) return el("p.quiet", "No result changes on these facts.");
  return el("div.difference",
    el("section", el("h3", "Dollars"), dollars(effect)),
    el("section", el("h3", "Findings"), findings(effect.findings)),
    el("section",
      el("h3", `${counted(effect.changes.reduce((sum, it) => sum + it.count, 0), "changed result")}`),
      effect.changes.map((change) => results(change, side, title))));
}
