// What the views share: the server's state, and the review of the facts in use.

import { Refusal, Stopped, call, current } from "./api.js";
import { button } from "./dom.js";
import { banner, progressBar } from "./notices.js";

/** At most one of `review`, `problems` and `cancelled` is set. `revision` is of the files that they came from. */
export const store = { state: null, review: null, problems: null, cancelled: false, revision: "" };

const events = new EventTarget();
export const on = (name, listen) => events.addEventListener(name, (event) => listen(event.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

/**
 * The views need the state and the recovered edits. They are hidden until then, so only what is in reach from the
 * first moment must wait for this: the tabs, and listeners on the window.
 */
export const started = new Promise((resolve) => on("started", resolve));

let loads = 0;
const askForState = current("state");

export async function readState() {
  store.state = await askForState();
  emit("state");
}

/** Read the facts and work out the results, after anything that may have changed them. Only the latest load counts. */
export async function load() {
  const own = ++loads;
  // The old results go first: a busy server can be slow to answer, and they must not be downloaded meanwhile.
  Object.assign(store, { review: null, problems: null, cancelled: false, revision: "" });
  emit("outdated");
  await readState();
  if (own !== loads) return;
  banner("stale");
  store.revision = store.state.revision;
  emit("loading");
  try {
    const review = store.state.files ? await call("review", {}, progressBar()) : null;
    if (own !== loads) return;
    store.review = review;
  } catch (error) {
    if (own !== loads) return;
    if (error instanceof Refusal) store.problems = error.problems;
    else if (error instanceof Stopped) store.cancelled = true;
    else throw error;
  }
  emit("loaded");
}

/** Results are never left looking current after their files have changed. */
export async function lookForChanges() {
  const own = loads;
  const { revision } = await call("state");
  if (own !== loads || !store.revision) return;
  const stale = revision !== store.revision;
  banner("stale", stale && ["The facts or the rules have changed since they were read.", button("Read them again", load)]);
}
