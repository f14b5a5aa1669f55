// The visitor's work, and keeping it in this browser. docs/browser.md has the format.

import plants from "../../../../examples/desk/app/plants.hoon";
import addPlant from "../../../../examples/desk/gen/plants/add.hoon";
import romanGenerator from "../../../../examples/desk/gen/roman.hoon";
import romanLibrary from "../../../../examples/desk/lib/roman.hoon";
import romanStructure from "../../../../examples/desk/sur/roman.hoon";
import type { Files } from "./protocol";

const KEY = "dojo";
const VERSION = 1;
const MOST_HISTORY = 500;

const FIRST_DESK: Files = {
  "gen/roman.hoon": romanGenerator,
  "lib/roman.hoon": romanLibrary,
  "sur/roman.hoon": romanStructure,
  "app/plants.hoon": plants,
  "gen/plants/add.hoon": addPlant,
};

export class Work {
  saved: string | null = null;
  history: string[] = [];
  /** The inputs that have worked since the last `:reset`, which a link carries. */
  inputs: string[] = [];
  /** Whether this is in the browser's storage, and so came from an earlier visit. */
  isStored = false;
  private storing: ((why: string) => void) | null = null;

  constructor(public files: Files = { ...FIRST_DESK }) {}

  /** The work of earlier visits. `warn` hears why it is not being kept, if it is not. */
  static async own(warn: (why: string) => void): Promise<Work> {
    const work = new Work();
    try {
      const stored = localStorage.getItem(KEY);
      if (stored !== null && !work.read(stored)) {
        warn(
          "what this browser has stored is damaged or of a later version, so it is left as it is and nothing is saved",
        );
      } else if (await isOnlyTab()) {
        work.storing = warn;
      } else {
        warn("this Dojo is open in another tab, so what you do in this one is not saved");
      }
    } catch {
      warn("this browser lets the page store nothing, so a reload starts afresh");
    }
    return work;
  }

  write(name: string, text: string | null): void {
    const others = Object.entries(this.files).filter(([it]) => it !== name);
    this.files = Object.fromEntries(text === null ? others : [[name, text], ...others]);
    this.keep();
  }

  remember(input: string): void {
    if (input.trim() && input !== this.history.at(-1)) this.history.push(input);
    this.history.splice(0, this.history.length - MOST_HISTORY);
    this.keep();
  }

  ran(input: string): void {
    this.inputs = input.trim() === ":reset" ? [] : [...this.inputs, input];
  }

  keep(): void {
    const { files, saved, history, inputs } = this;
    this.store(KEY, JSON.stringify({ version: VERSION, files, saved, history, inputs }));
  }

  setAside(): void {
    this.store(`${KEY}-unopened-session`, this.saved ?? "");
  }

  private hasWarned = false;

  private store(key: string, text: string): void {
    try {
      if (this.storing) localStorage.setItem(key, text);
      this.hasWarned = false;
    } catch {
      if (!this.hasWarned)
        this.storing?.("this browser's storage is full, so a reload would lose the latest changes");
      this.hasWarned = true;
    }
  }

  private read(stored: string): boolean {
    const { version, files, saved, history, inputs } = parseObject(stored);
    if (version !== VERSION || !isFiles(files) || !isTexts(history) || !isTexts(inputs)) return false;
    Object.assign(this, {
      files,
      history,
      inputs,
      saved: typeof saved === "string" ? saved : null,
      isStored: true,
    });
    return true;
  }
}

export function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

export function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((it) => typeof it === "string");
}

export function isFiles(value: unknown): value is Files {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && isTexts(Object.values(value))
  );
}

/** Takes a lock for as long as the page lives. The page before a reload may hold it a moment longer. */
function isOnlyTab(): Promise<boolean> {
  if (!("locks" in navigator)) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = () => {
      resolve(true);
      return new Promise(() => undefined);
    };
    navigator.locks.request(KEY, { signal: AbortSignal.timeout(1000) }, hold).catch(() => {
      resolve(false);
    });
  });
}
