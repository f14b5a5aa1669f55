// Times the site: its download, its first answer, and the benchmark against a native binary.
// usage: node test/bench.js DOJO PROGRAM.hoon...

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";

import { openModule, textOf } from "./module.js";
import { SITE, ask, launch, serve, visit } from "./site.js";

const [dojo, ...programs] = process.argv.slice(2);

const sizes = readdirSync(SITE).map((name) => gzipSync(readFileSync(join(SITE, name)), { level: 9 }).length);
console.log(`download: ${(sizes.reduce((sum, size) => sum + size) / 1e6).toFixed(2)} MB with gzip`);

const [browser, site] = await Promise.all([launch(), serve()]);
const firsts = [];
for (let run = 0; run < 5; run++) {
  const context = await browser.newContext();
  const page = await visit(context, site.origin);
  await ask(page, "(add 2 2)");
  firsts.push(Math.round(await page.evaluate(() => performance.now())));
  await context.close();
}
console.log(`first answer, in five fresh visits: ${firsts.join(", ")} ms after loading began`);
await browser.close();
site.close();

const module = await openModule();
const ratios = [];
for (const program of programs) {
  const input = readFileSync(program, "utf8").trimEnd();
  let [native, web] = [Infinity, Infinity];
  for (let run = 0; run < 3; run++) {
    const began = performance.now();
    const expected = execFileSync(dojo, ["eval", "-"], { input, encoding: "utf8" }).trimEnd();
    native = Math.min(native, performance.now() - began);
    const [answer] = await module.answers({ entries: [{ input }] }, {});
    if (textOf(answer).join("\n") !== expected) throw new Error(`${program} gives another answer`);
    web = Math.min(web, answer.milliseconds);
  }
  ratios.push(web / native);
  console.log(
    `${basename(program)}: ${web.toFixed(0)} ms, ${(web / native).toFixed(1)} times the native time`,
  );
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`geometric mean: ${mean.toFixed(2)}`);
await module.close();
