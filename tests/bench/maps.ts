import { ROOT, seeded } from "../support.ts";
import { race } from "./measure.ts";
import { cost, FEW_ROUNDS, flipbook, ours, report, saved, work } from "./session.ts";

/** A camera that pans over three layers of random tiles, on a map with this many cells a side. */
function panning(side, duration) {
  const random = seeded(1);
  const layers = [1, 0.2, 0.2].map((filled) => ({
    type: "tilelayer",
    width: side,
    height: side,
    data: Array.from({ length: side * side }, () => random() < filled ? 1 + Math.floor(random() * 12) : 0),
  }));
  const tilesets = [{ firstgid: 1, source: `${ROOT}/scenarios/cellar/tiles.tsx` }];
  work.write(
    `${side}.tmj`,
    JSON.stringify({ width: side, height: side, tilewidth: 16, tileheight: 16, tilesets, layers }),
  );
  return saved(`map-${side}-${duration}.json`, {
    stage: { width: 640, height: 360 },
    fps: 60,
    duration,
    maps: { level: `${side}.tmj` },
    camera: { timeline: [{ by: { x: 150, y: 400 }, duration: 10_000 }] },
    actors: [{ id: "level", map: "level" }],
  });
}

/** What a frame of a large map costs beside one of a small map. A run of one frame gives the cost of loading. */
export async function maps() {
  const runs = [50, 1000].flatMap((side) =>
    [0, 10_000].map((duration) => flipbook("run", panning(side, duration), `--frames=${ours}`))
  );
  const [smallLoad, small, largeLoad, large] = await race(FEW_ROUNDS, ...runs);
  const ratio = (large.ms - largeLoad.ms) / (small.ms - smallLoad.ms);
  report(
    "1,000 x 1,000 map",
    ratio <= 1.25,
    `a frame takes ${ratio.toFixed(2)}x that of a 50 x 50 map`,
    `one frame alone ${cost(largeLoad)}`,
  );
}
