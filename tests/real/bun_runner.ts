// Plays a scenario's source with the core alone, and prints each frame's hash and its line of the trace.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import process from "node:process";
import { renderFrame } from "../../lib/scene/draw_list.ts";
import { Scene } from "../../lib/scene/scene.ts";
import { jsonLines } from "../../lib/output/trace.ts";

const revive = (_, value) =>
  value?.map
    ? Array.isArray(value) ? value : new Map(value.map)
    : value?.bytes
    ? Uint8Array.fromBase64(value.bytes)
    : value;
const scene = new Scene(JSON.parse(readFileSync(process.argv[2], "utf8"), revive));
const write = jsonLines(scene);
const frames = Array.from({ length: scene.frameCount }, (_, frame) => {
  const moment = scene.momentAt(frame);
  return {
    hash: createHash("sha256").update(renderFrame(scene, moment.actors).data).digest("hex").slice(0, 16),
    line: new TextDecoder().decode(write([scene.instantOf(frame)])[0]),
    exact: moment.actors.map(({ x, y, rotation, scaleX, alpha }) => [x, y, rotation, scaleX, alpha]).join(),
  };
});
process.stdout.write(JSON.stringify({ engine: process.versions.bun ? "Bun" : "other", frames }));
