import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { loadScenario } from "../../mod.ts";
import { ART } from "../player/helpers.ts";
import { folder } from "../support.ts";
import { browse } from "./browser.ts";

const NAME = "a&b $scripts #1";
const SCENARIO = {
  stage: { width: 120, height: 30, background: "#203040" },
  fps: 20,
  duration: 1000,
  atlases: { art: "art" },
  actors: [
    { id: "</script><!--", sprite: "art/block", timeline: [{ to: { x: 50 }, duration: 1000 }] },
    { id: "words", text: "</script> $title", y: 14 },
  ],
};

Deno.test("build --html writes a page that plays, pauses and seeks with no other file", async () => {
  using dir = folder({ ...ART, [`${NAME}.json`]: SCENARIO, "empty.html": "" });
  assert.equal((await dir.flipbook(["build", `${NAME}.json`, "out", "--html"])).code, 0);
  dir.write("alone/page.html", dir.bytes(`out/${NAME}.html`));
  await using browser = await browse(dir.root);
  const tab = await browser.open("empty.html");
  await tab.goto(pathToFileURL(dir.path("alone/page.html")).href);
  await tab.waitForFunction(() => document.querySelector("input").valueAsNumber > 2);
  await tab.getByRole("slider").fill("7");
  assert.deepEqual(
    [await tab.title(), await tab.locator("output").textContent(), await tab.getByRole("button").textContent()],
    [NAME, "0.35 / 1.00 s", "Play"],
  );
  const shown = await tab.evaluate(
    () => [...document.querySelector("canvas").getContext("2d").getImageData(0, 0, 120, 30).data],
  );
  assert.deepEqual(new Uint8Array(shown), (await loadScenario(dir.path(`${NAME}.json`))).render(7).data);
  await tab.getByRole("button").click();
  await tab.waitForFunction(() => document.querySelector("input").valueAsNumber < 7);
  assert.deepEqual([browser.requests, browser.errors], [["/empty.html"], []]);
});
