// The frame of the workbench: its tabs, its downloads, and its hold on the server.

import "./amendments.js";
import "./files.js";
import "./review.js";
import "./rules.js";
import { address, call, connection } from "./api.js";
import { announce, button, byId, counted, el, fill } from "./dom.js";
import { recoverEdits, unsentDownload } from "./edits.js";
import { banner, progressBar, showFailure } from "./notices.js";
import { emit, load, lookForChanges, on, readState, started, store } from "./store.js";

const TABS = ["files", "review", "amendments", "rules"];
const DOWNLOADS = { report: "Report", workbook: "Workbook", record: "Run record" };
const WATCH_MILLISECONDS = 3000;

function showTab(chosen) {
  for (const name of TABS) {
    byId(name).hidden = name !== chosen;
    Object.assign(byId(`tab-${name}`), { ariaSelected: String(name === chosen), tabIndex: name === chosen ? 0 : -1 });
  }
  history.replaceState(null, "", `#${chosen}`);
  emit(`shown ${chosen}`);
}

async function download(kind) {
  const { file, name, warnings } = await call("download", { kind }, progressBar());
  el("a", { href: address(`downloads/${file}`), download: name }).click();
  const unsaved = store.state.rules.unsaved ? "It does not include your unsaved edits." : "";
  announce([`Downloaded ${name}.`, unsaved, ...warnings].join(" "));
}

function drawHeader() {
  const { files, demo, defaults, rules } = store.state;
  const facts = demo ? "Demo facts" : files ? counted(files, "file") : "No facts";
  const parts = [facts, store.review?.days, rules.folder ? `Rules: ${rules.folder}` : "Shipped rules", !defaults && "No defaults"];
  fill(byId("context"), parts.filter(Boolean).join(" · "));
  fill(byId("tab-rules"), "Rules", rules.unsaved > 0 && el("span.tag.status", `${rules.unsaved} unsaved`));
  const buttons = Object.entries(DOWNLOADS).map(([kind, label]) =>
    button(label, () => download(kind), "", { disabled: !store.review, ariaLabel: `Download the ${label.toLowerCase()}` }));
  fill(byId("downloads"), el("span", "Download"), buttons);
}

TABS.forEach((name, at) => {
  byId(`tab-${name}`).onclick = () => started.then(() => showTab(name));
  byId(`tab-${name}`).onkeydown = (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const next = TABS.at((at + step) % TABS.length);
    byId(`tab-${next}`).focus();
    started.then(() => showTab(next));
  };
});
on("go", (name) => {
  showTab(name);
  byId(`tab-${name}`).focus();
});
for (const name of ["state", "outdated", "loaded"]) on(name, drawHeader);

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  showFailure(event.reason);
});
connection.addEventListener("lost", () => {
  document.querySelector("main").inert = true;
  const words = "The workbench has stopped. Start tariff open again and go to its new address. Unsaved edits are kept.";
  banner("lost", words, unsentDownload());
});
connection.addEventListener("found", () => {
  document.querySelector("main").inert = false;
  banner("lost");
});

await readState();
await recoverEdits().catch(showFailure);
showTab(TABS.find((name) => location.hash === `#${name}`) ?? (store.state.files ? "review" : "files"));
setInterval(() => document.hidden || lookForChanges(), WATCH_MILLISECONDS);
load();
emit("started");
