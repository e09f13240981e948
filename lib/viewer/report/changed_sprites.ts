import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { pictureOf } from "../../render/copy_texture.ts";
import { element, shape } from "../dom.ts";
import { paint } from "../paint.ts";
import { type DifferencePicture, differencePicture, ringsOf } from "./difference_picture.ts";
import type { Footage } from "./footage.ts";

const MOST_SPRITES = 24;
/** The room for a sprite, in screen pixels. */
const ROOM = { width: 320, height: 128 };
/** A close-up has this many pixels around the change. A sprite that fits at `PLAIN_ZOOM` needs none. */
const MARGIN = 6;
const PLAIN_ZOOM = 6;

function zoomFor({ width, height }: Size): number {
  const most = Math.min(ROOM.width / width, ROOM.height / height);
  return Math.floor(most) || most;
}

/** The part of a sprite to enlarge, if that shows more: all of the change, or else the first of its lone pixels. */
function closeUp(found: DifferencePicture): Rectangle | undefined {
  const { picture, bounds, spots: [first] } = found;
  if (!bounds || zoomFor(picture) >= PLAIN_ZOOM) return undefined;
  const around = (box: Rectangle): Rectangle => {
    const [x, y] = [Math.max(0, box.x - MARGIN), Math.max(0, box.y - MARGIN)];
    const width = Math.min(picture.width, box.x + box.width + MARGIN) - x;
    return { x, y, width, height: Math.min(picture.height, box.y + box.height + MARGIN) - y };
  };
  const boxes = [bounds, ...ringsOf(found).length ? [{ ...first, width: 1, height: 1 }] : []];
  return boxes.map(around).find((part) => zoomFor(part) >= 2 * Math.max(1, zoomFor(picture)));
}

/** A picture, or a part of it, under some marks that are measured in its pixels. */
function figure(
  caption: string,
  title: string,
  picture: Bitmap,
  zoom: number,
  marks: SVGElement[],
  part?: Rectangle,
): HTMLElement {
  const { x, y, width, height } = part ?? { ...picture, x: 0, y: 0 };
  const canvas = paint(element("canvas", { ariaLabel: `${caption}: ${title}` }), picture);
  const overlay = shape("svg", { viewBox: `0 0 ${picture.width} ${picture.height}` }, ...marks);
  for (const { style } of [canvas, overlay]) {
    style.cssText = `left: ${-x * zoom}px; top: ${-y * zoom}px; width: ${picture.width * zoom}px`;
  }
  const opening = element("div", {}, canvas, overlay);
  opening.style.cssText = `width: ${width * zoom}px; height: ${height * zoom}px; --zoom: ${zoom}`;
  return element("figure", { className: zoom < 1 ? "reduced" : "" }, opening, element("figcaption", {}, caption));
}

function figures(title: string, was: Bitmap, is: Bitmap): (HTMLElement | undefined)[] {
  const found = differencePicture(was, is);
  const part = found && closeUp(found);
  const zoom = part ? zoomFor(part) : Math.min(zoomFor(was), zoomFor(is));
  const rings = () => found ? ringsOf(found) : [];
  return [
    figure("Before", title, was, zoom, rings(), part),
    figure("After", title, is, zoom, rings(), part),
    found && figure("Difference", title, found.picture, zoom, rings(), part),
    part && figure("Where", title, is, zoomFor(is), [shape("rect", { class: "part", ...part })]),
  ];
}

/** Each sprite that has changed: before, after, and the difference, enlarged around the change. */
export function changedSprites({ review: { sprites }, before, now }: Footage): HTMLElement | undefined {
  if (!before || !sprites.length) return undefined;
  const sections = sprites.slice(0, MOST_SPRITES).map(({ name, title, how }) => {
    const [was, is] = [before, now].map(({ textures }) => pictureOf(textures.get(name)!));
    return element(
      "section",
      {},
      element("h3", {}, title, element("span", {}, `changed ${how}`)),
      element("div", {}, ...figures(title, was, is)),
    );
  });
  const more = sprites.length > MOST_SPRITES && element("h3", {}, `and ${sprites.length - MOST_SPRITES} more`);
  return element("section", { className: "sprites card" }, ...sections, more);
}
