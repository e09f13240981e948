import { base64 } from "../../base/base64.ts";
import { digest } from "../../base/digest.ts";
import { type Bitmap, crop } from "../../image/bitmap.ts";
import { zlib } from "../../image/zlib.ts";
import { turned } from "../../pack/layout/layout.ts";
import type { SceneWithArt } from "../../scenario/build_scene.ts";
import type { PackedBitmap, PackedScene } from "./report_data.ts";

/** Packs pictures for a page, each only once. */
export class BitmapStore {
  readonly bitmaps: Record<string, PackedBitmap> = {};

  /** Returns the picture's key. */
  async add({ width, height, data }: Bitmap): Promise<string> {
    const key = `${width}-${await digest(data, 16)}`;
    this.bitmaps[key] ??= { width, height, deflated: base64(zlib().deflateSync(data)) };
    return key;
  }

  /** A scene, with just its own sprites cut out of their sheets. */
  async addScene({ scene, textures }: Pick<SceneWithArt, "scene" | "textures">): Promise<PackedScene> {
    const packed: PackedScene["textures"] = [];
    for (const [name, texture] of textures) {
      const { frame, rotated } = texture;
      const sheet = await this.add(crop(texture.sheet, { ...frame, ...turned(frame, rotated) }));
      packed.push([name, { ...texture, sheet, frame: { ...frame, x: 0, y: 0 } }]);
    }
    return { data: scene.data, textures: packed };
  }
}
