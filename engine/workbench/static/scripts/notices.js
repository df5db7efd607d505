// Problems, banners and progress.

import { Refusal, Stopped } from "./api.js";
import { button, byId, dialog, el, fill, sentence } from "./dom.js";

/** `more` may give something further for a problem. */
export const problemList = (problems, more = () => null) =>
  el("ul.problems", { role: "list" }, problems.map((it) =>
    el("li", el("b", sentence(it.message)), it.place && el("small", it.place), it.hint && el("p.hint", it.hint), more(it))));

/** For `catch`: show a refusal in a node, and pass anything else on. */
export const showIn = (node) => (error) => {
  if (!(error instanceof Refusal)) throw error;
  fill(node, el("div", { role: "alert" }, problemList(error.problems)));
};

export function showFailure(error) {
  if (error instanceof Stopped) return;
  const box = dialog("That did not work");
  fill(box.body, problemList(error.problems ?? [{ message: String(error) }]));
  fill(box.actions, button("Close", () => box.close(), "primary"));
  box.show();
}

/** With no content, the banner of that name goes. */
export function banner(name, ...content) {
  const shown = byId(`banner-${name}`);
  if (!content.some(Boolean)) shown?.remove();
  else if (!shown) byId("banners").append(el("div.banner", { id: `banner-${name}`, role: "alert" }, content));
}

/** A watcher for `call`: a bar under the header, with a button to cancel. */
export function progressBar() {
  const [doing, bar, cancel] = [el("span"), el("progress", { ariaLabel: "Progress" }), button("Cancel", null)];
  const row = el("div.working", doing, bar, cancel);
  return (progress) => {
    if (!progress) return row.remove();
    fill(doing, `${progress.doing || "Working"}…`);
    if (progress.share) bar.value = progress.share;
    else bar.removeAttribute("value");
    cancel.onclick = progress.cancel;
    if (!row.isConnected) byId("progress").append(row);
  };
}
