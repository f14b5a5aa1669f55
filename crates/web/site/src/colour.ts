// A rough reading of Hoon, for colour only.

import { make } from "./dom";

const KINDS = {
  comment: /::.*/,
  text: /'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?/,
  name: /[a-z][a-z0-9-]*/,
  number: /(?:--?|\.~*-?)?\d[\w.-]*/,
  constant: /%(?:\.[yn]|[a-z0-9][a-z0-9-]*)/,
  aura: /@[a-zA-Z]*/,
  rune: /==|--|[|$%:.^;~=?!+/][|$%:.^;~=?!+/_*&@<>,#-](?=[ (]|$)/,
  coin: /~[a-z0-9.~-][\w.~-]*/,
};

const NAMES = Object.keys(KINDS);

export function tokenPattern(): RegExp {
  const groups = Object.values(KINDS).map((pattern) => `(${pattern.source})`);
  return new RegExp(groups.join("|"), "gm");
}

export function classOf(token: RegExpMatchArray): string {
  return NAMES.find((_, index) => token[index + 1] !== undefined) ?? "";
}

export function coloured(source: string): DocumentFragment {
  const fragment = new DocumentFragment();
  let done = 0;
  for (const token of source.slice(0, 20_000).matchAll(tokenPattern())) {
    fragment.append(source.slice(done, token.index), make("span", classOf(token), token[0]));
    done = token.index + token[0].length;
  }
  fragment.append(source.slice(done));
  return fragment;
}
