import type { Bitmap } from "../../image/bitmap.ts";
import type { WebpChunk } from "../../image/webp_chunks.ts";
import { encodeWebp, type WebpEffort } from "../../image/webp_codec.ts";
import type { Task } from "../../system/workers.ts";

/** Encodes a whole sheet in one of several ways. */
const task: Task<undefined, { picture: Bitmap; effort: WebpEffort }, WebpChunk | undefined> = {
  url: import.meta.url,
  prepare: () => ({ picture, effort }) => encodeWebp(picture, effort),
};
export default task;
