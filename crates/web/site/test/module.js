// The module by itself in a browser's worker, to be asked without the page around it.

import { launch, serve } from "./site.js";

/** Runs in the browser: a fresh worker answers one session. A worker that ends is started again. */
async function answerAll({ files, entries, options }) {
  globalThis.compiled ??= await WebAssembly.compileStreaming(fetch("dojo.wasm"));
  let worker;
  let saved = null;
  const send = (request) =>
    new Promise((resolve) => {
      let entry;
      worker.onmessage = ({ data }) => {
        entry = data.entry ?? entry;
        saved = data.saved ?? saved;
        if ("reply" in data) resolve(entry);
        if ("ended" in data || "panic" in data) resolve({ ended: data.ended ?? `panic: ${data.panic}` });
      };
      worker.postMessage({ request, alive: "" });
    });
  const start = async () => {
    worker?.terminate();
    worker = new Worker("worker.js");
    worker.postMessage({ module: globalThis.compiled });
    await send({ files });
    await send({ open: { saved, options } });
  };
  await start();
  const answers = [];
  for (const entry of entries) {
    if (entry.files) await send({ files: Object.assign(files, entry.files) });
    const began = performance.now();
    const answer = await send({ enter: { text: entry.input } });
    answers.push({ ...answer, milliseconds: performance.now() - began });
    if (answer.ended) await start();
  }
  worker.terminate();
  return answers;
}

export async function openModule() {
  const [browser, site] = await Promise.all([launch(), serve({ "/blank.html": "" })]);
  const page = await browser.newPage();
  await page.goto(`${site.origin}/blank.html`);
  return {
    answers: ({ files = {}, entries }, options) => page.evaluate(answerAll, { files, entries, options }),
    close: () => browser.close().then(site.close),
  };
}

export function textOf({ output }) {
  return output.map((line) => line.map(([text]) => text).join(""));
}
