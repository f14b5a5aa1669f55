// What the prompt and the file editor share of CodeMirror.

import {
  type CompletionResult,
  acceptCompletion,
  autocompletion,
  startCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  keymap,
} from "@codemirror/view";

import { classOf, tokenPattern } from "./colour";
import type { Completions } from "./protocol";

const tokens = new MatchDecorator({
  regexp: tokenPattern(),
  decoration: (token) => Decoration.mark({ class: classOf(token) }),
});

const colour = ViewPlugin.define(
  (view) => ({
    marks: tokens.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = tokens.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

/** Tab completes after a word, and elsewhere moves the focus, so that a keyboard is never trapped. */
function tab(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  return (
    acceptCompletion(view) ||
    (/\S/.test(view.state.sliceDoc(Math.max(0, head - 1), head)) && startCompletion(view))
  );
}

export function hoonEditing(
  label: string,
  complete: (before: string, after: string) => Promise<Completions>,
): Extension {
  const source = async ({
    state,
    pos,
  }: {
    state: EditorView["state"];
    pos: number;
  }): Promise<CompletionResult | null> =>
    complete(state.sliceDoc(0, pos), state.sliceDoc(pos)).then(
      (found) => ({ ...found, filter: false }),
      () => null,
    );
  return [
    colour,
    history(),
    autocompletion({ override: [source], activateOnTyping: false, icons: false, interactionDelay: 0 }),
    keymap.of([{ key: "Tab", run: tab }, ...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}
