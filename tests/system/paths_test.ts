import assert from "node:assert/strict";
import { locate } from "../../lib/system/paths.ts";
import { loadScenario } from "../../mod.ts";
import { scene } from "../scenario/helpers.ts";
import { folder, pixel, png, RED } from "../support.ts";
import { caseBlindDisk } from "./disks.ts";

for (const [kind, mount] of Object.entries({ "tells case apart": () => undefined, "ignores case": caseBlindDisk })) {
  Deno.test(`a path in the wrong case finds the same file on a disk that ${kind}`, async () => {
    using dir = folder({
      "Art/Cafe\u0301/hero.png": png(1, 1, RED),
      "game/s.json": scene({ atlases: { a: "..\\art\\CAFÉ" }, actors: [{ id: "a", sprite: "a/hero.png" }] }),
    });
    using _ = mount();
    assert.equal(locate(dir.path("game"), "../ART/café/Hero.PNG"), dir.path("Art/Cafe\u0301/hero.png"));
    assert.equal(locate(".", dir.path("art/none.png")), dir.path("Art/none.png"));
    assert.deepEqual(pixel((await loadScenario(dir.path("game/s.json"))).render(0), 0, 0), RED);
  });
}

Deno.test("of two names that differ only in case, the exact one is taken, and neither is guessed", () => {
  using dir = folder({ "hero.png": "", "Hero.png": "" });
  for (const name of ["hero.png", "Hero.png", "HERO.png"]) assert.equal(locate(dir.root, name), dir.path(name));
});
