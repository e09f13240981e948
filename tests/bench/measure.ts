import { existsSync } from "node:fs";
import { join } from "node:path";
import { exec } from "../support.ts";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

// Deno looks for a new release once a day or, where it cannot reach one, in every run.
const env = { DENO_NO_UPDATE_CHECK: "1" };

/** One whole process, from its start to its exit. GNU time gives its peak memory, and the processor time of all its threads. */
export async function once({ command, output }) {
  if (output && existsSync(output)) Deno.removeSync(output, { recursive: true });
  const began = performance.now();
  const { code, err } = await exec("/usr/bin/time", ["-f", "%M %U %S", ...command], { env });
  if (code) throw new Error(`${command.join(" ")}: ${err}`);
  const [kilobytes, user, system] = err.trim().split("\n").at(-1).split(" ").map(Number);
  return { ms: performance.now() - began, cpuMs: 1000 * (user + system), megabytes: kilobytes / 1024 };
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
    cpuMs: median(own.map(({ cpuMs }) => cpuMs)),
    megabytes: median(own.map(({ megabytes }) => megabytes)),
    /** Its time as a multiple of the first contender's in the same round. */
    ratio: median(own.map(({ ms }, round) => ms / runs[0][round].ms)),
  }));
}

/** A contender that is held to one core, with all the threads that its runtime starts. */
export const onOneCore = (contender) => ({ ...contender, command: ["taskset", "-c", "0", ...contender.command] });

/** The PNG files in a folder. */
export function pngsIn(folder) {
  return [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".png")).map(({ name }) =>
    join(folder, name)
  );
}

export const bytesOf = (files) => files.reduce((sum, file) => sum + Deno.statSync(file).size, 0);
