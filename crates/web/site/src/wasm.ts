// One instance of the module, called with JSON. The other side is `src/exports.rs` and `src/imports.rs`.

import type { Message } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  make_room(length: number): number;
  handle_request(): void;
}

export interface Surroundings {
  receive(message: Message): void;
  wantsToStop(): boolean;
}

/** Gives a function that handles one request, and throws if the instance has ended. */
export async function instantiate(
  module: WebAssembly.Module,
  surroundings: Surroundings,
): Promise<(request: object) => void> {
  const bytes = (at: number, length: number) => new Uint8Array(exports.memory.buffer, at >>> 0, length);
  const page = {
    milliseconds_since_1970: () => performance.timeOrigin + performance.now(),
    wants_to_stop: () => surroundings.wantsToStop(),
    randomize(at: number, length: number) {
      crypto.getRandomValues(bytes(at, length));
    },
    receive(at: number, length: number) {
      surroundings.receive(JSON.parse(new TextDecoder().decode(bytes(at, length))) as Message);
    },
  };
  const exports = (await WebAssembly.instantiate(module, { page })).exports as unknown as Exports;
  // JSON would spell half of a surrogate pair, which is no character.
  const whole = (_: string, value: unknown) =>
    typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
  return (request) => {
    const encoded = new TextEncoder().encode(JSON.stringify(request, whole));
    bytes(exports.make_room(encoded.length), encoded.length).set(encoded);
    exports.handle_request();
  };
}
