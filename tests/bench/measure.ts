import { existsSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { chunksOf, uint32At } from "../../lib/image/png_chunks.ts";
import { exec } from "../support.ts";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

// Deno looks for a new release once a day or, where it cannot reach one, in every run.
const env = { DENO_NO_UPDATE_CHECK: "1" };

/** One whole process, from its start to its exit. GNU time gives its peak memory. */
async function once({ command, output, keep }) {
  if (output && !keep && existsSync(output)) Deno.removeSync(output, { recursive: true });
  const began = performance.now();
  const { code, err } = await exec("/usr/bin/time", ["-f", "%M", ...command], { env });
  if (code) throw new Error(`${command.join(" ")}: ${err}`);
  return { ms: performance.now() - began, megabytes: Number(err.trim().split("\n").at(-1)) / 1024 };
}

/** Runs the contenders in turn, round after round, so that a slow spell falls on all. The first round only warms caches. */
export async function race(rounds, ...contenders) {
  const runs = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [i, contender] of contenders.entries()) {
      const run = await once(contender);
      if (round) runs[i].push(run);
    }
  }
  return runs.map((own) => ({
    ms: median(own.map(({ ms }) => ms)),
    megabytes: median(own.map(({ megabytes }) => megabytes)),
    /** Its time as a multiple of the first contender's in the same round. */
    ratio: median(own.map(({ ms }, round) => ms / runs[0][round].ms)),
  }));
}

/** The PNG files in a folder. */
export function pngsIn(folder) {
  return [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".png")).map(({ name }) =>
    join(folder, name)
  );
}

export const bytesOf = (files) => files.reduce((sum, file) => sum + Deno.statSync(file).size, 0);

/** The ms that zlib alone takes, on one core, to inflate some PNGs and to deflate the rows of others at Flipbook's levels. */
export function zlibFloor(inputs, outputs, levels) {
  const streamOf = (file) => {
    const bytes = Deno.readFileSync(file);
    return new Uint8Array(
      [...chunksOf(bytes)].filter(({ type }) => type === "IDAT").flatMap((
        { start, end },
      ) => [...bytes.subarray(start, end)]),
    );
  };
  const timed = (work) => {
    const began = performance.now();
    work();
    return performance.now() - began;
  };
  const inflating = inputs.map(streamOf).reduce((sum, stream) => sum + timed(() => inflateSync(stream)), 0);
  return outputs.reduce((sum, file) => {
    const rows = inflateSync(streamOf(file));
    const lastFilter = rows[rows.length - rows.length / uint32At(Deno.readFileSync(file), 20)];
    const level = lastFilter ? levels.filtered : levels.unfiltered;
    return sum + timed(() => deflateSync(rows, { level, chunkSize: rows.length + 1024 }));
  }, inflating);
}
