// The desk beside the prompt: its files, and an editor that marks their errors.

import { type Diagnostic, forceLinting, linter } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";

import { button, find, make } from "./dom";
import type { Engine } from "./engine";
import { hoonEditing } from "./hoon-editing";
import type { Problem } from "./protocol";
import type { Work } from "./storage";

const FILE_NAME = /^([a-z0-9][a-z0-9-]*\/)*[a-z0-9][a-z0-9-]*\.[a-z][a-z0-9-]*$/;

export class Desk {
  private readonly view = new EditorView({ parent: find("editor", HTMLElement) });
  private readonly list = find("files", HTMLSelectElement);
  private readonly status = find("problems", HTMLElement);

  constructor(
    private readonly engine: Engine,
    private readonly work: Work,
  ) {
    this.list.addEventListener("change", () => {
      this.open(this.list.value);
    });
    this.askForNames();
    find("delete", HTMLElement).addEventListener("click", () => {
      this.remove(this.list.value);
    });
    this.open(Object.keys(work.files)[0]);
  }

  private open(name: string | undefined): void {
    const names = Object.keys(this.work.files).sort();
    this.list.replaceChildren(...names.map((it) => new Option(it, it, false, it === name)));
    this.status.replaceChildren(name === undefined ? "The desk has no files." : "");
    this.view.dom.hidden = name === undefined;
    if (name === undefined) return;
    const extensions = [
      lineNumbers(),
      hoonEditing(`The file ${name}`, (before, after) =>
        this.engine.ask("completeFile", { name, before, after }),
      ),
      linter((view) => this.problems(name, view.state.doc.toString()), { delay: 400 }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) this.write(name, state.doc.toString());
      }),
    ];
    this.view.setState(EditorState.create({ doc: this.work.files[name] ?? "", extensions }));
  }

  /** Each edit is saved at once, so the next input sees it. */
  private write(name: string, text: string | null): void {
    this.work.write(name, text);
    this.engine.ask("files", this.work.files).catch(() => undefined);
  }

  private remove(name: string): void {
    const text = this.work.files[name];
    if (text === undefined) return;
    this.write(name, null);
    this.open(Object.keys(this.work.files)[0]);
    const undo = button("Undo", () => {
      this.write(name, this.work.files[name] ?? text);
      this.open(name);
      find("deleted", HTMLElement).replaceChildren();
    });
    find("deleted", HTMLElement).replaceChildren(`Deleted ${name}. `, undo);
  }

  private askForNames(): void {
    const [dialog, field] = [find("new-dialog", HTMLDialogElement), find("new-name", HTMLInputElement)];
    find("new", HTMLElement).addEventListener("click", () => {
      dialog.showModal();
    });
    field.addEventListener("input", () => {
      field.setCustomValidity(
        FILE_NAME.test(field.value) ? "" : "Use small letters, digits and hyphens, as in gen/my-first.hoon",
      );
    });
    find("new-form", HTMLFormElement).addEventListener("submit", ({ submitter }) => {
      if (submitter?.id !== "create") return;
      this.write(field.value, this.work.files[field.value] ?? "");
      this.open(field.value);
      field.value = "";
      dialog.close();
      this.view.focus();
      forceLinting(this.view);
    });
  }

  private async problems(name: string, text: string): Promise<Diagnostic[]> {
    if (!name.endsWith(".hoon") || !text.trim()) return [];
    const found = await this.engine.ask("problems", { name, text }).catch(() => null);
    if (found === null || name !== this.list.value) return [];
    const line = ({ from }: Problem) => text.slice(0, from).split("\n").length;
    const rows = found.map((it) => make("pre", "error", `line ${line(it)}: ${describe(it)}`));
    this.status.replaceChildren(...(rows.length ? rows : [make("span", "match", "✓ It builds.")]));
    return found.map(({ from, to, fix, ...problem }) => ({
      from,
      to,
      severity: "error",
      message: describe(problem),
      actions: fix
        ? [
            {
              name: "Fix",
              apply: (view) => {
                view.dispatch({ changes: fix });
              },
            },
          ]
        : [],
    }));
  }
}

function describe({ message, hint }: Pick<Problem, "message" | "hint">): string {
  return hint === null ? message : `${message}\nhint: ${hint}`;
}
