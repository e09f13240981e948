import assert from "node:assert/strict";
import { createScenario, Interpolator, Path } from "../../mod.ts";
import { scene } from "../scenario/helpers.ts";
import { folder, near, pixel, png, RED, running } from "../support.ts";
import { create, faultsOf } from "./helpers.ts";

Deno.test("a scenario that is made in code finds its art from a base, and may hold a Path", async () => {
  using dir = folder({ "art/a.png": png(2, 2, RED) });
  const timeline = [{ path: Path.fromSvg("M0,0 H10") }];
  const scenario = await createScenario(
    scene({ atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a", timeline }] }),
    { base: dir.root },
  );
  assert.deepEqual(pixel(scenario.render(5), 5, 0), RED);
});

Deno.test("what JSON cannot hold is refused at its place, and no fault has a line", async () => {
  const looped = { id: "a" };
  looped.children = [looped];
  const cases = [
    [{ id: "a", x: NaN }, "actors[0].x: expected plain data, found NaN"],
    [
      { id: "a", timeline: [{ wait: 1 }, { to: { x: 1 }, ease: (u) => u }] },
      "actors[0].timeline[1].ease: expected plain data, found a function",
    ],
    [
      { id: "a", timeline: [{ ease: new Interpolator() }] },
      "actors[0].timeline[0].ease: expected plain data, found an instance of Interpolator",
    ],
    [looped, "actors[0].children[0]: expected plain data, found an object that holds itself"],
  ];
  for (const [actor, message] of cases) assert.deepEqual(await faultsOf({ actors: [actor] }), [message]);
  await assert.rejects(create({ fps: 0 }), { message: "(scenario): fps: expected more than 0, found 0" });
  const shared = { wait: 1 };
  near((await create({ actors: [{ id: "a", timeline: [shared, shared, { label: "x" }] }] })).labels.get("x"), 2);
});

const MODULE = `import { count } from "./count.ts";
const actors = Array.from({ length: count }, (_, i: number) => ({ id: "a" + i, shape: "circle", radius: 2, x: 4 * i }));
export default { stage: { width: 16, height: 8 }, duration: 100 * count, fps: 10, actors };`;

Deno.test("a NAME.scenario.ts is run and tested like a JSON file, and other TypeScript is left alone", async () => {
  using dir = folder({ "row.scenario.ts": MODULE, "count.ts": "export const count = 2;", "boom.ts": "throw 1;" });
  assert.equal((await dir.flipbook(["test", "--update"])).code, 0);
  assert(dir.list().includes("row.scenario.golden/frames.json"));
  assert.deepEqual(dir.list("row.scenario.golden").filter((name) => name.endsWith(".ts")), []);
  assert.match((await dir.flipbook(["test"])).out, /1 passed, 0 failed/);
  dir.write("count.ts", "export const count = 3;");
  assert.equal((await dir.flipbook(["test"])).code, 1);
  assert.match((await dir.flipbook(["run", "boom.ts"])).err, /needs a name that ends in \.scenario\.ts/);
});

Deno.test("a watch sees a change in what a scenario imports, and an error there has its line", async () => {
  using dir = folder({ "row.scenario.ts": MODULE, "count.ts": "export const count = 2;" });
  await using watch = running(["run", "row.scenario.ts", "--watch"], dir.root);
  await watch.until(/3 frames[^]*Watching/);
  dir.write("count.ts", "\nexport const count = missing;");
  await watch.until(/count\.ts:2:22: missing is not defined[^]*Watching/);
  dir.write("count.ts", "export const count = 5;");
  await watch.until(/6 frames/);
  dir.write("row.scenario.ts", "export const scenario = {};");
  await watch.until(/no default export/);
});
