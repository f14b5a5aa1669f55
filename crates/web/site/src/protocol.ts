// What the page and the WebAssembly module say to each other. The other side is `src/requests.rs`.

/** A desk: each file's text by its name, such as `gen/hello.hoon`. */
export type Files = Record<string, string>;

export interface TreeNode {
  axis: string;
  lark: string;
  face: string | null;
  role: string | null;
  label: string;
  cut: boolean;
  children: TreeNode[];
}

export interface Verdict {
  name: "match" | "restyled" | "wrong" | "skipped";
  reason: string;
  expected: string[];
}

/** One input, and what came of it. */
export interface Entry {
  prompt: string;
  input: string | null;
  notes: string[];
  log: string[];
  output: [text: string, style: string][][];
  folded: string[] | null;
  error: { kind: string; text: string } | null;
  tree: TreeNode | null;
  verdict: Verdict | null;
}

/** What the next input is asked with. */
export interface State {
  prompt?: string;
  /** A generator waits for a reply. */
  asks?: boolean;
  hidden?: boolean;
}

export interface Completions {
  from: number;
  options: { label: string; apply?: string; detail?: string }[];
}

export interface Problem {
  from: number;
  to: number;
  message: string;
  hint: string | null;
  fix: { from: number; to: number; insert: string } | null;
}

/** Each request, with what it takes and what it gives. */
export interface Requests {
  open: [{ saved: string | null; options: object }, State & { unreadable?: string }];
  files: [Files, State];
  submit: [{ text: string; width: number }, State & { unfinished?: true }];
  run: [{ text: string; width: number }, State];
  enter: [{ text: string }, State];
  abandon: [null, State];
  complete: [{ before: string }, Completions];
  problems: [{ name: string; text: string }, Problem[]];
  completeFile: [{ name: string; before: string; after: string }, Completions];
}

/** A request is over at its `reply`, or at `ended` if the module did not survive it. */
export type Message =
  { entry: Entry } | { saved: string } | { panic: string | null } | { reply: unknown } | { ended: string };

export type ToWorker = { module: WebAssembly.Module } | { request: object; alive: string };

export function noteEntry(note: string): Entry {
  return {
    prompt: "",
    input: null,
    notes: [note],
    log: [],
    output: [],
    folded: null,
    error: null,
    tree: null,
    verdict: null,
  };
}
