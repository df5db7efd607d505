// What stands in for editor.js where CodeMirror could not be fetched at installation.

import { el } from "./dom.js";

export const KEYS =
  "This is a plain editor: CodeMirror could not be fetched when tariff was installed. Install it again with a network to get " +
  "colours and completion. Ctrl+I describes · F12 goes to the definition";

export function createEditor(parent, language) {
  function onkeydown(event) {
    const act = event.key === "F12" ? language.define : event.key === "i" && (event.ctrlKey || event.metaKey) && language.describe;
    if (!act) return;
    event.preventDefault();
    const lines = area.value.slice(0, area.selectionStart).split("\n");
    act({ line: lines.length, column: [...lines.at(-1)].length + 1 });
  }
  const area = el("textarea.code", { spellcheck: false, wrap: "off", onkeydown, oninput: () => language.change(area.value) });
  parent.append(area);
  return {
    show: (ariaLabel, value) => Object.assign(area, { ariaLabel, value }),
    goTo({ line, column = 1 }) {
      const offset = area.value.split("\n").slice(0, line - 1).reduce((sum, it) => sum + it.length + 1, column - 1);
      area.setSelectionRange(offset, offset);
      area.focus();
      area.scrollTop = (line - 1) * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
    },
    mark() {},
  };
}
