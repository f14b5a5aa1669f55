// The tour of history/tour.md, a section at a time.

import source from "../../../../history/tour.md";
import { coloured } from "./colour";
import { button, make } from "./dom";

/** The first inputs of each section are offered; the rest are in the file. */
const MOST_INPUTS = 8;

const SECTIONS = source.split("\n## ").slice(1);

export function drawTour(card: HTMLElement, run: (input: string) => void, step = 0): void {
  const [title = "", ...lines] = (SECTIONS[step] ?? "").split("\n");
  const parts = lines.join("\n").split("```");
  const go = (to: number) => () => {
    drawTour(card, run, to);
    card.focus();
  };
  const [back, next] = [button("Back", go(step - 1)), button("Next", go(step + 1), "primary")];
  [back.disabled, next.disabled] = [step === 0, step === SECTIONS.length - 1];
  const close = button("Close", () => (card.hidden = true));
  card.replaceChildren(
    make(
      "div",
      "card-head",
      make("h2", "", title),
      make("span", "quiet", `${step + 1} of ${SECTIONS.length}`),
      make("div", "actions", back, next, close),
    ),
    ...parts
      .filter((part) => part.trim())
      .map((part) => (part.trimStart().startsWith("> ") ? inputs(part, run) : prose(part))),
  );
  card.hidden = false;
}

function prose(text: string): HTMLElement {
  return make("p", "", ...text.split("`").map((part, index) => (index % 2 ? make("code", "", part) : part)));
}

/** In the tour, the later lines of an input are the indented ones right under it. */
function inputs(transcript: string, run: (input: string) => void): HTMLElement {
  const found = Array.from(transcript.matchAll(/^> (.*)((?:\n {2}.*)*)/gm), ([, first = "", rest = ""]) =>
    first.startsWith("?") ? first : first + rest.replaceAll("\n  ", "\n"),
  );
  const offer = (input: string) => {
    const chip = button(
      "",
      () => {
        run(input);
      },
      "chip",
    );
    chip.append(coloured(input));
    return chip;
  };
  return make("div", "chips", ...found.slice(0, MOST_INPUTS).map(offer));
}
