// Reaches what needs more than JavaScript: the decoders, the kernels, worker threads, and a report's page.
import { createScenario, loadScenario, pack, testScenarios } from "flipbook";

await pack("node_modules/flipbook/scenarios/forest", "packed", { jobs: 2 });
const [{ x }] = (await loadScenario("coded.scenario.ts")).at(1000);
const file = `game/${
  [...Deno.readDirSync("game")].find(({ name }) => name.endsWith(".golden"))!.name.replace("golden", "json")
}`;
const before = await testScenarios(["game"], { jobs: 2 });
const scenario = JSON.parse(Deno.readTextFileSync(file));
scenario.actors.push({ id: "stain", shape: "rect", fill: "red", width: 9, height: 9 });
Deno.writeTextFileSync(file, JSON.stringify(scenario));
const after = await testScenarios(["game"], { report: "report" });
console.log(`x is ${x}; ${before.results[0].status}, then ${after.results[0].status}`);

// @ts-expect-error: a number
export const misuse = () => createScenario({ stage: { width: "wide", height: 1 }, duration: 1 });
