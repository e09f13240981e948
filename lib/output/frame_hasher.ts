import { createHash, type Hash } from "node:crypto";
import type { Compositor } from "../render/compositor.ts";
import type { Draw } from "../scene/draw.ts";
import { blankRegions, HASH_DIGITS, type Region } from "./frame_hash.ts";

/** Draws frames and hashes them. A sum runs from the top down, so it is taken up again just above a frame's first change. */
export class FrameHasher {
  /** The last frame's sum as it stood before each strip, by the strip's top row. */
  readonly #sums = new Map([[0, createHash("sha256")]]);
  #last = "";

  /** Nothing else may draw with the compositor. */
  constructor(readonly compositor: Compositor, readonly ignored: readonly Region[]) {}

  /** The hashes of a batch of frames. */
  hashes(lists: readonly (readonly Draw[])[]): string[] {
    const sums: (Hash | undefined)[] = lists.map(() => undefined);
    for (const { index, top, pixels, changed } of this.compositor.strips(lists)) {
      if (sums[index]) this.#sums.set(top, sums[index].copy());
      else if (changed) sums[index] = this.#sums.get(top)!.copy();
      sums[index]?.update(blankRegions(pixels, this.ignored, top).data);
    }
    return sums.map((sum) => this.#last = sum?.digest("hex").slice(0, HASH_DIGITS) ?? this.#last);
  }
}
