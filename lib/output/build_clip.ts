import { encodePng } from "../image/encode_png.ts";
import { checksumOf, type Clip, CLIP_VERSION } from "../player/clip.ts";
import type { SceneWithArt } from "../scenario/build_scene.ts";
import { clipPages } from "./clip_pages.ts";

/** A clip, and the PNG file of each of its pages, by its name. */
export interface BuiltClip {
  clip: Clip;
  images: Map<string, Uint8Array>;
}

/** The name of a clip's page. */
export function pageName(name: string, page: number): string {
  return `${name}.clip${page ? `-${page}` : ""}.png`;
}

/** All that a game needs to play a scene. */
export function buildClip({ scene, textures }: Pick<SceneWithArt, "scene" | "textures">, name: string): BuiltClip {
  const images = new Map<string, Uint8Array>();
  const pages = clipPages(textures).map(({ picture, frames }, page) => {
    images.set(pageName(name, page), encodePng(picture));
    return { image: pageName(name, page), width: picture.width, height: picture.height, frames };
  });
  // The checksum is of what a reader of the file gets, which has no undefined keys.
  const content = { scene: JSON.parse(JSON.stringify(scene.data)), pages };
  return { clip: { flipbookClip: CLIP_VERSION, checksum: checksumOf(content), ...content }, images };
}
