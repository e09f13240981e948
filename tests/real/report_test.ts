import assert from "node:assert/strict";
import { loadScenario, testScenarios } from "../../mod.ts";
import { box, scene, slider } from "../scenario/helpers.ts";
import { bat, BAT_ART, recorded, sprite } from "../check/helpers.ts";
import { BLUE, folder, near, pixel, png, readPng, RED } from "../support.ts";
import { browse, shotOf } from "./browser.ts";

/** Opens the report of a folder, and waits for the review. */
async function opened(dir, browser) {
  await testScenarios(dir.root, { report: dir.path("report") });
  const tab = await browser.open("report/index.html");
  await tab.locator(".review").waitFor();
  return tab;
}

/** The pixels of each canvas that holds any, as text. */
const canvases = (tab, within = ".panes") =>
  tab.locator(`${within} canvas:visible`).evaluateAll((all) =>
    all.map((canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.join())
  );

/** The frame on show, and what is said of it. */
const state = async (tab) => [
  Number(await tab.getByRole("slider", { name: "Frame" }).getAttribute("aria-valuenow")),
  await tab.getByLabel("Verdict").textContent(),
];

Deno.test("one changed pixel: the report opens on it, draws both frames exactly, and enlarges the sprite", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat() });
  const before = await loadScenario(dir.path("s.json"));
  dir.write("art/bat-2.png", sprite(true));
  const now = await loadScenario(dir.path("s.json"));
  await using browser = await browse(dir.root);
  const tab = await opened(dir, browser);
  assert.match(
    await tab.locator(".causes li").first().textContent(),
    /bat-2\.png has changed in 1 pixel; "bat" shows it/,
  );
  assert.deepEqual(await state(tab), [11, "1 pixel off"]);
  assert.deepEqual(await canvases(tab), [before, now].map((scenario) => scenario.render(11).data.join()));
  assert.equal(await tab.locator(".panes .spot").count(), 2);
  assert.deepEqual(
    (await canvases(tab, ".sprites")).slice(0, 2),
    [sprite(), sprite(true)].map((png) => readPng(png).data.join()),
  );
  assert.equal((await tab.locator(".sprites canvas").first().boundingBox()).width, 4 * 32);

  // At 1100 ms the bat is at (33, 4), and the changed pixel is its (1, 2).
  const sheet = tab.locator(".sheet").first();
  const zoom = (await sheet.boundingBox()).width / 100;
  await sheet.hover({ position: { x: 34.5 * zoom, y: 6.5 * zoom } });
  assert.deepEqual(await tab.locator(".panes output").allTextContents(), ["(34, 6) #ff0000ff", "(34, 6) #0000ffff"]);
  await tab.keyboard.press("+");
  assert((await sheet.boundingBox()).width > 100 * zoom);
  const steps = {
    End: [40, "Same"],
    p: [14, "1 pixel off"],
    ArrowRight: [15, "Same"],
    Home: [0, "Same"],
    n: [11, "1 pixel off"],
  };
  for (const [key, expected] of Object.entries(steps)) {
    await tab.keyboard.press(key);
    assert.deepEqual(await state(tab), expected, key);
  }
  assert.deepEqual([browser.requests, browser.errors], [["/report/index.html"], []]);
});

Deno.test("moved handles: it opens on the worst, with both trails, in each way to compare, and plays", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat() });
  dir.write("s.json", bat(40));
  await using browser = await browse(dir.root);
  const tab = await opened(dir, browser);
  assert.equal(await tab.locator(".causes li").nth(1).textContent(), '"bat" is up to 30 px off, at 1500 ms');
  assert.deepEqual(await state(tab), [15, "32 pixels off"]);
  await tab.getByRole("button", { name: "Wipe" }).click();
  near(
    await tab.locator(".sheet").first().locator(".line").evaluateAll((all) => all.map((line) => line.getBBox().height)),
    [
      0,
      30,
    ],
    0.01,
  );
  await tab.keyboard.press("m");
  const sheet = tab.locator(".sheet").first();
  /** How red the old bat and the new one are on the screen. */
  const reds = async () => {
    const shot = await shotOf(sheet);
    return [5.5, 35.5].map((y) => pixel(shot, ...[46, y].map((n) => Math.round(n * shot.width / 100)))[0]);
  };
  assert.deepEqual(await reds(), [255, 0]);
  await tab.getByLabel("Mix").fill("10");
  assert.deepEqual(await reds(), [0, 255]);
  await tab.getByRole("button", { name: "Onion skin" }).click();
  near(await reds(), [0.9 * 255, 0.1 * 255], 2);
  await tab.keyboard.press("4");
  assert.deepEqual(await reds(), [255, 255]);

  const strip = tab.getByRole("slider", { name: "Frame" });
  await strip.click({ position: { x: (await strip.boundingBox()).width * 35.5 / 41, y: 20 } });
  assert.deepEqual(await state(tab), [35, "Same"]);
  await tab.keyboard.press("Space");
  await tab.locator('.strip:not([aria-valuenow="35"])').waitFor();
  assert.deepEqual(browser.errors, []);
});

Deno.test("format 1 shows its kept pictures and its trace, no other frame as expected, and ids as text", async () => {
  const hostile = box("</script><img src=x onerror=alert(1)>", { y: 20 });
  using dir = await recorded({ "s.json": scene({ actors: [slider(10), hostile], golden: { trace: true } }) });
  const { width, height, hashes } = dir.json("s.golden/frames.json");
  dir.write("s.golden/frames.json", { version: 1, width, height, hashes });
  dir.write("s.json", scene({ actors: [slider(20), { ...hostile, alpha: 0.999 }] }));
  dir.write("z.json", "{");
  await using browser = await browse(dir.root);
  const tab = await opened(dir, browser);
  assert.deepEqual([await tab.locator("h1").textContent(), await state(tab)], ["2 of 2 scenarios failed", [
    5,
    "32 pixels off",
  ]]);
  assert.equal((await canvases(tab))[0], dir.picture("s.golden/frame-00005.png").data.join());
  await tab.keyboard.press("ArrowLeft");
  assert.deepEqual([await state(tab), (await canvases(tab)).length], [[4, "Differs"], 1]);
  assert.deepEqual(await tab.locator("tr").nth(1).locator("td").allTextContents(), [
    "0",
    "0",
    hostile.id,
    "alpha",
    "1",
    "0.999",
  ]);
  await tab.keyboard.press("j");
  await tab.getByRole("heading", { name: "z.json" }).waitFor();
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

Deno.test("each pane shows both trails through its own camera, on the frame that the message names", async () => {
  const chase = (x) => scene({ camera: { follow: "box" }, actors: [slider(x), box("post", { x: 12, y: 8 })] });
  using dir = await recorded({ "s.json": chase(10) });
  dir.write("s.json", chase(20));
  await using browser = await browse(dir.root);
  const tab = await opened(dir, browser);
  assert.match(await tab.locator(".causes li").last().textContent(), new RegExp(`at frame ${(await state(tab))[0]} `));
  await tab.keyboard.press("End");
  const shifts = await tab.locator(".panes .trail").evaluateAll((all) =>
    all.map((trail) => trail.transform.baseVal[0].matrix.e)
  );
  near(shifts.map((shift) => shift - shifts[0]), [0, 0, -10, -10], 0.01);
});

Deno.test("one changed pixel of a large sprite is enlarged and ringed", async () => {
  const art = (color) => png(120, 100, (x, y) => x === 90 && y === 70 ? color : RED);
  const keys = { stage: { width: 120, height: 100 }, atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a" }] };
  using dir = await recorded({ "art/a.png": art(RED), "s.json": scene(keys) });
  dir.write("art/a.png", art(BLUE));
  await using browser = await browse(dir.root);
  const after = (await opened(dir, browser)).locator(".sprites figure > div").nth(1);
  const shot = await shotOf(after);
  const across = [-3, 3, 7].map((dx) => pixel(shot, (shot.width >> 1) + dx, shot.height >> 1)[2]);
  assert.deepEqual([across, await after.locator(".spot").count()], [[255, 255, 0], 1]);
});
