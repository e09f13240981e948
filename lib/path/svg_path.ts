import { Path } from "./path.ts";

/** CAAT's reader of SVG path data. */
export class SVGPath {
  /** The same as `Path.fromSvg`. */
  parsePath(data: string): Path {
    return Path.fromSvg(data);
  }
}
