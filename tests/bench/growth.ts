import { art, tenfold } from "./art.ts";
import { race } from "./measure.ts";
import { memoryBound } from "./packing.ts";
import { flock, orbs, spinners } from "./scenes.ts";
import { cost, flipbook, ours, report, saved, work } from "./session.ts";

/** What ten times the work costs. The runs are long, so each has one round. */
export async function growth() {
  for (const [name, bytes] of Object.entries(orbs())) work.write(name, bytes);
  // A longer trace would otherwise start a worker, whose own memory has nothing to do with the number of frames.
  const run = (flag, name, json) =>
    flipbook("run", saved(name, json), `--${flag}=${ours}`, `--jobs=${flag === "trace" ? 1 : 2}`);
  const pairs = {
    "images (silk)": [flipbook("pack", await art("silk"), ours), flipbook("pack", await tenfold("silk"), ours)],
    "images (pingus)": [flipbook("pack", await art("pingus"), ours), flipbook("pack", await tenfold("pingus"), ours)],
    "actors traced": [run("trace", "a.json", flock()), run("trace", "b.json", flock(10_000))],
    "frames traced": [run("trace", "a.json", flock()), run("trace", "c.json", flock(1000, 6001))],
    "actors drawn": [run("frames", "d.json", spinners()), run("frames", "e.json", spinners(2000))],
    "frames drawn": [run("frames", "d.json", spinners()), run("frames", "f.json", spinners(200, 2401))],
  };
  for (const [what, pair] of Object.entries(pairs)) {
    const [small, large] = await race(1, ...pair);
    const bound = what.startsWith("images")
      ? memoryBound()
      : what.startsWith("frames")
      ? 1.25 * small.megabytes
      : Infinity;
    report(
      `10x ${what}`,
      large.ratio <= 12 && large.megabytes < bound,
      `${large.ratio.toFixed(1)}x the time (${cost(small)}, then ${cost(large)})`,
    );
  }
}
