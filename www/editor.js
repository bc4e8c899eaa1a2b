// The script editor: CodeMirror, with Rhai's words. The build bundles it, and only the page for scripts loads it.
import { HighlightStyle, StreamLanguage, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { clike } from "@codemirror/legacy-modes/mode/clike";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { tags } from "@lezer/highlight";
import { EditorView, basicSetup } from "codemirror";

/** @param {string} words */
const set = (words) => Object.fromEntries(words.split(" ").map((word) => [word, true]));

const rhai = clike({
  name: "rhai",
  keywords: set("fn let const if else switch for in while loop do until break continue return throw try catch"),
  atoms: set("true false"),
  hooks: {
    /** @param {import("@codemirror/language").StringStream} stream */
    "`": (stream) => (stream.match(/[^`]*`?/), "string"),
  },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--series-3)", fontWeight: "600" },
  { tag: [tags.number, tags.atom], color: "var(--series-1)" },
  { tag: tags.string, color: "var(--series-2)" },
  { tag: tags.comment, color: "var(--muted)" },
]);

/** @param {import("./editor-loader.js").EditorOptions} options */
export function mount({ parent, label, onChange, onRun }) {
  let loading = false;
  const view = new EditorView({
    parent,
    extensions: [
      EditorView.domEventHandlers({
        keydown: (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && (onRun(), true),
      }),
      basicSetup,
      StreamLanguage.define(rhai),
      syntaxHighlighting(colours),
      indentUnit.of("    "),
      lintGutter(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && !loading && onChange(`${state.doc}`)),
    ],
  });
  return {
    /** @param {string} insert */
    load(insert) {
      loading = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, selection: { anchor: 0 } });
      loading = false;
    },
    /** With no message, it takes the mark away. @param {string} [message] */
    mark(message, line = 1, column = 1) {
      const { doc } = view.state;
      const row = doc.line(Math.min(line, doc.lines));
      const from = row.from + [...row.text].slice(0, column - 1).join("").length;
      const to = view.state.wordAt(from)?.to ?? Math.min(from + 1, row.to);
      view.dispatch(setDiagnostics(view.state, message ? [{ from, to, message, severity: "error" }] : []));
    },
  };
}
