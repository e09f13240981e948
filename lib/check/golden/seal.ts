// A kept picture ends in a sum of its own bytes and its frame's hash. While that is right, it need not be decoded.
import { createHash } from "node:crypto";
import { concatBytes } from "../../base/concat_bytes.ts";
import { chunk } from "../../image/png_band.ts";
import type { Region } from "../../output/frame_hash.ts";

/** A frame's hash, and the regions that it leaves out. */
export interface HashedFrame {
  hash: bigint;
  ignore: readonly Region[];
}

const IEND_BYTES = 12;
const ENDING_BYTES = 12 + 32 + IEND_BYTES;

/** The last two chunks. By its name the seal is private, and is dropped by whatever edits the picture. */
function endingOf(body: Uint8Array, { hash, ignore }: HashedFrame): Uint8Array {
  const sum = createHash("sha256").update(body).update(`${hash} ${JSON.stringify(ignore)}`).digest();
  return concatBytes([...chunk("flIP", sum), ...chunk("IEND")]);
}

/** The parts of a PNG of a frame, with the seal put in. */
export function sealed(png: Uint8Array, frame: HashedFrame): Uint8Array[] {
  const body = png.subarray(0, -IEND_BYTES);
  return [body, endingOf(body, frame)];
}

/** Whether a file is, byte for byte, one that was made of such a frame. */
export function isSealed(file: Uint8Array, frame: HashedFrame): boolean {
  const ending = file.subarray(-ENDING_BYTES);
  return endingOf(file.subarray(0, -ENDING_BYTES), frame).every((byte, i) => byte === ending[i]);
}
