import type { Bitmap } from "../../image/bitmap.ts";
import { pictureOf } from "../../render/copy_texture.ts";
import { element } from "../dom.ts";
import { paint } from "../paint.ts";
import { differencePicture } from "./difference_picture.ts";
import type { Footage } from "./footage.ts";

const MOST_SPRITES = 24;
/** The room for a sprite, in screen pixels. */
const ROOM = { width: 320, height: 128 };

/** Each sprite that has changed: before, after, and the difference, enlarged. */
export function changedSprites({ review: { sprites }, before, now }: Footage): HTMLElement | undefined {
  if (!before || !sprites.length) return undefined;
  const sections = sprites.slice(0, MOST_SPRITES).map(({ name, title, how }) => {
    const [was, is] = [before, now].map(({ textures }) => pictureOf(textures.get(name)!));
    const most = Math.min(ROOM.width / Math.max(was.width, is.width), ROOM.height / Math.max(was.height, is.height));
    const figure = (caption: string, picture?: Bitmap) => {
      if (!picture) return undefined;
      const canvas = paint(element("canvas", { ariaLabel: `${caption}: ${title}` }), picture);
      canvas.style.width = `${picture.width * (Math.floor(most) || most)}px`;
      return element("figure", { className: most < 1 ? "reduced" : "" }, canvas, element("figcaption", {}, caption));
    };
    return element(
      "section",
      {},
      element("h3", {}, title, element("span", {}, `changed ${how}`)),
      element(
        "div",
        {},
        figure("Before", was),
        figure("After", is),
        figure("Difference", differencePicture(was, is)?.picture),
      ),
    );
  });
  const more = sprites.length > MOST_SPRITES && element("h3", {}, `and ${sprites.length - MOST_SPRITES} more`);
  return element("section", { className: "sprites card" }, ...sections, more);
}
