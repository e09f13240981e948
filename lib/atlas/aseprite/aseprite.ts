import type { Point } from "../../geometry/point.ts";
import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import type { Color } from "../../image/color.ts";
import type { Tag } from "./tag.ts";

/** What is in an .aseprite file. Its pixels are still compressed. */
export interface Aseprite extends Size {
  /** For messages. */
  file: string;
  /** 4 for RGBA, 2 for grey and 1 for indexed. */
  bytesPerPixel: number;
  /** The index that is transparent on all but the background layer. */
  clearIndex: number;
  /** Whether a group is drawn apart and then blended, with an opacity and a mode of its own. */
  blendsGroups: boolean;
  /** From the bottom up, each group before what it holds. */
  layers: Layer[];
  frames: Frame[];
  tilesets: Map<number, Tileset>;
  tags: Tag[];
  slices: Slice[];
}

export interface Layer {
  name: string;
  /** False too if a group around it is hidden, or if it is only a reference. */
  visible: boolean;
  isBackground: boolean;
  isGroup: boolean;
  /** How many groups are around it. */
  depth: number;
  parent?: Layer;
  blendMode: number;
  /** Up to 255. */
  opacity: number;
  tileset?: number;
}

export interface Frame {
  /** In ms. */
  duration: number;
  palette: readonly Color[];
  /** By the index of their layer. */
  cels: Map<number, Cel>;
}

/** A rectangle of pixels, or of tiles. Linked cels share one. */
export interface Grid extends Size {
  data: Uint8Array;
  compressed: boolean;
  /** For tiles: the bytes of each, and which bits are its index and its flips. */
  tiles?: { bytes: number; index: number; flipX: number; flipY: number; diagonal: number };
}

/** What one layer shows in one frame. */
export interface Cel extends Point {
  opacity: number;
  /** How many layers up it is drawn. */
  z: number;
  grid: Grid;
}

/** Tiles of one size, one under another. */
export interface Tileset extends Size {
  name: string;
  /** Absent if the tiles are in another file. */
  grid?: Grid;
  /** The index that stands for no tile. */
  empty: number;
}

/** A named part of the picture. Each key holds from its frame on, and its pivot is from its own corner. */
export interface Slice {
  name: string;
  keys: (Rectangle & { frame: number; pivot?: Point })[];
}
