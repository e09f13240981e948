import { quote } from "../../base/quote.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../../image/bitmap.ts";
import type { Aseprite, Frame, Layer } from "./aseprite.ts";
import { BLEND_MODES, times } from "./blend_modes.ts";
import { asepriteError, overLimit } from "./byte_reader.ts";
import { CelPictures, type Placed } from "./cel_pictures.ts";

/** The most pixels in all of a file's frames, and in all that is blended into them. */
const [MOST_PIXELS, MOST_BLENDED] = [500_000_000, 2_000_000_000];

/** What it costs to set up a group's picture, however small, in pixels. */
const GROUP_COST = 1000;

/** A few bytes can ask for any amount of work, so it is added up before any is done. */
function checkWork({ file, width, height, frames, layers, blendsGroups }: Aseprite): void {
  const area = width * height;
  if (area * frames.length > MOST_PIXELS) throw overLimit(file, "frames", MOST_PIXELS);
  const groups = blendsGroups ? layers.filter(({ isGroup, visible }) => isGroup && visible).length : 0;
  let blended = groups * Math.max(area, GROUP_COST) * frames.length;
  for (const [index, { grid }] of frames.flatMap(({ cels }) => [...cels])) {
    if (layers[index]?.visible) blended += grid.width * grid.height + (grid.tiles ? area : 0);
  }
  if (blended > MOST_BLENDED) throw overLimit(file, "layers", MOST_BLENDED);
}

function lay(canvas: Bitmap, { bitmap, x, y }: Placed, layer: Layer, opacity: number, file: string): void {
  const [mode, blend] = BLEND_MODES[layer.blendMode] ?? [`number ${layer.blendMode}`];
  if (!blend) {
    throw asepriteError(
      file,
      `the layer ${quote(layer.name)} has the blend mode ${quote(mode)}, which is not supported; merge it down`,
    );
  }
  const [from, to] = [pixelsOf(bitmap), pixelsOf(canvas)];
  const [left, right] = [Math.max(x, 0), Math.min(x + bitmap.width, canvas.width)];
  for (let row = Math.max(y, 0); row < Math.min(y + bitmap.height, canvas.height); row++) {
    const shift = (row - y) * bitmap.width - x - row * canvas.width;
    for (let i = row * canvas.width + left, end = i + right - left; i < end; i++) {
      if (from[i + shift] >>> 24) to[i] = blend(to[i], from[i + shift], opacity);
    }
  }
}

/** The picture of each frame in turn: its visible layers, blended as Aseprite shows them. */
export function* flatten(sprite: Aseprite): Generator<Bitmap> {
  checkWork(sprite);
  const { width, height, layers, blendsGroups, file } = sprite;
  const pictures = new CelPictures(sprite);
  // Unless groups are blended apart, they only hide what they hold, and all layers are one stack.
  const shown = [...layers.keys()].filter((i) => layers[i].visible);
  const groups = blendsGroups
    ? Map.groupBy(shown.filter((i) => layers[i].isGroup), (i) => layers[i].parent)
    : undefined;

  function stack(frame: Frame, cels: Map<Layer | undefined, number[]>, group?: Layer): Bitmap {
    const canvas = createBitmap(width, height);
    const zOf = (index: number) => frame.cels.get(index)?.z ?? 0;
    const members = [...cels.get(group) ?? [], ...groups?.get(group) ?? []];
    for (const index of members.sort((a, b) => a + zOf(a) - (b + zOf(b)) || zOf(a) - zOf(b))) {
      const [layer, cel] = [layers[index], frame.cels.get(index)!];
      if (layer.isGroup) lay(canvas, { x: 0, y: 0, bitmap: stack(frame, cels, layer) }, layer, layer.opacity, file);
      else lay(canvas, pictures.of(cel, layer, frame.palette), layer, times(cel.opacity, layer.opacity), file);
    }
    return canvas;
  }

  for (const frame of sprite.frames) {
    const drawn = [...frame.cels.keys()].filter((i) => layers[i]?.visible && !layers[i].isGroup);
    yield stack(frame, Map.groupBy(drawn, (i) => blendsGroups ? layers[i].parent : undefined));
  }
}
