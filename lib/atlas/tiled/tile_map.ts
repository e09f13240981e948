// A map as it has been read: groups are folded into their layers, templates into their objects, and files are gone.
import type { Matrix } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import type { Texture } from "../texture.ts";

/** A tile or an image. Its name is its own within the map. */
export interface Picture {
  name: string;
  texture: Texture;
}

/** A picture, or several in turn, and how it is laid. */
export interface Stamp {
  /** Durations are in ms. */
  frames: (Picture & { duration: number })[];
  /** Takes the unit square, which the picture fills, to its cell or its layer. */
  matrix: Matrix;
}

/** The cells of a tile layer. Its rectangle counts cells, and may begin left of the map or above it. */
export interface TileGrid extends Rectangle {
  /** Row by row: 0 for an empty cell, or else one more than a place in `stamps`. */
  cells: Uint16Array;
  stamps: Stamp[];
}

/** Something in an object layer. Its points count from the layer's offset. */
export interface MapObject extends Point {
  id: number;
  name: string;
  shape: "rectangle" | "ellipse" | "capsule" | "point" | "polygon" | "polyline" | "text" | "tile";
  /** Its corners, turned as it is. A curve is many of them. */
  outline: Point[];
  /** What a tile object shows, unless it is hidden. */
  stamp?: Stamp;
  opacity: number;
}

/** What a layer inherits from the groups around it. */
export interface LayerLook {
  /** Those groups from the outermost, and then itself. */
  trail: { name: string; visible: boolean }[];
  opacity: number;
  /** Red, green and blue, from 0 to 1. */
  tint: number[];
  offset: Point;
  parallax: Point;
}

/** A layer of tiles, of objects in the order that they are drawn, or of one image. */
export interface MapLayer extends LayerLook {
  grid?: TileGrid;
  objects?: MapObject[];
  image?: Stamp;
  /** The image of a hidden layer, if it is not there: often a sketch that only the designer has. */
  missing?: string;
  repeat?: "x" | "y" | "both";
}

/** An orthogonal map. Its size counts cells. */
export interface TileMap extends Size {
  cell: Size;
  infinite: boolean;
  /** Which way cells are drawn, which shows where large tiles overlap. */
  order: `${"right" | "left"}-${"down" | "up"}`;
  /** When this point is at the centre of the view, parallax shifts nothing. */
  parallaxOrigin: Point;
  /** From the back to the front. */
  layers: MapLayer[];
}
