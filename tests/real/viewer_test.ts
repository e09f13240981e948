import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { view } from "../../mod.ts";
import { box, scene } from "../scenario/helpers.ts";
import { folder, pixel, ROOT } from "../support.ts";
import { browse } from "./browser.ts";

/** The viewer's page on a folder, in Chromium. It fails if the page throws, or asks for anything from elsewhere. */
async function opened(dir, use) {
  await using viewer = await view(dir.root, { open: false });
  await using browser = await browse(dir.root);
  const page = await browser.visit(viewer.url, { viewport: { width: 1440, height: 900 } });
  await page.locator(".lane").first().waitFor();
  await page.keyboard.press("Home");
  await use(page);
  assert.deepEqual([browser.errors, browser.requests.filter((url) => !url.startsWith(viewer.url))], [[], []]);
}

async function pictureOn(page, canvas = "canvas.picture") {
  const { width, height, data } = await page.locator(canvas).evaluate((canvas) => {
    const { width, height, data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return { width, height, data: [...data] };
  });
  return { width, height, data: Uint8Array.from(data) };
}

/** A new version of the scene replaces the timeline's elements, so one may go just as it is measured. */
const boxOf = async (locator) => await locator.boundingBox() ?? await boxOf(locator);

async function drag(page, locator, x, y, release = true) {
  const box = await boxOf(locator);
  const [fromX, fromY] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(fromX, fromY);
  await page.mouse.down();
  await page.mouse.move(fromX + x, fromY + y, { steps: 3 });
  if (release) await page.mouse.up();
}

const scaleOf = async (page, width) => (await page.locator("canvas.picture").boundingBox()).width / width;
const readout = (page) => page.getByLabel("Position").innerText();

Deno.test("it scrubs to a golden frame, follows a save, and drags a handle in the file and back", async () => {
  using dir = folder();
  for (const name of ["demo.json", "demo.golden", "forest"]) {
    cpSync(join(ROOT, "scenarios", name), dir.path(name), { recursive: true });
  }
  const text = dir.text("demo.json");
  await opened(dir, async (page) => {
    await page.getByText("Golden is up to date").waitFor();
    await drag(page, page.getByText("3 s", { exact: true }), 40, 0);
    const frame = Number(/frame (\d+)/.exec(await readout(page))[1]);
    assert(frame > 75 && frame < 100, String(frame));
    for (let at = frame; at !== 90; at += Math.sign(90 - at)) {
      await page.keyboard.press(at < 90 ? "ArrowRight" : "ArrowLeft");
    }
    assert.deepEqual(await pictureOn(page), dir.picture("demo.golden/frame-00090.png"));

    dir.write("demo.json", text.replace('"sprite": "art/sky"', '"sprite": "art/sky", "tint": "black"'));
    await page.getByText("Changed since the golden").waitFor();
    assert.deepEqual([pixel(await pictureOn(page), 0, 0), /frame 90 /.test(await readout(page))], [
      [0, 0, 0, 255],
      true,
    ]);
    await page.keyboard.press("g");
    await page.waitForFunction(() => document.querySelector("canvas.ghost").width > 0);
    assert.deepEqual(await pictureOn(page, "canvas.ghost"), dir.picture("forest/sky.png"));

    dir.write("demo.json", text.replace("art/sky", "art/skye"));
    await page.getByText('Unknown sprite "art/skye"').waitFor();
    assert.deepEqual(pixel(await pictureOn(page), 0, 0), [0, 0, 0, 255]);
    dir.write("demo.json", text);
    await page.getByText("Golden is up to date").waitFor();

    await page.getByRole("button", { name: "stomp", exact: true }).click();
    const [{ x, y }, scale] = [await page.locator("canvas.picture").boundingBox(), await scaleOf(page, 256)];
    await page.mouse.click(x + 100 * scale, y + 92 * scale);
    await page.getByRole("heading", { name: "fox" }).waitFor();
    await drag(page, page.getByLabel("Target at 590, 122"), -7 * scale, 0);
    await page.getByText("Changed since the golden").waitFor();
    assert.equal(dir.text("demo.json"), text.replace("[590, 122]", "[583, 122]"));
    await page.keyboard.press("Control+z");
    await page.getByLabel("Target at 590, 122").waitFor();
    assert.equal(dir.text("demo.json"), text);
  });
});

Deno.test("a drag shows before it is written, Escape calls it off, and a bar's end retimes its step", async () => {
  const json = scene({
    duration: 2000,
    actors: [box("a", { x: 4, y: 4, timeline: [{ wait: 1000 }] })],
    expect: [{ actor: "a", x: 4 }],
  });
  using dir = folder({ "s.json": json });
  await opened(dir, async (page) => {
    await page.getByRole("button", { name: "a", exact: true }).click();
    const scale = await scaleOf(page, 32);
    await drag(page, page.getByLabel("Start at 4, 4"), 10 * scale, 0, false);
    await page.getByLabel("Start at 14, 4").waitFor();
    assert.deepEqual([pixel(await pictureOn(page), 14, 4)[3], dir.json("s.json")], [255, json]);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await page.getByLabel("Start at 4, 4").waitFor();

    await drag(page, page.locator(".end"), (await boxOf(page.locator(".bar"))).width / 2, 0);
    await page.locator("button[aria-label=Undo]:enabled").waitFor();
    assert.deepEqual(dir.json("s.json").actors[0], { ...json.actors[0], timeline: [{ wait: 1500 }] });

    await page.getByRole("button", { name: "Record golden" }).click();
    await page.getByText("Golden is up to date").waitFor();
    assert.equal((await dir.flipbook(["test"])).code, 0);
    await drag(page, page.getByLabel("Start at 4, 4"), scale, 0);
    await page.locator(".lane .failure").waitFor();
    assert.match(await page.locator(".failures").innerText(), /Expected "a" to have x 4/);
  });
});

Deno.test("it plays round a range, and holds only the lanes in view", async () => {
  using dir = folder({
    "s.json": scene({ fps: 60, actors: [box("a", { copies: 1000, timeline: [{ to: { x: 9 } }] })] }),
  });
  await opened(dir, async (page) => {
    for (const key of ["Shift+ArrowRight", "i", "ArrowRight", "ArrowRight", "o", "Space"]) {
      await page.keyboard.press(key);
    }
    const frames = await page.evaluate(async () => {
      const seen = new Set();
      for (let i = 0; i < 40 || seen.size < 3; i++) {
        await new Promise(requestAnimationFrame);
        seen.add(Number(document.querySelector("[role=slider]").ariaValueNow));
      }
      return [...seen].sort();
    });
    assert.deepEqual(frames, [10, 11, 12]);
    await page.keyboard.press("ArrowUp");
    await page.locator(".lane.selected").getByText("a-999").waitFor();
    assert(await page.locator(".lane").count() < 40);
  });
});

Deno.test("ids, labels and texts stay text, and a scenario in TypeScript says that it is read-only", async () => {
  const markup = '<img src=x onerror="throw 1">';
  const json = scene({
    actors: [{ id: markup, text: markup, timeline: [{ label: markup }, { set: { text: markup } }] }],
  });
  using dir = folder({
    "a.json": { ...json, expect: [{ actor: markup, x: 1 }] },
    "b.scenario.ts": `export default ${JSON.stringify(json)};`,
  });
  await opened(dir, async (page) => {
    await page.locator(".failures button").click();
    assert.deepEqual([await page.locator("h2").innerText(), await page.locator("img").count()], [markup, 0]);
    await page.getByLabel("Scenario").selectOption(dir.path("b.scenario.ts"));
    await page.getByText("TypeScript, so it is read-only").waitFor();
    await page.locator(".lane .id").click();
    assert.equal(await page.locator(".handle").count(), 0);
  });
});

Deno.test("the camera's target is a handle in the world", async () => {
  const camera = { zoom: 2, timeline: [{ to: { x: 20 }, duration: 500 }, { by: { x: 1, y: 2 }, duration: 500 }] };
  using dir = folder({ "s.json": scene({ camera, actors: [box("a")] }) });
  await opened(dir, async (page) => {
    await page.getByRole("button", { name: "camera", exact: true }).click();
    const [stage, scale] = [await boxOf(page.locator("canvas.picture")), await scaleOf(page, 32)];
    const { x, width } = await boxOf(page.getByLabel("Target at 20, 16"));
    assert.equal(Math.round((x + width / 2 - stage.x) / scale), 16 + 2 * 4);
    await drag(page, page.getByLabel("Target at 21, 18"), 2 * scale, -6 * scale);
    await page.locator("button[aria-label=Undo]:enabled").waitFor();
    assert.deepEqual(dir.json("s.json").camera.timeline[1].by, { x: 2, y: -1 });
  });
});
