import { plainName } from "../../base/plain_name.ts";
import type { FrameEntry } from "./atlas_file.ts";

/**
 * Gives each frame of an atlas a name of its own. Of frames that share one, the first keeps it, as in Phaser and libGDX.
 * The others are `NAME#2`, `NAME#3` and so on, unless they say the same again.
 */
export class FrameNames {
  /** For each name that was asked for, the name given to each different frame. */
  readonly #given = new Map<string, Map<string, string>>();

  /** `image` tells the frame's page from the others. */
  nameOf({ name, path: _, ...frame }: FrameEntry, image = ""): string {
    const plain = plainName(name);
    const given = this.#given.get(plain) ?? new Map<string, string>();
    this.#given.set(plain, given);
    const key = JSON.stringify([image, frame]);
    if (!given.has(key)) given.set(key, given.size ? `${plain}#${given.size + 1}` : plain);
    return given.get(key)!;
  }
}
