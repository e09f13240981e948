// Flipbook beside its peers. Usage: deno task bench [SECTION...]. It needs glue-sprite and GNU time, and an idle machine.
import { cpus } from "node:os";
import { check, frames } from "./drawing.ts";
import { growth } from "./growth.ts";
import { maps } from "./maps.ts";
import { layout, packing, smaller, spritesmith } from "./packing.ts";
import { player } from "./player.ts";
import { FEW_ROUNDS, ROUNDS } from "./session.ts";
import { suite } from "./suite.ts";
import { trace } from "./trace.ts";

const SECTIONS = {
  check,
  suite,
  frames,
  trace,
  player,
  packing,
  smaller,
  spritesmith,
  layout,
  growth,
  maps,
};

const unknown = Deno.args.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}"; choose from ${Object.keys(SECTIONS).join(", ")}`);
  Deno.exit(2);
}
const machine = `${cpus().length} x ${cpus()[0].model}`;
console.log(`Deno ${Deno.version.deno}, ${machine}, medians of ${ROUNDS} rounds (${FEW_ROUNDS} for long ones)`);
for (const name of Deno.args.length ? Deno.args : Object.keys(SECTIONS)) {
  const began = performance.now();
  await SECTIONS[name]();
  console.log(`      (${name} took ${((performance.now() - began) / 1000).toFixed(0)} s)\n`);
}
