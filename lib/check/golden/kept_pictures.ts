import { join } from "node:path";
import { FlipbookError } from "../../base/errors.ts";
import { counted, grouped } from "../../base/numbers.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { formatColor } from "../../image/color.ts";
import { decodeImage } from "../../image/decode_image.ts";
import type { Difference } from "../../image/difference.ts";
import { frameFileName } from "../../output/frame_selection.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { differenceUnder, type GoldenRules } from "./rules.ts";
import { isSealed } from "./seal.ts";

/** A kept frame's golden picture, or why there is none. `known` may tell the picture from the file's bytes. */
export async function goldenPicture(
  folder: string,
  frame: number,
  known?: (bytes: Uint8Array) => Bitmap | undefined,
): Promise<Bitmap | string> {
  const file = join(folder, frameFileName(frame));
  try {
    if (!statIfPresent(file)) return `The golden ${file} is missing`;
    const bytes = readBytes(file);
    return known?.(bytes) ?? await decodeImage(bytes, file);
  } catch (error) {
    if (error instanceof FlipbookError) return error.message;
    throw error;
  }
}

/** The first pixel that differs, as a message gives it. */
export function firstPixel({ x, y, actual, expected }: NonNullable<Difference["first"]>): string {
  return `(${x}, ${y}) is ${formatColor(actual)}, and the golden has ${formatColor(expected)}`;
}

/** Compares frames with the pictures that were kept of them. */
export class KeptPictures {
  /** What is wrong with each frame that fails. */
  readonly faults = new Map<number, string>();
  /** How many pixels are off, in each frame that could be compared. */
  readonly counts = new Map<number, number>();
  /** The frames whose pictures are not just as they would be now, though they may be within the tolerance. */
  readonly stale = new Set<number>();

  constructor(readonly folder: string, readonly rules: GoldenRules) {}

  async compare(frame: number, actual: Bitmap, hash: bigint): Promise<void> {
    const known = (bytes: Uint8Array) => isSealed(bytes, { hash, ignore: this.rules.ignore }) ? actual : undefined;
    const fault = this.#faultOf(frame, await goldenPicture(this.folder, frame, known), actual);
    if (!fault) return;
    this.faults.set(frame, fault);
    this.stale.add(frame);
  }

  /** The faults of the frames that `wants` picks, the first few in full. */
  messages(wants: (frame: number) => boolean = () => true): string[] {
    const all = [...this.faults].filter(([frame]) => wants(frame)).map(([, fault]) => fault);
    return all.length > 3 ? [...all.slice(0, 3), `And so for ${counted(all.length - 3, "more kept frame")}`] : all;
  }

  #faultOf(frame: number, golden: Bitmap | string, actual: Bitmap): string | undefined {
    const [{ width, height }, { ignore, tolerance }] = [actual, this.rules];
    if (typeof golden === "string") return golden;
    if (golden.width !== width || golden.height !== height) {
      return `Frame ${frame} is ${width}x${height}, and its golden is ${golden.width}x${golden.height}`;
    }
    const exact: Difference = golden === actual
      ? { count: 0 }
      : differenceUnder({ ignore, channel: 0 }, golden, actual);
    if (exact.count) this.stale.add(frame);
    const { count, first } = exact.count ? differenceUnder({ ignore, ...tolerance }, golden, actual) : exact;
    this.counts.set(frame, count);
    if (!first || count <= tolerance.pixels) return undefined;
    return `Frame ${frame} differs in ${grouped(count)} of ${counted(width * height, "pixel")}: ${firstPixel(first)}`;
  }
}
