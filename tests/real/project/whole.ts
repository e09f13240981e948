// Reaches what needs more than JavaScript: the decoders, the kernels, worker threads, and the pages.
import { createScenario, loadScenario, pack, testScenarios, view } from "flipbook";

Deno.mkdirSync("drawn");
Deno.writeTextFileSync(
  "drawn/dot.svg",
  '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><circle r="4"/></svg>',
);
await pack("drawn", "packed", { include: ["*.svg"], webp: true });
await pack("node_modules/flipbook/scenarios/forest", "packed", { optimize: true });
(await loadScenario("node_modules/flipbook/scenarios/cellar.json")).render(0);
const [{ x }] = (await loadScenario("coded.scenario.ts")).at(1000);
const before = await testScenarios(["game/patrol.json"], { jobs: 2 });
const scenario = JSON.parse(Deno.readTextFileSync("game/patrol.json"));
scenario.actors.push({ id: "stain", shape: "rect", fill: "red", width: 9, height: 9 });
Deno.writeTextFileSync("game/patrol.json", JSON.stringify(scenario));
const after = await testScenarios(["game/patrol.json"], { report: "report" });
console.log(`x is ${x}; ${before.results[0].status}, then ${after.results[0].status}`);
await using viewer = await view("game", { open: false });
const script = await (await fetch(new URL("page.js", viewer.url))).text();
console.log(`the viewer has a script: ${script.includes("class Scene ")}`);

// @ts-expect-error: a number
export const misuse = () => createScenario({ stage: { width: "wide", height: 1 }, duration: 1 });
