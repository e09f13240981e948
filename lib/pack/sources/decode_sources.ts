import { InputError, type Problem } from "../../base/errors.ts";
import { type Bitmap, pixelsOf, samePixels } from "../../image/bitmap.ts";
import { MAX_SHEET_PIXELS } from "../../image/image_header.ts";
import type { Workers } from "../../system/workers.ts";
import decodeTask, { type Encoded } from "./decode_task.ts";
import { sheetTooLarge } from "../layout/plan_sheets.ts";
import { cropUnit, RatioScale } from "../layout/ratio_scale.ts";
import type { Picture, Source, Sprite } from "../sprite.ts";

/** A picture with its pixels. */
export interface DecodedPicture extends Picture {
  bitmap: Bitmap;
}

/** Opening a file costs about as much as decoding this many pixels. */
const PIXELS_PER_FILE = 1500;
const BATCH_PIXELS = 150_000;

const workOf = ({ width, height }: Source): number => width * height + PIXELS_PER_FILE;

function encodedOf({ file, content, settings, width, height, drawing }: Source): Encoded {
  const image = {
    file,
    content,
    trim: settings.crop ? cropUnit(settings) : 0,
    keepsHidden: settings.transparent === "keep",
  };
  if (!drawing) return image;
  // What is kept of a drawing is drawn again at each ratio, so it has to be whole pixels at each.
  const { largest, unit } = new RatioScale(settings.ratios);
  return { ...image, trim: image.trim && unit, view: { x: 0, y: 0, width, height, zoom: largest } };
}

/** A message between threads has a fixed cost, so small images travel together. */
function* batchesOf(sources: readonly Source[]): Generator<Encoded[]> {
  for (let next = 0; next < sources.length;) {
    const batch: Encoded[] = [];
    for (let work = 0; work < BATCH_PIXELS && next < sources.length; next++) {
      batch.push(encodedOf(sources[next]));
      work += workOf(sources[next]);
    }
    yield batch;
  }
}

/** Returns a function that finds an earlier picture with the same pixels and the same space round it. */
function twinFinder(): (picture: DecodedPicture) => DecodedPicture | undefined {
  const seen = new Map<string, DecodedPicture[]>();
  return (picture) => {
    const { bitmap, source: { settings } } = picture;
    const sum = pixelsOf(bitmap).reduce((hash, pixel) => Math.imul(hash ^ hash >>> 15, 0x2c1b3c6d) + pixel | 0, 1);
    const key = [sum, settings.padding, settings.margin].join();
    const twin = seen.get(key)?.find((other) => samePixels(other.bitmap, bitmap));
    if (!twin) seen.set(key, [...seen.get(key) ?? [], picture]);
    return twin;
  };
}

/** Decodes and crops every image. If some cannot be read, the error names them all. */
export async function decodeSources(
  { name, sources, settings }: Sprite,
  workers: Workers,
  onImage: (done: number, total: number) => void = () => {},
): Promise<DecodedPicture[]> {
  const pictures: DecodedPicture[] = [];
  const problems: Problem[] = [];
  if (!sources.length) return pictures;
  const findTwin = twinFinder();
  let [done, pixels] = [0, 0];
  for await (const batch of workers.map(decodeTask, undefined, batchesOf(sources))) {
    for (const result of batch) {
      const source = sources[done++];
      if ("problems" in result) {
        problems.push(...result.problems);
        continue;
      }
      const picture: DecodedPicture = { source, ...result };
      const twin = settings.dedupe ? findTwin(picture) : undefined;
      pictures.push(twin ? { ...picture, bitmap: twin.bitmap, twin } : picture);
      if (!twin) pixels += result.area.width * result.area.height;
      if (pixels > MAX_SHEET_PIXELS && !settings.maxSize) throw sheetTooLarge(name, "cannot hold these images");
    }
    onImage(done, sources.length);
  }
  if (problems.length) throw new InputError(problems);
  return pictures;
}
