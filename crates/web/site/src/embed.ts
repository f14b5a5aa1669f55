// Makes the Dojo examples of any page editable and runnable in place, in one subject.

import { button, make } from "./dom";
import { Engine, failedEntry } from "./engine";
import type { Entry } from "./protocol";

/** A block is an example if its first line is a prompt. */
const PROMPT = /^\s*(?:\/?~[a-z_^-]+:)?(?:dojo)?> \S/;

const STYLE = `
.dojo-controls { display: flex; gap: .5em; align-items: baseline; margin: -.5em 0 1em; font: .85em system-ui, sans-serif }
.dojo-controls button { font: inherit; padding: .2em .8em; cursor: pointer }`;

let entries: Entry[] = [];

const site = (document.currentScript as HTMLScriptElement).src;
const engine = new Engine(site, { files: {}, saved: null, show: (entry) => entries.push(entry) });

/** One example runs at a time, since they share the subject. */
let turn = Promise.resolve();

class Example {
  /** Its bindings are in the subject. */
  private hasRun = false;
  private isRunning = false;
  private readonly original: Node[];
  private readonly originalText: string;
  private readonly status = make("span", "");
  private readonly start = button("Run", () => {
    this.click();
  });

  constructor(
    private readonly block: HTMLPreElement,
    private readonly above: Example[],
  ) {
    this.original = Array.from(block.childNodes, (node) => node.cloneNode(true));
    this.originalText = this.text;
    this.status.setAttribute("role", "status");
    const reset = button("Reset", () => {
      block.replaceChildren(...this.original.map((node) => node.cloneNode(true)));
      this.status.textContent = "";
    });
    block.after(make("div", "dojo-controls", this.start, reset, this.status));
    block.contentEditable = "plaintext-only";
    block.spellcheck = false;
    block.setAttribute("role", "textbox");
    block.setAttribute("aria-multiline", "true");
    block.setAttribute("aria-label", "A Dojo example; Ctrl-Enter runs it");
    block.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.click();
    });
  }

  private get text(): string {
    return this.block.innerText;
  }

  private click(): void {
    if (this.isRunning) {
      engine.stop();
      return;
    }
    this.setRunning(true, "Running…");
    turn = turn.then(async () => {
      for (const example of this.above.filter((it) => !it.hasRun)) await example.answers();
      const isEdited = this.text !== this.originalText;
      const answers = await this.answers();
      if (answers.length)
        (this.block.querySelector("code") ?? this.block).textContent = answers.flatMap(asLines).join("\n");
      const differs = answers.some((it) => it.verdict?.name === "wrong");
      this.setRunning(false, differs && !isEdited ? "Dojo's answer differs from the page's." : "Done.");
    });
  }

  private async answers(): Promise<Entry[]> {
    entries = [];
    this.hasRun = true;
    const { text } = this;
    await engine.ask("run", { text, width: 80 }).catch((error: unknown) => {
      // The inputs that did not finish must stay on the page.
      entries = [{ ...failedEntry("", null, error), log: [text.trimEnd()] }];
    });
    return entries;
  }

  private setRunning(isRunning: boolean, status: string): void {
    this.isRunning = isRunning;
    this.start.textContent = isRunning ? "Stop" : "Run";
    this.status.textContent = status;
  }
}

function asLines({ prompt, input, notes, log, output, folded, error }: Entry): string[] {
  return [
    ...(prompt ? [`> ${(input ?? "").replaceAll("\n", "\n  ")}`] : []),
    ...notes.map((note) => `note: ${note}`),
    ...log,
    ...(folded ?? output.map((line) => line.map(([text]) => text).join(""))),
    ...(error ? [error.text] : []),
  ];
}

function enhance(): void {
  const examples: Example[] = [];
  for (const block of document.querySelectorAll("pre")) {
    if (PROMPT.test(block.textContent) && !block.closest(".no-dojo"))
      examples.push(new Example(block, [...examples]));
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  document.adoptedStyleSheets.push(sheet);
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", enhance);
else enhance();
