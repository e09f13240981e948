import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { Preview } from "../../lib/output/preview.ts";
import { produceFrames } from "../../lib/output/produce_frames.ts";
import { Workers } from "../../lib/system/workers.ts";
import { load } from "../scenario/helpers.ts";
import { picture, pixel, readPng } from "../support.ts";

/** A box that falls, rests, and rises again. Its frames are several times as long as a strip of the compositor's. */
const bounce = (width, height) =>
  load({
    stage: { width, height, background: "#123" },
    fps: 10,
    duration: 2400,
    actors: [{
      id: "box",
      shape: "rect",
      width: 30,
      height: 9,
      behaviors: [
        { type: "path", path: `M0,0 L90,${height - 4}`, duration: 1000 },
        { type: "path", path: `M90,${height - 4} L5,0`, delay: 1400, duration: 700 },
      ],
    }],
  });

async function* produced(scenario, wanted) {
  using workers = new Workers(1);
  const frames = Array.from({ length: scenario.frameCount }, (_, frame) => frame);
  yield* produceFrames(scenario.loaded, frames, frames.length, wanted, workers);
}

const sha = ({ data }) => createHash("sha256").update(data).digest("hex").slice(0, 16);

Deno.test("each frame's hash and PNG are its own, however much it shares with the one before", async () => {
  for (
    const [width, height, options] of [[512, 256, {}], [333, 350, {}], [150, 130, { scale: 2 }], [9, 9, {
      overlay: true,
    }]]
  ) {
    const scenario = await bounce(width, height);
    const hashes = new Set();
    const hashed = await Array.fromAsync(produced(scenario, { hash: [] }));
    for await (const { frame, png } of produced(scenario, { png: true, ...options })) {
      const [{ hash }, plain] = [hashed[frame], sha(Preview.of(scenario.loaded, {}).draw(frame))];
      const alone = sha(Preview.of(scenario.loaded, options).draw(frame));
      const rendered = [{ scale: 3 }, options, options].map((view) => scenario.render(frame, view)).at(-1);
      assert.deepEqual(
        [hash, sha(readPng(png)), sha(rendered)],
        [plain, alone, alone],
        `frame ${frame} of ${width}x${height}`,
      );
      hashes.add(hash);
    }
    assert(hashes.size > 1 && hashes.size < scenario.frameCount);
  }
});

Deno.test("ignored regions are blank in the hash, and only there", async () => {
  // The region lies across two strips.
  const scenario = await bounce(200, 200);
  for await (const { frame, hash, bitmap } of produced(scenario, { hash: [[20, 40, 50, 155]], bitmap: true })) {
    const whole = scenario.render(frame);
    const blanked = picture(
      200,
      200,
      (x, y) => x >= 20 && x < 70 && y >= 40 && y < 195 ? [0, 0, 0, 0] : pixel(whole, x, y),
    );
    assert.deepEqual([hash, sha(bitmap)], [sha(blanked), sha(whole)]);
  }
});

Deno.test("only the chosen frames come with their pixels", async () => {
  const scenario = await bounce(100, 40);
  for (const hash of [undefined, []]) {
    const outputs = await Array.fromAsync(produced(scenario, { hash, bitmap: new Set([3, 12, 24]) }));
    assert.deepEqual(
      outputs.filter(({ bitmap }) => bitmap).map(({ frame, bitmap }) => [frame, sha(bitmap)]),
      [3, 12, 24].map((frame) => [frame, sha(scenario.render(frame))]),
    );
  }
});
