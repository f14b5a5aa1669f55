// Draws one input with its answer.

import { coloured } from "./colour";
import { button, make } from "./dom";
import type { Entry, TreeNode, Verdict } from "./protocol";

/** Longer output comes a part at a time, so that the page stays quick. */
const LINES_AT_ONCE = 200;

export function drawEntry(entry: Entry): HTMLElement {
  const drawn = make("div", "entry");
  if (entry.prompt) {
    const input = entry.input === null ? "(hidden)" : coloured(entry.input);
    drawn.append(make("div", "echo", make("span", "prompt", entry.prompt), make("pre", "", input)));
  }
  for (const note of entry.notes) drawn.append(make("pre", "note", `note: ${note}`));
  drawn.append(
    lines("log", plain(entry.log)),
    entry.folded ? folded(entry.folded, entry) : lines("output", entry.output),
  );
  if (entry.error) drawn.append(make("pre", "error", entry.error.text));
  if (entry.tree) drawn.append(picture(entry.tree));
  if (entry.verdict) drawn.append(judged(entry.verdict));
  return drawn;
}

function plain(texts: string[]): Entry["output"] {
  return texts.map((text) => [[text, ""]]);
}

function folded(short: string[], { output }: Entry): HTMLElement {
  const unfold = button("Show the cores in full", () => {
    shown.replaceChildren(lines("output", output));
  });
  const shown = make("div", "", lines("output", plain(short)), unfold);
  return shown;
}

function lines(className: string, all: Entry["output"], from = 0): DocumentFragment {
  const fragment = new DocumentFragment();
  const end = Math.min(all.length, Math.max(from * 5, LINES_AT_ONCE));
  if (end === from) return fragment;
  const block = fragment.appendChild(make("pre", className));
  all.slice(from, end).forEach((line, index) => {
    if (index > 0) block.append("\n");
    for (const [text, style] of line) block.append(style ? make("span", style, text) : text);
  });
  if (end < all.length) {
    const more = button(`Show more (${(all.length - end).toLocaleString("en")} lines to go)`, () => {
      more.replaceWith(lines(className, all, end));
    });
    fragment.append(more);
  }
  return fragment;
}

function judged({ name, reason, expected }: Verdict): HTMLElement {
  const words = {
    match: "✓ matches",
    restyled: `✓ ${reason}`,
    skipped: `not compared: ${reason}`,
    wrong: `✗ the transcript has${expected.length ? `:\n${expected.join("\n")}` : " no output"}`,
  };
  return make("pre", `verdict ${name}`, words[name]);
}

/** Nested lists, which the style sheet draws as a tree and a screen reader can walk. */
function picture(root: TreeNode): HTMLElement {
  const figure = make("figure", "tree", make("ul", "", branch(root)));
  figure.tabIndex = 0;
  figure.setAttribute("aria-label", "The noun as a tree");
  return figure;
}

function branch(node: TreeNode): HTMLElement {
  const box = make("div", node.children.length ? "node" : "node leaf");
  box.append(make("span", "address", `${node.axis}  ${node.lark}`));
  if (node.role) box.append(make("span", "role", node.role));
  const face = node.face === null ? "" : make("span", "face", `${node.face}=`);
  if (node.label || node.face) box.append(make("span", "label", face, coloured(node.label)));
  if (node.cut) box.append(make("span", "role", "not opened"));
  const item = make("li", "", box);
  if (node.children.length) item.append(make("ul", "", ...node.children.map(branch)));
  return item;
}
