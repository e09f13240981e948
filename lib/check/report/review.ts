import { spriteTitle } from "../causes/art_changes.ts";
import type { Comparison } from "../golden/compare.ts";
import { SOURCE } from "../golden/frame_verdicts.ts";
import { goldenPicture } from "../golden/kept_pictures.ts";
import type { BitmapStore } from "./bitmap_store.ts";
import type { Review } from "./report_data.ts";

/** The most pixels of kept pictures in one review, so that the page stays small enough to open. */
const MOST_PIXELS = 30_000_000;

/** All that the page needs to play a scenario beside its goldens. */
export async function reviewOf({ survey, verdicts, causes }: Comparison, store: BitmapStore): Promise<Review> {
  const { loaded, loaded: { scene, rules: { ignore, tolerance: { channel } } }, folder, trace } = survey;
  const [sources, worst] = [[...verdicts.sources], causes?.worst ?? verdicts.worst()];
  const kept: Review["kept"] = {};
  let room = MOST_PIXELS;
  for (const frame of new Set([worst, ...loaded.rules.kept])) {
    if (sources[frame] !== SOURCE.kept && sources[frame] !== SOURCE.lost) continue;
    const isEvidence = verdicts.goldenFps === scene.fps && survey.pictures.stale.has(frame);
    const picture = room > 0 && isEvidence ? await goldenPicture(folder, frame) : "";
    sources[frame] = typeof picture === "string" ? SOURCE.lost : SOURCE.kept;
    if (typeof picture === "string") continue;
    kept[frame] = await store.add(picture);
    room -= picture.width * picture.height;
  }
  return {
    now: await store.addScene(loaded),
    before: causes?.before && await store.addScene(causes.before),
    goldenFps: verdicts.goldenFps,
    sources,
    off: [...verdicts.off],
    worst,
    kept,
    rules: { ignore, channel },
    moved: causes?.motion.flatMap(({ id }) => id ?? []) ?? [],
    sprites:
      causes?.sprites.flatMap(({ name, how }) =>
        how ? [{ name, title: spriteTitle(name).replace(/^"(.*)"$/, "$1"), how }] : []
      ) ?? [],
    trace: trace?.differences ?? [],
  };
}

/** The keys of the bitmaps that a review uses. */
export function bitmapsOf({ now, before, kept }: Review): string[] {
  return [...[...now.textures, ...before?.textures ?? []].map(([, { sheet }]) => sheet), ...Object.values(kept)];
}
