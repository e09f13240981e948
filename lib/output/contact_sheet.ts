import { rounded } from "../base/numbers.ts";
import { encodePng } from "../image/encode_png.ts";
import { ContactSheet } from "../render/contact_sheet.ts";
import type { SceneWithArt } from "../scenario/build_scene.ts";
import type { FrameSelection } from "./frame_selection.ts";
import { Preview, type ViewOptions } from "./preview.ts";

/** How many frames a contact sheet shows, unless they are chosen. */
const SHEET_FRAMES = 12;

/** A PNG of the chosen frames side by side, or of a few that are evenly spaced. */
export function contactSheet(art: SceneWithArt, chosen: FrameSelection | undefined, view: ViewOptions): Uint8Array {
  const [{ scene }, { scale = 1 }] = [art, view];
  const count = chosen?.count ?? Math.min(SHEET_FRAMES, scene.frameCount);
  const spaced = () =>
    Array.from({ length: count }, (_, i) => Math.round(i * (scene.frameCount - 1) / (count - 1 || 1)));
  const sheet = new ContactSheet({ width: scene.width * scale, height: scene.height * scale }, count);
  const preview = Preview.of(art, view);
  for (const frame of chosen ?? spaced()) {
    sheet.add(preview.draw(frame), `${frame}  ${rounded(Math.round(scene.timeOf(frame) / 10) / 100)}s`);
  }
  return encodePng(sheet.bitmap);
}
