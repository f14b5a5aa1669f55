// A link that carries inputs and files in its fragment, which a browser sends to no server.

import type { Files } from "./protocol";
import { isFiles, isTexts, parseObject } from "./storage";

const PREFIX = "#session=";
const VERSION = 1;

/** A short link can unpack to gigabytes. */
const MOST_CHARACTERS = 4 << 20;

export interface Shared {
  inputs: string[];
  files: Files;
}

export function hasLink(): boolean {
  return location.hash.startsWith(PREFIX);
}

export async function makeLink({ inputs, files }: Shared): Promise<string> {
  const json = new Blob([JSON.stringify({ version: VERSION, inputs, files })]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return new URL(PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location.href)
    .href;
}

/** Null if the link is damaged. */
export async function readLink(): Promise<Shared | null> {
  const { version, inputs, files } = parseObject(
    await unpack(location.hash.slice(PREFIX.length)).catch(() => ""),
  );
  return version === VERSION && isTexts(inputs) && isFiles(files) ? { inputs, files } : null;
}

async function unpack(base64: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (it) =>
    it.charCodeAt(0),
  );
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = unpacked.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > MOST_CHARACTERS) throw new Error("too long");
  }
  return text;
}
