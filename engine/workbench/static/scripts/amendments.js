// The Amendments tab: switch some, see the difference, and take them into the review.

import { call, latest } from "./api.js";
import { difference } from "./difference.js";
import { announce, button, byId, el, fill, sentence } from "./dom.js";
import { progressBar, showIn } from "./notices.js";
import { load, on, store } from "./store.js";

const [list, outcome] = [el("div.side.wider"), el("div.content", { ariaLive: "polite" })];
const ask = latest();
let amendments = [];
let chosen = new Set();

/** A switch takes along what it requires, and puts off what cannot go with it. */
function flip(name, wanted) {
  if (chosen.has(name) === wanted) return;
  chosen[wanted ? "add" : "delete"](name);
  const own = amendments.find((it) => it.name === name);
  for (const other of amendments) {
    if (wanted && own.requires.includes(other.name)) flip(other.name, true);
    const clash = own.excludes.includes(other.name) || other.excludes.includes(name);
    if (wanted ? clash : other.requires.includes(name)) flip(other.name, false);
  }
}

async function adopt() {
  await call("switch", { on: [...chosen] });
  await load();
  announce("The review and the downloads now use these amendments.");
}

async function draw() {
  const moved = amendments.filter((it) => it.on !== chosen.has(it.name));
  fill(list, el("h2", "Amendments"), amendments.map((it) => {
    const onchange = (event) => {
      flip(it.name, event.target.checked);
      draw();
    };
    return el(`label.amendment.${moved.includes(it) ? "moved" : ""}`,
      el("input", { type: "checkbox", checked: chosen.has(it.name), key: it.name, onchange }),
      el("span", el("code", it.name), el("span", it.title), it.status && el("small", sentence(it.status))));
  }));
  if (!moved.length) {
    ask("state"); // An answer that is still on its way must not be shown.
    const words = amendments.length ? "Switch an amendment to see what it does to your findings and dollars." : "These rules have no amendments.";
    return fill(outcome, el("p.empty", words));
  }
  const title = sentence(moved.map((it) => `${it.on ? "without" : "with"} ${it.name}`).join(", "));
  const body = el("div", el("p.quiet", store.review ? "Comparing…" : "With facts loaded, the difference would show here."));
  fill(outcome, el("div.heading", el("h2", title), button("Use these in the review", adopt)), body);
  if (!store.review) return;
  await ask("compare", { on: [...chosen] }, progressBar()).then((it) => fill(body, difference(it, "compared", title)), showIn(body));
}

byId("amendments").append(list, outcome);
on("loaded", async () => {
  amendments = await call("amendments").catch(() => []); // The other tabs show what is wrong with the rules.
  chosen = new Set(amendments.filter((it) => it.on).map((it) => it.name));
  draw();
});
