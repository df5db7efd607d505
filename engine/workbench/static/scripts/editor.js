// The YAML editor, on CodeMirror. Positions are {line, column}, from 1, in characters, as the server counts them.

import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLine, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { el } from "./dom.js";

export const KEYS = "Ctrl+Space completes · Ctrl+I describes · F12 or Ctrl+click goes to the definition · Ctrl+] and Ctrl+[ indent";

function positionAt(doc, offset) {
  const line = doc.lineAt(offset);
  return { line: line.number, column: [...line.text.slice(0, offset - line.from)].length + 1 };
}

function offsetAt(doc, number, column) {
  const line = doc.line(Math.min(Math.max(number, 1), doc.lines));
  return line.from + [...line.text].slice(0, Math.max(column - 1, 0)).join("").length;
}

// A wrapped line that went back to the margin would hide the nesting, which in YAML is the meaning.
const hangingIndents = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, at) => doc.line(at + 1)).filter((line) => line.length > 40);
  return Decoration.set(lines.map(({ text, from }) => {
    const indent = Math.max(text.search(/\S/), 0) + 4;
    return Decoration.line({ attributes: { style: `padding-left: calc(${indent}ch + 6px); text-indent: -${indent}ch` } }).range(from);
  }));
});

const hintCard = (hint) =>
  el("div.hint-card", el("b", hint.name), el("span.quiet", ` ${hint.kind}`), el("div", hint.detail), el("p.about", hint.documentation));

/** `language` has change(text), and hover, describe, complete and define, which each take a position. */
export function createEditor(parent, language) {
  const here = (offset = view.state.selection.main.head) => positionAt(view.state.doc, offset);
  const handled = (work) => () => (work(), true);

  async function complete(context) {
    const word = context.matchBefore(/\w*/);
    if (!word.text && !context.explicit) return null;
    const hints = await language.complete(positionAt(context.state.doc, context.pos));
    const options = hints.map((it) => ({ label: it.name, detail: it.detail || it.kind, info: it.documentation || undefined }));
    return { from: word.from, options, validFor: /^\w*$/ };
  }

  async function hover(_, offset) {
    const word = view.state.wordAt(offset);
    const hint = word && (await language.hover(here(offset)));
    return hint && { pos: word.from, end: word.to, above: true, create: () => ({ dom: hintCard(hint) }) };
  }

  function mousedown(event) {
    if (!event.ctrlKey && !event.metaKey) return false;
    language.define(here(view.posAtCoords(event, false)));
    return true;
  }

  const extensions = (label) => [
    EditorView.cspNonce.of(document.querySelector("script[type=importmap]").nonce),
    EditorView.contentAttributes.of({ "aria-label": label }),
    EditorView.lineWrapping, hangingIndents,
    EditorView.domEventHandlers({ mousedown }),
    EditorView.updateListener.of((update) => update.docChanged && language.change(update.state.doc.toString())),
    lineNumbers(), lintGutter(), history(), highlightActiveLine(), highlightSelectionMatches(), bracketMatching(),
    yaml(), syntaxHighlighting(classHighlighter),
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(hover),
    keymap.of([
      { key: "F12", run: handled(() => language.define(here())) },
      { key: "Mod-i", run: handled(() => language.describe(here())) },
      { key: "Tab", run: acceptCompletion },
      ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap,
    ]),
  ];
  const view = new EditorView({ parent });

  return {
    show: (label, doc) => view.setState(EditorState.create({ doc, extensions: extensions(label) })),
    goTo({ line, column = 1 }) {
      const anchor = offsetAt(view.state.doc, line, column);
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
      view.focus();
    },
    mark(problems) {
      const { doc } = view.state;
      view.dispatch(setDiagnostics(view.state, problems.map((it) => ({
        from: offsetAt(doc, it.line, it.column),
        to: offsetAt(doc, it.line, it.column + it.width),
        severity: it.severity,
        message: `${it.message}\n${it.hint}`.trim(),
      }))));
    },
  };
}
