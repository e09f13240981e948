// Flipbook beside its peers. Usage: deno task bench [NAME...]. It needs glue-sprite and GNU time, and an idle machine.
import { join } from "node:path";
import { cpus } from "node:os";
import { LEVELS } from "../../lib/image/encode_png.ts";
import { uint32At } from "../../lib/image/png_chunks.ts";
import { maxrects } from "../../lib/pack/layout/maxrects.ts";
import { pack } from "../../mod.ts";
import { CLI, folder, seeded } from "../support.ts";
import { art, tenfold } from "./art.ts";
import { bytesOf, median, pngsIn, race, zlibFloor } from "./measure.ts";
import { flock, orbs, spinners } from "./scenes.ts";

const ROUNDS = Number(Deno.env.get("ROUNDS") ?? 7);
using work = folder({ ...orbs(), "empty.ts": "" });
const [ours, theirs] = [work.path("ours"), work.path("theirs")];

const flipbook = (...args) => ({ command: [Deno.execPath(), ...CLI, ...args], output: ours });
const glue = (source) => ({ command: ["glue-sprite", "-q", source, theirs], output: theirs });
const peer = (name, ...args) => ({
  command: [
    Deno.execPath(),
    "run",
    "-qA",
    "--config",
    join(import.meta.dirname, "deno.json"),
    join(import.meta.dirname, "peers", name),
    ...args,
  ],
  output: args.at(-1),
});
const scenario = (name, json) => (work.write(name, json), work.path(name));

function report(what, holds, ...facts) {
  console.log(`${holds === undefined ? "    " : holds ? "ok  " : "MISS"}  ${what.padEnd(26)}${facts.join("; ")}`);
  if (holds === false) Deno.exitCode = 1;
}
const cost = ({ ms, megabytes }) => `${ms.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`;
const versus = (name, us, them) => `${them.ratio.toFixed(2)}x ${name} (${cost(us)} against ${cost(them)})`;

/** Three times the sheet's raw size, and 150 MB. */
function memoryBound() {
  const header = Deno.readFileSync(pngsIn(ours)[0]);
  return 3 * 4 * uint32At(header, 16) * uint32At(header, 20) / 2 ** 20 + 150;
}

async function packing(name) {
  const source = await art(name);
  const [us, them] = await race(ROUNDS, flipbook("pack", "-q", source, ours), glue(source));
  const [mine, other] = [bytesOf(pngsIn(ours)), bytesOf(pngsIn(theirs))];
  report(`pack ${name}`, them.ratio >= 4, versus("glue", us, them));
  report("  bytes", mine <= 1.03 * other, `${(mine / other).toFixed(3)} of glue's (${mine} against ${other})`);
  report(
    "  memory",
    us.megabytes < memoryBound(),
    `${us.megabytes.toFixed(0)} MB of ${memoryBound().toFixed(0)} allowed`,
  );
  report(
    "  zlib alone",
    undefined,
    `${zlibFloor(pngsIn(source), pngsIn(ours), LEVELS).toFixed(0)} ms on one core`,
  );
  const [again, skipped] = await race(ROUNDS, { ...flipbook("pack", "-q", source, ours), keep: true }, {
    ...glue(source),
    keep: true,
  });
  report("  unchanged", name === "emoji" ? skipped.ratio >= 10 : undefined, versus("glue", again, skipped));
}

async function spritesmith() {
  for (const name of ["silk", "pingus", "emoji"]) {
    const source = await art(name);
    const [us, them] = await race(
      Math.min(ROUNDS, 3),
      flipbook("pack", "-q", source, ours),
      peer("spritesmith.ts", source, theirs),
    );
    report(`pack ${name}`, undefined, versus("spritesmith", us, them), `its PNG is ${bytesOf(pngsIn(theirs))} bytes`);
  }
}

/** What the start of a process costs, where that is most of the job. */
async function floors() {
  for (const name of ["silk", "pingus"]) {
    const source = await art(name);
    const [bare, them] = await race(ROUNDS, peer("bare.ts", source, ours), glue(source));
    report(`${name}, bare minimum`, undefined, versus("glue", bare, them));
  }
  const file = scenario("flock.json", flock());
  const [load, gsap] = await race(ROUNDS, flipbook("run", file), peer("gsap.ts", file, theirs));
  report("trace, loading alone", undefined, versus("GSAP", load, gsap));
}

async function trace() {
  const file = scenario("flock.json", flock());
  const [us, them] = await race(ROUNDS, flipbook("run", file, `--trace=${ours}`), peer("gsap.ts", file, theirs));
  report("trace", them.ratio >= 2, versus("GSAP", us, them), `${bytesOf([ours])} bytes against ${bytesOf([theirs])}`);
}

async function frames() {
  const file = scenario("spinners.json", spinners());
  const [us, them] = await race(ROUNDS, flipbook("run", file, `--frames=${ours}`), peer("skia.ts", file, theirs));
  report(
    "frames",
    them.ratio >= 3,
    versus("Skia", us, them),
    `${bytesOf(pngsIn(ours))} bytes against ${bytesOf(pngsIn(theirs))}`,
  );
  report(
    "  zlib alone",
    undefined,
    `${zlibFloor([], pngsIn(ours), { filtered: LEVELS.frame, unfiltered: LEVELS.frame }).toFixed(0)} ms on one core`,
  );
}

async function start() {
  const [empty, us] = await race(
    3 * ROUNDS,
    { command: [Deno.execPath(), "run", work.path("empty.ts")] },
    flipbook("path", "check", "R4"),
  );
  report(
    "path check R4",
    us.ratio <= 1.5,
    `${us.ratio.toFixed(2)}x the time of an empty run (${cost(us)} against ${cost(empty)})`,
  );
}

async function layout() {
  for (const [name, target] of Object.entries({ pingus: 0.975, silk: 0.98, supertux: 0.98, emoji: 0.98 })) {
    const [{ fill, images }] =
      (await pack(await art(name), ours, { algorithm: "maxrects", atlas: true, noImg: true })).sprites[0].sheets;
    report(`maxrects, ${name}`, fill >= target, `${(100 * fill).toFixed(1)}% full with ${images} images`);
  }
  const random = seeded(3);
  const sizes = Array.from(
    { length: 10_000 },
    () => ({ width: 8 + Math.floor(random() * 121), height: 8 + Math.floor(random() * 121) }),
  );
  let page;
  const ms = median(Array.from({ length: 3 }, () => {
    const began = performance.now();
    [page] = maxrects(sizes, { limit: { width: Infinity, height: Infinity }, pot: false, rotate: false });
    return performance.now() - began;
  }));
  const fill = sizes.reduce((sum, { width, height }) => sum + width * height, 0) / (page.width * page.height);
  report("maxrects, 10,000 mixed", ms < 2000, `${ms.toFixed(0)} ms, ${(100 * fill).toFixed(1)}% full`);
}

async function growth() {
  // A longer trace would otherwise start a worker, whose own memory has nothing to do with the number of frames.
  const run = (flag, name, json) =>
    flipbook("run", scenario(name, json), `--${flag}=${ours}`, `--jobs=${flag === "trace" ? 1 : 2}`);
  const pairs = {
    "images (silk)": [flipbook("pack", await art("silk"), ours), flipbook("pack", await tenfold("silk"), ours)],
    "images (pingus)": [flipbook("pack", await art("pingus"), ours), flipbook("pack", await tenfold("pingus"), ours)],
    "actors traced": [run("trace", "a.json", flock()), run("trace", "b.json", flock(10_000))],
    "frames traced": [run("trace", "a.json", flock()), run("trace", "c.json", flock(1000, 6001))],
    "actors drawn": [run("frames", "d.json", spinners()), run("frames", "e.json", spinners(2000))],
    "frames drawn": [run("frames", "d.json", spinners()), run("frames", "f.json", spinners(200, 2401))],
  };
  for (const [what, pair] of Object.entries(pairs)) {
    const [small, large] = await race(Math.min(ROUNDS, 3), ...pair);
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

const BENCHMARKS = {
  silk: () => packing("silk"),
  pingus: () => packing("pingus"),
  emoji: () => packing("emoji"),
  trace,
  frames,
  start,
  floors,
  layout,
  growth,
  spritesmith,
};

console.log(`Deno ${Deno.version.deno}, ${cpus().length} x ${cpus()[0].model}, medians of ${ROUNDS} rounds`);
for (const name of Deno.args.length ? Deno.args : Object.keys(BENCHMARKS)) await BENCHMARKS[name]();
