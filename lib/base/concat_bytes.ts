import type { Scratch } from "./scratch.ts";

/** The parts, one after another, in a new array or in a scratch. */
export function concatBytes(parts: readonly Uint8Array[], scratch?: Scratch): Uint8Array<ArrayBuffer> {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const whole = scratch?.take(length) ?? new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
