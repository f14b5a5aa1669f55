// The WebAssembly build answers as the native one does. DOJO names that binary, and HARD may name a
// folder of recordings whose inputs are deep, huge, endless or malformed.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";

import { openModule, textOf } from "./module.js";
import { PROJECT } from "./site.js";

const DOJO = process.env.DOJO ?? join(PROJECT, "target/release/dojo");
const RECORDINGS = join(PROJECT, "history/recordings");
const SHIP = { now: "~2025.1.1", eny: "0v1" };

let module;
before(async () => (module = await openModule()));
after(() => module.close());

function sessionsIn(folder) {
  const lines = readdirSync(folder).flatMap((name) => readFileSync(join(folder, name), "utf8").split("\n"));
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

async function nativeAnswers({ files = {}, flags = ["--strict"], entries }) {
  const home = mkdtempSync(join(tmpdir(), "dojo-"));
  const desk = join(home, "base");
  const save = (files = {}) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(desk, name)), { recursive: true });
      writeFileSync(join(desk, name), text);
    }
  };
  mkdirSync(desk);
  save(files);
  const dojo = spawn(DOJO, ["--json", "--desk", desk, "--now", SHIP.now, "--eny", SHIP.eny, ...flags]);
  const lines = createInterface(dojo.stdout)[Symbol.asyncIterator]();
  const answers = [];
  for (const entry of entries) {
    save(entry.files);
    dojo.stdin.write(`${JSON.stringify({ input: entry.input })}\n`);
    answers.push(JSON.parse((await lines.next()).value));
  }
  dojo.stdin.end();
  rmSync(home, { recursive: true });
  return answers;
}

/** As the page shows a line: a control character is spelled as in a cord. */
function shown(line) {
  const spell = (it) =>
    Array.from(Buffer.from(it), (byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("");
  return line.replace(/(?!\n)[\p{Cc}\p{Bidi_Control}]/gu, spell);
}

for (const folder of readdirSync(RECORDINGS)) {
  test(`the native answers on ${folder}`, async () => {
    const differences = [];
    for (const session of sessionsIn(join(RECORDINGS, folder))) {
      const strict = (session.flags ?? ["--strict"]).includes("--strict");
      const [ours, theirs] = await Promise.all([
        module.answers(session, { ...SHIP, strict }),
        nativeAnswers(session),
      ]);
      theirs.forEach(({ output, log, terminal = [], error }, at) => {
        const it = ours[at];
        const native = [output.map(shown), [...log, ...terminal].map(shown).sort(), error?.kind];
        const web = it.ended ?? [textOf(it), it.log.toSorted(), it.error?.kind];
        if (JSON.stringify(web) !== JSON.stringify(native))
          differences.push({ input: session.entries[at].input, web, native });
      });
    }
    assert.deepEqual(differences, []);
  });
}

test("a value, an error or a limit on each hard input", { skip: !process.env.HARD }, async () => {
  const panics = [];
  for (const session of sessionsIn(process.env.HARD)) {
    const answers = await module.answers(session, { strict: true, timeout: 2 });
    answers.forEach(({ ended }, at) => {
      // The page reports the end of the browser's stack as the depth limit.
      if (ended && !/call stack/.test(ended)) panics.push([session.entries[at].input.slice(0, 80), ended]);
    });
  }
  assert.deepEqual(panics, []);
});
