// The worker in which the module runs, so that the page stays alive during long work.

import type { Message, ToWorker } from "./protocol";
import { instantiate } from "./wasm";

/** How often long work looks whether it should stop. */
const LOOK_MILLISECONDS = 100;

let handle: Promise<(request: object) => void> | undefined;
let work = { alive: "", nextLook: 0, stopped: false };

function receive(message: Message): void {
  postMessage(message);
}

// A busy worker hears no message, and shared memory needs headers that few static hosts send. But it
// can try to read a blob, which the page revokes to stop it.
function wantsToStop(): boolean {
  if (!work.stopped && work.alive && performance.now() >= work.nextLook) {
    work.stopped = !canRead(work.alive);
    work.nextLook = performance.now() + LOOK_MILLISECONDS;
  }
  return work.stopped;
}

function canRead(url: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

/** Where a page's policy forbids reading blobs, each would look revoked. */
const readsBlobs = canRead(URL.createObjectURL(new Blob(["."])));

onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    handle = instantiate(data.module, { receive, wantsToStop });
    return;
  }
  try {
    const ready = await handle;
    work = {
      alive: readsBlobs ? data.alive : "",
      nextLook: performance.now() + LOOK_MILLISECONDS,
      stopped: false,
    };
    ready?.(data.request);
  } catch (error) {
    receive({ ended: String(error) });
  }
};
