import type { Problem } from "../../base/errors.ts";
import { type JsonPath, whole } from "../../base/schema.ts";
import type { Point } from "../../geometry/point.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import type { AtlasAnimation } from "../atlas_data.ts";
import type { Texture } from "../texture.ts";
import type { Document } from "../tree_document.ts";

/** The triangles that a polygon-packed frame is made of: points of the sheet, and three indexes for each triangle. */
export interface Mesh {
  points: Point[];
  triangles: number[];
}

/** A frame, and where in the file it is described. */
export interface FrameEntry extends Omit<Texture, "sheet" | "rotated"> {
  name: string;
  path: JsonPath;
  /** How many quarter turns clockwise it is stored with. */
  turns: number;
  mesh?: Mesh;
}

/** One image of an atlas, and the frames on it. */
export interface Page {
  image?: string;
  /** Whether the image's colours have been multiplied by their alpha. */
  premultiplied?: boolean;
  frames: FrameEntry[];
}

/** What one atlas file says, in any format. */
export interface AtlasFile {
  document: Document;
  pages: Page[];
  animations?: Map<string, AtlasAnimation>;
  /** The files of further pages. */
  related?: string[];
  /** The hash in glue's and CAAT's JSON, whose further pages are known only by their names. */
  glueHash?: string;
  /** Frames that a later one of the same name replaced, as it does in an engine. */
  replaced?: JsonPath[];
  warnings?: Problem[];
}

export const MOST_COORDINATE = 1_000_000_000;
export const coordinate = whole(0, MOST_COORDINATE);

/** A frame that is neither trimmed nor turned. */
export function plainFrame(name: string, path: JsonPath, frame: Rectangle): FrameEntry {
  return { name, path, frame, width: frame.width, height: frame.height, turns: 0, offset: { x: 0, y: 0 } };
}
