import type { Texture } from "../atlas/texture.ts";
import type { PackedBitmap, PackedScene } from "../check/report/report_data.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { Compositor } from "../render/compositor.ts";
import type { Draw } from "../scene/draw.ts";
import { drawList } from "../scene/draw_list.ts";
import { Scene } from "../scene/scene.ts";

/** The pixels of a packed picture. */
export async function unpack({ width, height, deflated }: PackedBitmap): Promise<Bitmap> {
  const bytes = Uint8Array.from(atob(deflated), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return { width, height, data: new Uint8Array(await new Response(stream).arrayBuffer()) };
}

/** A scene with its art, drawn by the compositor that the tests use. */
export class Reel {
  readonly #compositor: Compositor;

  /** `twin` has the same stage and art, and is done with. Its compositor holds the sprites already. */
  constructor(readonly scene: Scene, readonly textures: ReadonlyMap<string, Texture>, twin?: Reel) {
    this.#compositor = twin ? twin.#compositor : new Compositor(scene, textures);
  }

  static async of({ data, textures }: PackedScene, bitmaps: Record<string, PackedBitmap>): Promise<Reel> {
    const unpacked = textures.map(async ([name, texture]) =>
      [name, { ...texture, sheet: await unpack(bitmaps[texture.sheet]) }] as const
    );
    return new Reel(new Scene(data), new Map(await Promise.all(unpacked)));
  }

  /** A frame's picture, which is good until the next call; undefined after the last frame. */
  draw(frame: number): Bitmap | undefined {
    const { scene } = this;
    if (frame < scene.frameCount) return this.paint(drawList(scene, scene.momentAt(scene.timeOf(frame))));
  }

  /** The picture of some draws, which is good until the next call. */
  paint(draws: readonly Draw[]): Bitmap {
    return this.#compositor.draw(draws);
  }
}
