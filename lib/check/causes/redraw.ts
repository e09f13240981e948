import type { Texture } from "../../atlas/texture.ts";
import { inPieces } from "../../base/in_pieces.ts";
import type { Region } from "../../output/frame_hash.ts";
import { FrameHasher } from "../../output/frame_hasher.ts";
import { Preview } from "../../output/preview.ts";
import { Compositor } from "../../render/compositor.ts";
import type { SceneWithArt } from "../../scenario/build_scene.ts";
import { drawList } from "../../scene/draw_list.ts";
import { Scene } from "../../scene/scene.ts";
import type { SceneData } from "../../scene/scene_data.ts";
import type { Task, Workers } from "../../system/workers.ts";
import { type FrameVerdicts, SOURCE, UNMEASURED } from "../golden/frame_verdicts.ts";
import { type GoldenIndex, parseHash } from "../golden/index_file.ts";
import { differenceUnder, type PixelRules } from "../golden/rules.ts";

interface Setup {
  /** The old, and the new. */
  scenes: { data: SceneData; textures: ReadonlyMap<string, Texture> }[];
  /** What was blanked in the stored hashes. */
  blanked: readonly Region[];
  rules: PixelRules;
}

interface Pair {
  frame: number;
  goldenFrame: number;
  hash: bigint;
}

/** Gives how many pixels of each frame are off, or undefined if the old frame does not come out as its hash says. */
const task: Task<Setup, Pair[], [frame: number, count: number | undefined][]> = {
  url: import.meta.url,
  prepare({ scenes, blanked, rules }) {
    const [old, now] = scenes.map(({ data, textures }) => ({ scene: new Scene(data), textures }));
    const [hasher, preview] = [new FrameHasher(new Compositor(old.scene, old.textures), blanked), new Preview(now)];
    const { width, height, frameCount } = now.scene;
    return (pairs) =>
      pairs.map(({ frame, goldenFrame, hash }) => {
        const [found] = hasher.hashes([drawList(old.scene, old.scene.momentAt(old.scene.timeOf(goldenFrame)))]);
        if (parseHash(found) !== hash) return [frame, undefined];
        const expected = hasher.compositor.picture;
        if (frame >= frameCount || expected.width !== width || expected.height !== height) return [frame, UNMEASURED];
        return [frame, differenceUnder(rules, expected, preview.draw(frame)).count];
      });
  },
};
export default task;

/** In pixels: what one piece of the work holds, and what repays a thread. */
const PIECE = 4e6;
const THREAD = 1e8;

/** Draws the golden's frames again wherever they differ from today's, and tells `verdicts` by how much. */
export async function redraw(
  before: SceneWithArt,
  index: GoldenIndex,
  verdicts: FrameVerdicts,
  workers: Workers,
): Promise<void> {
  const { loaded, loaded: { scene, rules: { ignore, tolerance: { channel } } } } = verdicts.survey;
  const frames = [...verdicts.sources.keys()].filter((frame) =>
    verdicts.sources[frame] === SOURCE.lost || verdicts.sources[frame] === SOURCE.kept
  );
  const pairs = frames.values().map((frame) => {
    const goldenFrame = verdicts.goldenFrame(frame);
    return { frame, goldenFrame, hash: index.hashes[goldenFrame] };
  });
  const scenes = [before, loaded].map(({ scene, textures }) => ({ data: scene.data, textures }));
  const [setup, area] = [{ scenes, blanked: index.ignore, rules: { ignore, channel } }, scene.width * scene.height];
  for await (
    const counts of workers.expect(frames.length * area / THREAD).map(task, setup, inPieces(pairs, PIECE / area))
  ) {
    for (const [frame, count] of counts) if (count !== undefined) verdicts.measure(frame, count, SOURCE.redrawn);
  }
}
