// Getting edits to the server, in order, and keeping them in the browser until they are there.

import { call } from "./api.js";
import { announce, button, confirmed, el } from "./dom.js";
import { emit, load, readState, store } from "./store.js";

const PAUSE_MILLISECONDS = 150;
let queue = Promise.resolve();
let offer = null;
let timer;

/** By name, the files with typing that the server has not had: {name, text, base, revision}. */
const unsent = new Map();

function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done;
}

// Storage can be full or forbidden. The server's copy follows in a moment anyway.
function remember() {
  try {
    if (unsent.size) localStorage.setItem(store.state.rules.identity, JSON.stringify({ format: 1, files: [...unsent.values()] }));
    else localStorage.removeItem(store.state.rules.identity);
  } catch {}
}

function remembered() {
  try {
    return JSON.parse(localStorage.getItem(store.state.rules.identity)).files;
  } catch {
    return [];
  }
}

/** Whether there is a folder to save edits in, after offering to make one. */
export async function ensureOverlay() {
  if (store.state.rules.folder) return true;
  const words = [
    el("p", "The shipped rules are never changed. Your edits can go in an overlay: a folder of your own that is read on top of them."),
    el("p", el("code", store.state.rules.offer)),
  ];
  offer ??= confirmed("Keep your edits in an overlay?", words, "Make the overlay", "Undo the edit").then(async (yes) => {
    if (yes) await call("make_overlay");
    if (yes) await readState().then(() => void load());
    return yes;
  }).finally(() => (offer = null));
  return offer;
}

async function deliver(file) {
  const { name, text, base } = file;
  try {
    file.revision = await call("edit", { name, text, base, revision: file.revision });
  } catch (error) {
    if (error.kind !== "edited elsewhere") throw error;
    const question = el("p", `${name} has other unsaved edits, made in another tab.`);
    if (await confirmed("Which edits should stay?", question, "Keep this tab's", "Take the other's")) {
      file.revision = (await call("read", { name })).revision;
      return deliver(file);
    }
    return forget(name);
  }
  if (file.text === text) unsent.delete(name);
  remember();
}

export function forget(name) {
  unsent.delete(name);
  remember();
  emit("rewritten");
}

/** Resolves when the server has everything that has been typed. */
export const flush = () => inTurn(async () => {
  clearTimeout(timer);
  if (!unsent.size) return;
  const agreed = await ensureOverlay();
  for (const file of [...unsent.values()]) await (agreed ? deliver(file) : forget(file.name));
  emit("edited");
});

export function typed(file, text) {
  unsent.set(file.name, Object.assign(file, { text }));
  remember();
  clearTimeout(timer);
  timer = setTimeout(() => flush().catch((error) => emit("edit refused", error)), PAUSE_MILLISECONDS);
}

/** A call by which the server itself changes a file's text. */
export async function changeRules(name, details) {
  await flush();
  const result = await inTurn(() => call(name, details));
  emit("rewritten");
  emit("edited");
  return result;
}

export async function recoverEdits() {
  for (const file of remembered()) unsent.set(file.name, file);
  try {
    await flush();
  } catch (error) {
    // It would be refused at every start. The user gets the text, and the workbench goes on without it.
    if (error.problems) unsentDownload()?.click();
    if (error.problems) for (const name of unsent.keys()) forget(name);
    throw error;
  }
  await readState();
  if (store.state.rules.unsaved) announce("Your unsaved edits are still here, under Rules.");
}

/** For a server that comes back on another port, where the browser's storage does not follow. */
export const unsentDownload = () => unsent.size > 0 ? button("Download what you typed last", () => {
  for (const { name, text } of unsent.values()) {
    el("a", { href: URL.createObjectURL(new Blob([text])), download: name.split("/").pop() }).click();
  }
}) : null;
