import assert from "node:assert/strict";
import { loadScenario, testScenarios } from "../../mod.ts";
import { box, scene, slider } from "../scenario/helpers.ts";
import { folder, readPng } from "../support.ts";
import { browse } from "./browser.ts";

Deno.test("the report needs no other file, scrubs through the frames that differ, and zooms", async () => {
  const hostile = box("<img src=x onerror=alert(1)>", { y: 20 });
  using dir = folder({ "s.json": scene({ actors: [slider(10), hostile] }), "bad.json": "{" });
  await testScenarios(dir.root, { update: true });
  dir.write("s.json", scene({ actors: [slider(20), { ...hostile, alpha: 0.999 }] }));
  await testScenarios(dir.root, { report: dir.path("report") });
  await using browser = await browse(dir.root);
  const tab = await browser.open("report/index.html");
  const shown = () => tab.locator("img:visible").evaluateAll((images) => images.map((image) => image.alt));
  assert.deepEqual([await tab.locator("h1").textContent(), await tab.locator("strong").textContent(), await shown()], [
    "2 of 2 scenarios failed",
    "frame 1 (100 ms)",
    ["actual"],
  ]);

  await tab.getByLabel("Frame").fill("4");
  assert.deepEqual([await tab.locator("strong").textContent(), await shown()], ["frame 5 (500 ms): 32 pixels off", [
    "expected",
    "actual",
    "difference",
  ]]);
  const expected = (await tab.getByAltText("expected").getAttribute("src")).split(",")[1];
  assert.deepEqual(readPng(Uint8Array.fromBase64(expected)), dir.picture("s.golden/frame-00005.png"));

  await tab.getByLabel("Zoom").fill("8");
  assert.equal((await tab.getByAltText("actual").boundingBox()).width, 32 * 8);
  await tab.getByAltText("actual").hover({ position: { x: 8 * 11 + 2, y: 10 } });
  assert.deepEqual(await tab.locator("output").allTextContents(), ["(11, 1) #00000000", "(11, 1) #ff0000ff", ""]);
  assert.deepEqual(await tab.locator("tr").nth(1).locator("td").allTextContents(), [
    "0",
    "0",
    hostile.id,
    "alpha",
    "1",
    "0.999",
  ]);
  assert.deepEqual([browser.requests, browser.errors], [["/report/index.html"], []]);
});

Deno.test("Chromium decodes every frame of an APNG and of a GIF as it was drawn", async () => {
  using dir = folder({ "s.json": scene({ actors: [slider(20)] }), "index.html": "" });
  const scenario = await loadScenario(dir.path("s.json"));
  await using browser = await browse(dir.root);
  const tab = await browser.open("index.html");
  for (const kind of ["png", "gif"]) {
    await dir.flipbook(["run", "s.json", `--animation=a.${kind}`]);
    const frames = await tab.evaluate(async (kind) => {
      const decoder = new ImageDecoder({ data: await (await fetch(`a.${kind}`)).arrayBuffer(), type: `image/${kind}` });
      await decoder.tracks.ready;
      return Array.fromAsync({ length: decoder.tracks.selectedTrack.frameCount }, async (_, frameIndex) => {
        const [{ image }, context] = [
          await decoder.decode({ frameIndex }),
          new OffscreenCanvas(32, 32).getContext("2d"),
        ];
        context.drawImage(image, 0, 0);
        return [image.duration, context.getImageData(0, 0, 32, 32).data.join()];
      });
    }, kind);
    assert.deepEqual(frames, Array.from({ length: 11 }, (_, frame) => [100_000, scenario.render(frame).data.join()]));
  }
});
