// The prompt and the log above it. Lines that arrive during slow work wait their turn.

import { find, make } from "./dom";
import { type Engine, failedEntry } from "./engine";
import { drawEntry } from "./entry";
import { Prompt } from "./prompt";
import type { Entry, State } from "./protocol";
import type { Work } from "./storage";

const MOST_ENTRIES = 1000;

export class Console {
  readonly prompt: Prompt;
  private readonly log = find("log", HTMLElement);
  private readonly waiting: string[] = [];
  private state: State = {};
  private isBusy = false;

  constructor(
    private readonly engine: Engine,
    private readonly work: Work,
  ) {
    this.prompt = new Prompt({
      history: work.history,
      submit: (text) => void this.submit(text),
      interrupt: () => void this.interrupt(),
      complete: (before) => engine.ask("complete", { before }),
    });
    find("stop", HTMLElement).addEventListener("click", () => {
      void this.interrupt();
      this.prompt.focus();
    });
  }

  show(entry: Entry): void {
    this.log.append(drawEntry(entry));
    if (this.log.childElementCount > MOST_ENTRIES) this.log.firstElementChild?.remove();
    find("prompt-row", HTMLElement).scrollIntoView({ block: "end" });
    if (entry.input !== null && !entry.error) this.work.ran(entry.input);
  }

  async submit(...texts: string[]): Promise<void> {
    this.waiting.push(...texts);
    if (this.isBusy) return;
    this.setBusy(true);
    let unfinished = "";
    for (let text = this.waiting.shift(); text !== undefined; text = this.waiting.shift()) {
      unfinished = (await this.run(unfinished + text)) ? "" : `${unfinished}${text}\n`;
    }
    this.prompt.giveBack(unfinished);
    this.setBusy(false);
  }

  /** False if the text needs more lines. */
  private async run(text: string): Promise<boolean> {
    const isReply = this.state.asks;
    try {
      const state = await this.engine.ask("submit", { text, width: this.width() });
      if (state.unfinished) return false;
      this.state = state;
    } catch (error) {
      this.show(failedEntry(this.prompt.shown, this.state.hidden ? null : text, error));
      this.state = await this.engine.ask("abandon", null).catch(() => ({}));
    }
    this.prompt.show(this.state);
    if (!isReply) this.work.remember(text);
    return true;
  }

  private async interrupt(): Promise<void> {
    const typedAhead = this.waiting.splice(0);
    if (this.isBusy) {
      this.engine.stop();
      this.prompt.giveBack(typedAhead.map((text) => `${text}\n`).join(""));
    } else if (this.state.asks) {
      this.prompt.show((this.state = await this.engine.ask("abandon", null)));
    } else if (find("prompt", HTMLElement).contains(document.activeElement)) {
      this.prompt.text = "";
    }
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    find("stop", HTMLButtonElement).disabled = !isBusy;
    find("prompt-row", HTMLElement).dataset.busy = String(isBusy);
  }

  /** The columns that fit, up to a ship's 80. */
  private width(): number {
    const ruler = this.log.parentElement?.appendChild(make("pre", "ruler", "0".repeat(80)));
    const fit = ruler ? (80 * this.log.clientWidth) / ruler.scrollWidth : 0;
    ruler?.remove();
    return fit > 0 ? Math.max(30, Math.min(80, Math.floor(fit))) : 80;
  }
}
