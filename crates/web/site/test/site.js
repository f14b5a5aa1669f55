// The built site, served on this machine, and a browser to visit it.

import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const PROJECT = fileURLToPath(new URL("../../../..", import.meta.url));
export const SITE = join(PROJECT, "target/web");

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** `pages` are served besides the site's own files. */
export async function serve(pages = {}) {
  const server = createServer(async (request, response) => {
    const name = request.url === "/" ? "/index.html" : request.url;
    const body = pages[name] ?? (await readFile(join(SITE, name)).catch(() => null));
    response.writeHead(body === null ? 404 : 200, {
      "content-type": TYPES[extname(name)] ?? "text/plain",
      "access-control-allow-origin": "*",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** CHROMIUM may name the browser; otherwise it is `chromium` on the PATH. */
export function launch() {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath });
}

export async function visit(context, url) {
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.waitForSelector("#prompt .cm-focused");
  return page;
}

export function idle(page) {
  return page.waitForSelector("#prompt-row[data-busy=false]");
}

/** Types an input, and gives what appears under it. */
export async function ask(page, input) {
  await page.locator("#prompt .cm-content").focus();
  await page.keyboard.insertText(input);
  await page.keyboard.press("Enter");
  await idle(page);
  return lastAnswer(page);
}

export async function lastAnswer(page) {
  return (await page.locator(".entry").last().locator("> :not(.echo)").allTextContents()).join("\n");
}
