import type { Bitmap } from "../image/bitmap.ts";
import { enlarge } from "../image/remap.ts";
import { paintMarks } from "../render/marks.ts";
import { overlayMarks } from "./overlay.ts";
import { renderFrame } from "./render_frame.ts";
import type { Moment, Scene } from "./scene.ts";
import type { ViewOptions } from "./view_options.ts";

/** A frame for people to look at. `canvas` may be that of an earlier frame. */
export function frameView(scene: Scene, moment: Moment, { scale = 1, overlay }: ViewOptions, canvas?: Bitmap): Bitmap {
  const picture = enlarge(renderFrame(scene, moment.actors, canvas), scale);
  return overlay ? paintMarks(picture, overlayMarks(scene, moment, scale)) : picture;
}
