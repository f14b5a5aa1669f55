// The line at which one types: history, several lines, a hidden reply, and Ctrl-C.

import { Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

import { find } from "./dom";
import { hoonEditing } from "./hoon-editing";
import type { Completions, State } from "./protocol";

export interface PromptOwner {
  history: string[];
  submit(text: string): void;
  interrupt(): void;
  complete(before: string): Promise<Completions>;
}

export class Prompt {
  private readonly view: EditorView;
  private readonly label = find("prompt-label", HTMLElement);
  private readonly secret = find("secret", HTMLInputElement);
  /** How far back in the history the shown text is, and what was being typed before that. */
  private recalled = { steps: 0, draft: "" };

  constructor(private readonly owner: PromptOwner) {
    const keys = keymap.of([
      { key: "Enter", run: () => this.submit(), shift: () => this.newLine() },
      { key: "Alt-Enter", run: () => this.newLine() },
      { key: "ArrowUp", run: () => this.recall(1) },
      { key: "ArrowDown", run: () => this.recall(-1) },
    ]);
    this.view = new EditorView({
      parent: find("prompt", HTMLElement),
      extensions: [
        Prec.high(keys),
        hoonEditing("Dojo input", (before) => owner.complete(before)),
        EditorView.lineWrapping,
      ],
    });
    this.secret.addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.submit();
    });
    find("run", HTMLElement).addEventListener("click", () => this.submit());
    document.addEventListener("keydown", (event) => {
      // With something selected, Ctrl-C copies.
      if (event.ctrlKey && event.key === "c" && !getSelection()?.toString()) owner.interrupt();
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, selection: { anchor: insert.length }, scrollIntoView: true });
  }

  get shown(): string {
    return this.label.textContent;
  }

  /** Puts text back before whatever has been typed since it was sent. */
  giveBack(insert: string): void {
    const anchor = this.view.state.selection.main.head + insert.length;
    this.view.dispatch({ changes: { from: 0, insert }, selection: { anchor }, scrollIntoView: true });
  }

  show({ prompt, hidden = false }: State): void {
    this.label.textContent = prompt ?? this.shown;
    if (this.secret.hidden === hidden) {
      this.secret.hidden = !hidden;
      find("prompt", HTMLElement).hidden = hidden;
      this.focus();
    }
  }

  focus(): void {
    (this.secret.hidden ? this.view : this.secret).focus();
  }

  private submit(): boolean {
    const text = this.secret.hidden ? this.text : this.secret.value;
    this.secret.value = "";
    this.text = "";
    this.recalled.steps = 0;
    this.owner.submit(text);
    this.focus();
    return true;
  }

  private newLine(): boolean {
    this.view.dispatch(this.view.state.replaceSelection("\n"), { scrollIntoView: true });
    return true;
  }

  /** From the first or the last line, goes one step back or forward in the history. */
  private recall(step: 1 | -1): boolean {
    const { doc, selection } = this.view.state;
    const steps = this.recalled.steps + step;
    const isAtEdge = doc.lineAt(selection.main.head).number === (step > 0 ? 1 : doc.lines);
    if (!isAtEdge || steps < 0 || steps > this.owner.history.length) return false;
    const draft = this.recalled.steps === 0 ? this.text : this.recalled.draft;
    this.recalled = { steps, draft };
    this.text = steps === 0 ? draft : (this.owner.history.at(-steps) ?? "");
    return true;
  }
}
