import type { AtlasAnimation } from "../atlas/atlas_data.ts";
import type { Point } from "../geometry/point.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import type { Bitmap } from "../image/bitmap.ts";
import type { Settings } from "./settings/table.ts";

/** An image's pixels, the bytes of its file or, if those were not kept, their length and Adler-32 sum. */
export type Content = Bitmap | Uint8Array | { length: number; sum: number };

/** One image of a sprite, not yet decoded. */
export interface Source extends Size {
  /** Its path from the sprite's folder, with `/` between folders and accents composed. */
  name: string;
  /** The same without its folders, as glue's formats have it. A frame keeps its file's stem: `hero/0`. */
  shortName: string;
  /** What messages call it. */
  file: string;
  content: Content;
  settings: Settings;
  /** An SVG's own size, which is that at 1x. It is drawn afresh for each ratio. */
  drawing?: Size;
  /** How long a frame of an animated file shows, in ms. */
  duration?: number;
}

/** The images that share a sheet, and the settings for it. */
export interface Sprite {
  name: string;
  settings: Settings;
  /** In the order of discovery. */
  sources: Source[];
  /** Those that animated files name. */
  animations: Map<string, AtlasAnimation>;
  /** Digests of their contents, in groups. */
  sums: Promise<string[]>;
}

/** What is kept of a source. */
export interface Picture {
  source: Source;
  /** The part of the source that cropping left. */
  area: Rectangle;
  /** The picture whose place on the sheet this one shares. */
  twin?: Picture;
}

/** Where one image is on one sheet. Sizes are those before any turn. */
export interface Frame {
  /** The image's path from the sprite's folder. */
  name: string;
  /** Its pixels on the sheet. */
  rectangle: Rectangle;
  /** The same, with its padding. */
  padded: Rectangle;
  /** Whether it is turned 90° clockwise, so that it covers its height across and its width down. */
  rotated: boolean;
  /** Where those pixels lie in the image that they were cropped from. */
  offset: Point;
  /** The size of that image, at this sheet's ratio. */
  sourceSize: Size;
  /** The point that an engine holds it by, as fractions of `sourceSize`. */
  pivot?: Point;
}

/** A frame, with what the formats and the painter need besides. */
export interface PlacedFrame extends Frame {
  picture: Picture;
  /** The top and left padding. */
  inset: Point;
}

/** One page at one ratio. */
export interface Sheet extends Size {
  page: number;
  ratio: number;
  frames: PlacedFrame[];
}
