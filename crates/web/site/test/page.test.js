// The page as a visitor uses it, in headless Chromium.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { ask, idle, lastAnswer, launch, serve, visit } from "./site.js";

const ENDLESS = "=/(n 0 |-(`@`$(n +(n))))";

let browser, site;

before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
});

after(async () => {
  await browser.close();
  site.close();
});

/** Each test has a visitor of its own, whose page may throw nothing and ask no other origin. */
function withVisitor(name, act) {
  test(name, async () => {
    const context = await browser.newContext();
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error()));
    context.on("request", (it) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(it.url()) || faults.push(it.url()));
    await act(await visit(context, site.origin), context);
    await context.close();
    assert.deepEqual(faults, []);
  });
}

async function writeFile(page, name, text) {
  await page.getByRole("button", { name: "New" }).click();
  await page.locator("#new-name").fill(name);
  await page.keyboard.press("Enter");
  await page.locator("#editor .cm-content").fill(text);
}

withVisitor("a door is typed over several lines, with no click first", async (page) => {
  await page.keyboard.type("=mol |_  a=@ud\n++  succ  +(a)\n++  prev  (dec a)\n--\n~(succ mol 1)\n");
  await idle(page);
  assert.equal(await lastAnswer(page), "2");
  assert.equal(await ask(page, "~(succ mol ~(succ mol ~(prev mol 5)))"), "6");
});

withVisitor("history, completion, help, errors and the tour", async (page) => {
  await ask(page, "=sevens (reap 2 7)");
  await page.keyboard.type("seve");
  await page.keyboard.press("Tab");
  await page.getByRole("option", { name: "sevens" }).waitFor();
  await page.keyboard.press("Tab");
  assert.equal(await ask(page, ""), "~[7 7]");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  assert.equal(await page.locator("#prompt").innerText(), "=sevens (reap 2 7)");
  await page.keyboard.press("Control+c");
  assert.match(await ask(page, ":help |="), /bartis/);
  assert.match(await ask(page, '(flopp "abc")'), /-find\.flopp[^]*hint: .*`flop`/);
  await page.getByRole("button", { name: "Take the tour" }).click();
  await page.getByRole("button", { name: "(add 2 2)" }).click();
  await idle(page);
  assert.equal(await lastAnswer(page), "4");
});

withVisitor("a pasted transcript gets its verdicts, and :tree is a picture", async (page) => {
  await ask(page, "> (add 1 1)\n2\n> (add 2 2)\n5");
  assert.deepEqual(await page.locator(".verdict").allTextContents(), [
    "✓ matches",
    "✗ the transcript has:\n5",
  ]);
  await ask(page, ":tree [a=1 [2 3]]");
  assert.deepEqual(await page.locator(".leaf .address").allTextContents(), ["+2  -", "+6  +<", "+7  +>"]);
});

withVisitor("an interrupt or a limit keeps the bindings", async (page) => {
  await ask(page, "=kept 7");
  for (const stop of [
    () => page.getByRole("button", { name: "Stop" }).click(),
    () => page.keyboard.press("Control+c"),
  ]) {
    await page.keyboard.insertText(ENDLESS);
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Stop" }).waitFor();
    await stop();
    await idle(page);
    assert.match(await lastAnswer(page), /interrupted/);
    assert.equal(await ask(page, "+(kept)"), "8");
  }
  assert.match(await ask(page, `${"[".repeat(20_000)}1${" 2]".repeat(20_000)}`), /limit/);
  assert.equal(await ask(page, "+(kept)"), "8");
});

withVisitor("long literals fit the browser's stack", async (page) => {
  assert.equal(await ask(page, `(lent "${"a".repeat(400)}")`), "400");
  assert.equal(await ask(page, `(lent \`(list @)\`~[1${" 1".repeat(399)}])`), "400");
});

withVisitor("a worker that has to be ended comes back with the bindings", async (page) => {
  await ask(page, "=kept 7");
  const [first] = page.workers();
  // It then never learns that it should stop, as inside one huge operation.
  await page.evaluate(() => (URL.revokeObjectURL = () => undefined));
  await page.keyboard.insertText(ENDLESS);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Stop" }).click();
  await idle(page);
  assert.equal(await ask(page, "+(kept)"), "8");
  assert.notEqual(page.workers().at(-1), first);
});

withVisitor("a generator is written in the editor, with its errors marked", async (page) => {
  await writeFile(page, "gen/twice.hoon", "|=  n=@ud\n(mull 2 n)\n");
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "mull");
  await page.locator("#editor .cm-content").fill("|=  n=@ud\n(mul 2 n)\n");
  assert.equal(await ask(page, "+twice 21"), "42");
  await page.getByText("It builds").waitFor();
});

withVisitor("bindings, agents and files survive a reload", async (page) => {
  await writeFile(page, "gen/twice.hoon", "|=(n=@ud (mul 2 n))\n");
  await ask(page, "=kept 7\n|start %plants\n:plants|add %fern, =every ~d3");
  const state = await ask(page, ":plants +dbug");
  assert.match(state, /%fern/);
  await page.reload();
  await page.waitForSelector("#prompt .cm-focused");
  assert.equal(await ask(page, "+twice kept"), "14");
  assert.equal(await ask(page, ":plants +dbug"), state);
});

withVisitor("a hidden reply is neither shown nor stored", async (page) => {
  const generator = `/+  *generators
:-  %ask
|=  *
%+  prompt  [%| %word "word: "]
|=  word=tape
(produce %noun (lent word))
`;
  await writeFile(page, "gen/word.hoon", generator);
  await ask(page, "=size +word");
  await page.keyboard.type("sesame\n");
  await idle(page);
  assert.equal(await ask(page, "size"), "6");
  assert.doesNotMatch(
    await page.evaluate(() => JSON.stringify(localStorage) + document.body.innerText),
    /sesame/,
  );
});

withVisitor("a link shows its inputs first, and leaves the visitor's work alone", async (page, context) => {
  await writeFile(page, "gen/twice.hoon", "|=(n=@ud (mul 2 n))\n");
  await ask(page, "=a +twice 4\n+(a)");
  await page.getByRole("button", { name: "Share" }).click();
  await page.locator("#share-dialog[open]").waitFor();
  const link = await page.locator("#link").inputValue();
  await page.keyboard.press("Escape");
  await ask(page, "=a 100");
  await page.close();

  const guest = await visit(context, link);
  assert.equal(await guest.locator(".shared-inputs").innerText(), "=a +twice 4\n+(a)");
  assert.equal(await guest.locator(".entry").count(), 0);
  await guest.getByRole("button", { name: "Run it" }).click();
  await idle(guest);
  assert.equal(await lastAnswer(guest), "9");
  await guest.close();

  const own = await visit(context, link.slice(0, -20));
  assert.match(await own.locator("#log").innerText(), /damaged/);
  assert.equal(await ask(own, "a"), "100");
});

withVisitor("a second tab, and storage that cannot be read, overwrite nothing", async (page, context) => {
  await ask(page, "=a 1");
  const second = await visit(context, site.origin);
  assert.match(await second.locator("#log").innerText(), /another tab/);
  await ask(second, "=a 2");
  assert.match(await page.evaluate(() => localStorage.dojo), /=a 1/);
  assert.doesNotMatch(await page.evaluate(() => localStorage.dojo), /=a 2/);
  await page.evaluate(() => (localStorage.dojo = '{"version": 99}'));
  await page.reload();
  await ask(page, "=a 3");
  assert.equal(await page.evaluate(() => localStorage.dojo), '{"version": 99}');
});

withVisitor("markup in a cord stays text", async (page) => {
  const cord = "'<img src=x onerror=alert(1)><b>hi</b>'";
  assert.equal(await ask(page, `~&  ${cord}  ${cord}`), `${cord}\n${cord}`);
  await ask(page, `:tree ${cord}`);
  await ask(page, `(nope ${cord})`);
  assert.equal(await page.locator("#log img, #log b").count(), 0);
});

withVisitor("the examples of another site's page run in place, in one subject", async (_, context) => {
  const html = `<!doctype html><meta charset="utf-8"><script defer src="${site.origin}/embed.js"></script>
<pre><code>&gt; =two 2</code></pre> <pre>$ ls</pre> <pre id="sum"><code>&gt; (add two 2)\n5</code></pre>`;
  const docs = await serve({ "/docs.html": html });
  const page = await context.newPage();
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await page.goto(`${docs.origin}/docs.html`);
  const run = page.getByRole("button", { name: "Run" });
  assert.equal(await run.count(), 2);
  assert.ok(!loaded.some((url) => url.endsWith(".wasm")));
  await run.last().click();
  await page.getByText("differs from the page's").waitFor({ timeout: 120_000 });
  assert.equal(await page.locator("#sum").innerText(), "> (add two 2)\n4");
  await page.locator("#sum").fill("> [two '<b>']");
  await page.keyboard.press("Control+Enter");
  await page.getByText("Done.").waitFor();
  assert.equal(await page.locator("#sum").innerText(), "> [two '<b>']\n[2 '<b>']");
  docs.close();
});
