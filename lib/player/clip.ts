// The clip format. Clips are stored data that every later release must play; docs/clips.md says what may change.
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { SceneData } from "../scene/scene_data.ts";

/** The newest format that this code can play. */
export const CLIP_VERSION = 1;

/** The transparent pixels on each side of every frame. A smooth sprite fades into them. */
export const BORDER = 1;

/** A sprite's visible pixels: where they are on a page, and then where they lie in the untrimmed sprite. */
export type ClipFrame = [
  sprite: string,
  x: number,
  y: number,
  width: number,
  height: number,
  left: number,
  top: number,
];

/** One picture of sprites. */
export interface ClipPage extends Size {
  /** Its file's name, beside the clip. */
  image: string;
  frames: ClipFrame[];
}

/** What `NAME.clip.json` holds. */
export interface Clip {
  /** The format's version. */
  flipbookClip: number;
  checksum: number;
  scene: SceneData;
  pages: ClipPage[];
}

const BITS = new DataView(new ArrayBuffer(8));

/** One step of a hash. The shift carries high bits down, so that no two changes there cancel out. */
function mix(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x9e3779b1);
  return hash ^ hash >>> 15;
}

/** Adds a JSON value to a hash. Keys are sorted and -0 is 0, so that no formatter, bundler or database changes it. */
function add(hash: number, value: unknown): number {
  if (typeof value === "number") {
    BITS.setFloat64(0, value + 0);
    return mix(mix(hash, BITS.getInt32(0)), BITS.getInt32(4));
  }
  if (Array.isArray(value)) return value.reduce(add, mix(hash, value.length));
  if (typeof value === "object" && value !== null) {
    const keys = Object.keys(value).sort();
    return keys.reduce((sum, key) => add(sum, Reflect.get(value, key)), add(hash, keys));
  }
  const text = String(value);
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, typeof value === "string" ? -1 : -2);
}

/** Stands in for a schema, which would double the player's size. Images may be renamed, so their names are left out. */
export function checksumOf({ scene, pages }: Pick<Clip, "scene" | "pages">): number {
  return add(1, [scene, pages.map(({ width, height, frames }) => [width, height, frames])]) >>> 0;
}

function faultOf(json: unknown): string | undefined {
  if (typeof json !== "object" || json === null) return `expected the parsed JSON of a clip, and got ${quote(json)}`;
  const clip = json as Clip;
  const { flipbookClip: version, pages } = clip;
  if (version === undefined) {
    return "stage" in json
      ? 'this is a scenario; "flipbook build" makes a clip of it'
      : 'it has no "flipbookClip" key; expected the parsed JSON of a NAME.clip.json';
  }
  if (Number.isInteger(version) && version > CLIP_VERSION) {
    return `its format is version ${version}, and this player knows up to ${CLIP_VERSION}; update Flipbook`;
  }
  const isWhole = Number.isInteger(version) && version > 0 && Array.isArray(pages) &&
    pages.every((page) => typeof page?.image === "string") && checksumOf(clip) === clip.checksum;
  return isWhole ? undefined : 'it is damaged, or was edited; make it again with "flipbook build"';
}

/** Makes sure that parsed JSON is a clip, just as it was built. */
export function checkClip(json: unknown): Clip {
  const fault = faultOf(json);
  if (fault) throw new InputError(`Cannot play the clip: ${fault}`);
  return json as Clip;
}
