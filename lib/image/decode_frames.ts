import { grouped } from "../base/numbers.ts";
import { clearHidden } from "./bitmap.ts";
import { gifReader } from "./codecs.ts";
import { decodeImage } from "./decode_image.ts";
import { damagedImage, imageError, type ImageHeader, MAX_IMAGE_PIXELS, readImageHeader } from "./image_header.ts";
import { composed, type Patch, type TimedFrame } from "./patch.ts";
import { apngPatches } from "./read_png.ts";
import { orient } from "./remap.ts";

/** Browsers show a frame of 10 ms or less for this long. */
const USUAL_DURATION = 100;

async function patchesOf(bytes: Uint8Array, format: ImageHeader["format"]): Promise<Iterable<Patch>> {
  if (format === "PNG") return apngPatches(bytes);
  if (format === "GIF") return (await gifReader())(bytes);
  const { webpDecoder, webpPatches } = await import("./webp_codec.ts");
  return webpPatches(bytes, await webpDecoder());
}

/** The whole pictures of an animated GIF, PNG or WebP, as a browser plays them. A still image is one frame. */
export async function decodeFrames(bytes: Uint8Array, file: string): Promise<TimedFrame[]> {
  const { format, width, height, frames, framePixels, orientation } = readImageHeader(bytes, file);
  if (!frames) return [{ bitmap: await decodeImage(bytes, file), duration: USUAL_DURATION }];
  if (framePixels > MAX_IMAGE_PIXELS) {
    const limit = `the limit of ${MAX_IMAGE_PIXELS / 1e6} megapixels`;
    throw imageError(file, `its ${grouped(frames)} frames of ${width}x${height} are over ${limit}`);
  }
  const patches = await patchesOf(bytes, format);
  const stored = orientation < 5 ? { width, height } : { width: height, height: width };
  try {
    // Not one more than were counted: a GIF that lacks its last byte is whole.
    return composed(stored, patches).take(frames).map(({ bitmap, duration }) => ({
      bitmap: clearHidden(orient(bitmap, orientation)),
      duration: duration > 10 ? duration : USUAL_DURATION,
    })).toArray();
  } catch (cause) {
    throw damagedImage(file, format, cause);
  }
}
