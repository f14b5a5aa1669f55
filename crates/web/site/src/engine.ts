// A session in a worker. It takes one request at a time, and outlives the worker by its last save.

import { type Entry, type Files, type Message, type Requests, type ToWorker, noteEntry } from "./protocol";

/** Work that has not stopped after this long is inside one huge operation, so its worker is ended. */
const GRACE_MILLISECONDS = 1500;

export interface Owner {
  files: Files;
  saved: string | null;
  show(entry: Entry): void;
  /** Hears that `saved` has changed. */
  keep?(): void;
  /** Hears that `saved` cannot be opened, just before it is dropped. */
  setAside?(why: string): void;
}

/** A request that its worker did not survive. */
export class Ended extends Error {}

export class Engine {
  private module: Promise<WebAssembly.Module> | undefined;
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private current: { alive: string; end(why: string): void } | undefined;

  /** `site` is the address of any file beside `dojo.wasm`. */
  constructor(
    private readonly site: string,
    private readonly owner: Owner,
  ) {}

  ask<K extends keyof Requests>(kind: K, request: Requests[K][0]): Promise<Requests[K][1]> {
    const reply = this.queue.then(async () => this.send(this.worker ?? (await this.start()), kind, request));
    this.queue = reply.catch(() => undefined);
    return reply;
  }

  /** Stops the request that is running, if there is one. */
  stop(): void {
    const work = this.current;
    if (work) {
      URL.revokeObjectURL(work.alive);
      setTimeout(() => {
        if (this.current === work) work.end("interrupted");
      }, GRACE_MILLISECONDS);
    }
  }

  private async start(): Promise<Worker> {
    this.module ??= compile(new URL("dojo.wasm", this.site));
    const module = await this.module.catch((error: unknown) => {
      this.module = undefined;
      throw error;
    });
    const worker = spawn(new URL("worker.js", this.site));
    worker.postMessage({ module } satisfies ToWorker);
    await this.send(worker, "files", this.owner.files);
    const opened = await this.send(worker, "open", { saved: this.owner.saved, options: {} }).catch(
      (error: unknown) => {
        if (this.owner.saved === null) throw error;
        return { unreadable: `did not open (${error instanceof Error ? error.message : String(error)})` };
      },
    );
    if (opened.unreadable === undefined) return (this.worker = worker);
    worker.terminate();
    this.owner.setAside?.(opened.unreadable);
    this.owner.saved = null;
    this.owner.show(noteEntry(`the saved session ${opened.unreadable}, so this one starts clean`));
    return this.start();
  }

  private send<K extends keyof Requests>(
    worker: Worker,
    kind: K,
    request: Requests[K][0],
  ): Promise<Requests[K][1]> {
    const alive = URL.createObjectURL(new Blob(["."]));
    const reply = new Promise<Requests[K][1]>((resolve, reject) => {
      const end = (why: string) => {
        worker.terminate();
        this.worker = undefined;
        reject(new Ended(why));
      };
      this.current = { alive, end };
      worker.onerror = () => {
        end("the worker could not be started");
      };
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if ("entry" in data) this.owner.show(data.entry);
        else if ("reply" in data) resolve(data.reply as Requests[K][1]);
        else if ("panic" in data) end(`dojo itself failed on this input: ${data.panic ?? "a panic"}`);
        else if ("ended" in data) end(explain(data.ended));
        else {
          this.owner.saved = data.saved;
          this.owner.keep?.();
        }
      };
      worker.postMessage({ request: { [kind]: request }, alive } satisfies ToWorker);
    });
    return reply.finally(() => {
      this.current = undefined;
      URL.revokeObjectURL(alive);
    });
  }
}

/** The entry for an input whose request failed. */
export function failedEntry(prompt: string, input: string | null, error: unknown): Entry {
  const text =
    error instanceof Ended
      ? `error: ${error.message}`
      : `error: the engine could not be loaded: ${error instanceof Error ? error.message : String(error)}`;
  return { ...noteEntry(""), notes: [], prompt, input, error: { kind: "limit", text } };
}

/** What the browser throws when it ends a module, in the words of the limit that was met. */
function explain(thrown: string): string {
  return /stack|recursion/i.test(thrown)
    ? "this nests or recurses past the depth limit"
    : `this needs more memory than the browser gives (${thrown})`;
}

async function compile(url: URL): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} gave ${response.status}`);
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** A worker's script must be of the page's origin, but may load one that is not. */
function spawn(script: URL): Worker {
  if (script.origin === location.origin) return new Worker(script);
  const loader = new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(loader));
}
