import type { Matrix } from "../geometry/matrix.ts";

/** The tint that changes no colour. */
export const WHITE = 0xffffff;

/** One item of a draw list: a sprite or a shape. Text, tiles and the camera have all been turned into these. */
export interface Draw {
  /** The id of the actor that it belongs to. */
  actor: string;
  /** The sprite to draw, unless it is a shape. */
  sprite?: string;
  /** A white rectangle, or the white ellipse inside one. Its `tint` is its colour. */
  shape?: "rect" | "circle";
  /** The size of the shape, or of the untrimmed sprite. A tile that is cut short shows only this much of its sprite. */
  width: number;
  /** As `width`. */
  height: number;
  /** Takes its own pixels, from its top left corner, to the stage. */
  matrix: Matrix;
  /** Up to 1, with all that it inherits. What has none is not listed. */
  alpha: number;
  /** Multiplies its colours: `0xRRGGBB`. */
  tint: number;
  /** Bilinear sampling, and smooth edges. */
  smooth: boolean;
  /** It meets others edge to edge, so its edges stay hard even if it is smooth. Otherwise seams would show. */
  tile: boolean;
}
