import { join } from "node:path";
import { uint32At } from "../../lib/image/png_chunks.ts";
import { maxrects } from "../../lib/pack/layout/maxrects.ts";
import { pack } from "../../mod.ts";
import { seeded } from "../support.ts";
import { art } from "./art.ts";
import { bytesOf, median, once, pngsIn, race } from "./measure.ts";
import { cost, FEW_ROUNDS, flipbook, ours, peer, report, ROUNDS, theirs, versus } from "./session.ts";

const glue = (source) => ({ command: ["glue-sprite", "-q", source, theirs], output: theirs });

/** Three times the sheet's raw size, and 150 MB. */
export function memoryBound() {
  const header = Deno.readFileSync(pngsIn(ours)[0]);
  return 3 * 4 * uint32At(header, 16) * uint32At(header, 20) / 2 ** 20 + 150;
}

/** Eight sets from Debian, and the emoji. */
const SETS = ["flags", "tango", "silk", "gnome", "penguins", "objects", "pingus", "supertux", "emoji"];
/** Those of 15 megapixels. The others take a fraction of a second, so their speed has no bound. */
const LARGE = ["supertux", "emoji"];

const sheetBytes = (folder) =>
  bytesOf(
    [...Deno.readDirSync(folder)].filter(({ name }) => !name.endsWith(".css")).map(({ name }) => join(folder, name)),
  );

/** Packing, beside glue. */
export async function packing() {
  for (const name of SETS) {
    const source = await art(name);
    const large = LARGE.includes(name);
    const [us, them] = await race(large ? ROUNDS : FEW_ROUNDS, flipbook("pack", "-q", source, ours), glue(source));
    const [mine, other] = [sheetBytes(ours), sheetBytes(theirs)];
    report(`pack ${name}`, large ? them.ratio >= 3 : undefined, versus("glue", us, them));
    report("  bytes", mine <= 1.03 * other, `${(mine / other).toFixed(3)} of glue's (${mine} against ${other})`);
    report(
      "  memory",
      us.megabytes < memoryBound(),
      `${us.megabytes.toFixed(0)} MB of ${memoryBound().toFixed(0)} allowed`,
    );
  }
}

/** The slow ways to a smaller sheet, in bytes beside glue's. Bytes need only one run. */
export async function smaller() {
  const bounds = { "--webp": 0.8, "--optimize": 0.92 };
  const shares = { "--webp": [], "--optimize": [] };
  for (const name of SETS) {
    const source = await art(name);
    await once(glue(source));
    for (const flag of Object.keys(bounds)) {
      const run = await once(flipbook("pack", "-q", source, ours, flag));
      shares[flag].push(sheetBytes(ours) / sheetBytes(theirs));
      report(`${name} ${flag}`, undefined, `${shares[flag].at(-1).toFixed(3)} of glue's bytes`, cost(run));
    }
  }
  for (const [flag, bound] of Object.entries(bounds)) {
    const mean = shares[flag].reduce((sum, share) => sum + share) / SETS.length;
    report(`${flag}, on average`, mean <= bound, `${mean.toFixed(3)} of glue's bytes`);
  }
}

/** Packing, beside spritesmith. */
export async function spritesmith() {
  for (const name of ["silk", "pingus", "emoji"]) {
    const source = await art(name);
    const [us, them] = await race(
      FEW_ROUNDS,
      flipbook("pack", "-q", source, ours),
      peer("spritesmith.ts", source, theirs),
    );
    report(`pack ${name}`, undefined, versus("spritesmith", us, them), `its PNG is ${bytesOf(pngsIn(theirs))} bytes`);
  }
}

/** How full `maxrects` makes a page. */
export async function layout() {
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
