// Plays a scene's data with the core alone, and prints each frame's hash and its line of the trace.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import process from "node:process";
import { JsonLines } from "../../lib/output/json_lines.ts";
import { Compositor } from "../../lib/render/compositor.ts";
import { drawList } from "../../lib/scene/draw_list.ts";
import { Scene } from "../../lib/scene/scene.ts";

const revive = (_, value) => value?.bytes ? Uint8Array.fromBase64(value.bytes) : value;
const { data, textures } = JSON.parse(readFileSync(process.argv[2], "utf8"), revive);
const scene = new Scene(data);
const [json, compositor] = [new JsonLines(scene), new Compositor(scene, new Map(textures))];
const frames = Array.from({ length: scene.frameCount }, (_, frame) => {
  const moment = scene.momentAt(scene.timeOf(frame));
  return {
    hash: createHash("sha256").update(compositor.draw(drawList(scene, moment)).data).digest("hex").slice(0, 16),
    line: new TextDecoder().decode(json.line(frame, moment)),
    exact: moment.states.map(({ x, y, rotation, scaleX, alpha }) => [x, y, rotation, scaleX, alpha]).join(),
  };
});
process.stdout.write(JSON.stringify({ engine: process.versions.bun ? "Bun" : "other", frames }));
