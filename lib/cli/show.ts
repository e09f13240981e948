import { InputError } from "../base/errors.ts";
import { DISPLAY } from "../base/inspect.ts";
import { quote } from "../base/quote.ts";
import { GridBehavior, PathBehavior } from "../behavior/behaviors.ts";
import { Interpolator } from "../behavior/interpolator.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { isSvgData } from "../path/grid_code.ts";
import { GridRoute } from "../path/grid_route.ts";
import { Path } from "../path/path.ts";
import { PathSegment } from "../path/path_segment.ts";
import { PathDiagram } from "../render/path_diagram.ts";
import { Atlas } from "../scenario/art/atlas.ts";
import { Scenario } from "../check/scenario.ts";
import { sketchPath } from "./path_sketch.ts";
import { pictureText } from "./terminal_picture.ts";

/** What `show` can draw. Text is a grid code or SVG path data. */
export type Showable = string | PathSegment | PathBehavior | GridBehavior | Interpolator | Bitmap | Atlas | Scenario;

// A path knows nothing of drawing, so its picture for `deno jupyter` is given to it here.
Object.defineProperty(PathSegment.prototype, DISPLAY, {
  configurable: true,
  value(this: PathSegment) {
    return { "image/svg+xml": new PathDiagram(this).toSvg() };
  },
});

function textOf(thing: Showable, frame: number): string {
  if (typeof thing === "string") {
    return isSvgData(thing)
      ? sketchPath(Path.fromSvg(thing))
      : sketchPath(Path.fromCode(thing), new GridRoute(thing).legs);
  }
  if (thing instanceof PathSegment) return sketchPath(thing);
  if (thing instanceof GridBehavior) return sketchPath(thing.toPath(), []);
  if (thing instanceof PathBehavior && thing.path) return sketchPath(thing.path);
  if (thing instanceof Interpolator) {
    return sketchPath(
      Path.fromSvg(`M${thing.getContour(120).map(({ x, y }) => [160 * x, -80 * y]).join(" ")}`),
      undefined,
      false,
    );
  }
  if (thing instanceof Scenario) return pictureText(thing.render(frame));
  if (thing instanceof Atlas) return pictureText(thing.overview());
  if (typeof thing === "object" && thing && "data" in thing && thing.data?.length === thing.width * thing.height * 4) {
    return pictureText(thing);
  }
  throw new InputError(
    `Cannot show ${quote(thing)}: expected a path, a code, an interpolator, a picture, an atlas or a scenario`,
  );
}

/** Draws a path, a sprite or a frame in the terminal. For a scenario, `frame` says which. */
export function show(thing: Showable, frame = 0): void {
  console.log(textOf(thing, frame));
}
