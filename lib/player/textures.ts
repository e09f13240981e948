import type { Sheet } from "./quads.ts";

/** An engine's texture for each sheet, made when it is first drawn. */
export class Textures<Texture extends { destroy(): void }> {
  readonly #made = new Map<Sheet, Texture>();

  constructor(readonly make: (sheet: Sheet) => Texture) {}

  of(sheet: Sheet): Texture {
    if (!this.#made.has(sheet)) this.#made.set(sheet, this.make(sheet));
    return this.#made.get(sheet)!;
  }

  destroy(): void {
    for (const texture of this.#made.values()) texture.destroy();
  }
}
