import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { loadScenario } from "../../mod.ts";
import { exec, folder, ROOT } from "../support.ts";
import { browse, shotOf } from "./browser.ts";

const DEMO = join(ROOT, "scenarios/demo.json");
const demo = await loadScenario(DEMO);
const TOOLS = ["typescript@7.1.2", "vite@8.4.4", "esbuild@0.28.2", "pixi.js@8.23.0", "phaser@4.3.0"];
/** Of the player with the canvas view, minified and gzipped. */
const MOST_BYTES = 35_000;

async function must(command, args, options) {
  const { code, out, err } = await exec(command, args, options);
  assert.equal(code, 0, `${command} ${args.join(" ")}:\n${out}${err}`);
  return out;
}

/** A repository of its own that holds this checkout as it stands, and an empty folder to work in. */
async function clone() {
  const dir = folder();
  cpSync(ROOT, dir.path("clone"), {
    recursive: true,
    filter: (path) => path === ROOT || ![".git", "out", "dist", "node_modules"].includes(basename(path)),
  });
  Deno.mkdirSync(dir.path("work"));
  const author = ["-c", "user.name=Flipbook tests", "-c", "user.email=tests@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]]) {
    await must("git", args, { cwd: dir.path("clone") });
  }
  return dir;
}

/** Starts the viewer, and fetches its page and its script. */
async function assertViews(flipbook, options) {
  const args = ["view", "game", "--no-open"];
  const child = new Deno.Command(flipbook, { args, ...options, stdin: "null", stdout: "piped", stderr: "null" })
    .spawn();
  try {
    const { value } = await child.stdout.pipeThrough(new TextDecoderStream()).values().next();
    const textOf = async (name) => (await fetch(new URL(name, value.trim()))).text();
    assert.match(await textOf(""), /page\.js/);
    assert.match(await textOf("page.js"), /class Scene\b/);
  } finally {
    child.kill();
    await child.status;
  }
}

async function assertWorks(dir, flipbook, env) {
  const run = (args, input) => must(flipbook, args, { cwd: dir.path("work"), env, input });
  await run(["init", "game"]);
  await exec(flipbook, ["test", "game", "--report=report"], { cwd: dir.path("work"), env });
  assert.match(dir.text("work/report/index.html"), /<script type="module">/);
  await run(["test", "game", "--update"]);
  assert.match(await run(["test", "game"]), /2 passed, 0 failed/);
  const top = ["work", "work/game"].find((name) => existsSync(dir.path(name, ".github")));
  const workflow = dir.text(`${top}/.github/workflows/flipbook.yml`).replace(/\$\{\{.*?\}\}/g, "1");
  const script = [...workflow.matchAll(/run: \|\n(.*)/g)].map(([, command]) => command).join("\n");
  const PATH = dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH");
  assert.match(await must("bash", ["-e", "-c", script], { cwd: dir.path(top), env: { PATH } }), /2 passed, 0 failed/);
  await assertViews(flipbook, { cwd: dir.path("work"), env });
  await run(["pack", "game/art", "sprites"]);
  assert((await run(["repl"], "(await loadScenario(DEMO)).frameCount + '!'\n")).includes(`${demo.frameCount}!`));
  assert.equal((await exec(flipbook, ["path", "check", "X"], { cwd: dir.path("work"), env })).code, 1);
}

Deno.test("deno install -g from a clone", async () => {
  using dir = await clone();
  await must(Deno.execPath(), [
    "install",
    "-g",
    "-A",
    "-n",
    "flipbook",
    "--config",
    "deno.json",
    "--root",
    dir.path("home"),
    "cli.ts",
  ], { cwd: dir.path("clone") });
  await assertWorks(dir, dir.path("home/bin/flipbook"), {
    PATH: dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH"),
  });
});

/** Plays the pages in tests/real/project that a bundler has built. Each must end on the demo's last frame. */
async function assertPlays(built) {
  await using browser = await browse(built);
  const expected = demo.render(demo.frameCount - 1).data;
  for (const view of ["canvas", "pixi", "phaser"]) {
    const tab = await browser.open(`index.html?${view}`);
    await tab.waitForFunction(() => document.title.endsWith("END"));
    assert.deepEqual((await tab.title()).split(" "), [...demo.labels.keys(), "END"]);
    await tab.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const { data } = await shotOf(tab.locator("canvas"));
    const off = expected.filter((level, i) => !(Math.abs(level - data[i]) <= 2)).length;
    assert(off < expected.length / 200, `${view}: ${off} levels are off`);
    await tab.close();
  }
  assert.deepEqual(browser.errors, []);
}

for (const from of ["tarball", "git URL"]) {
  Deno.test(`npm install from a ${from}`, async (test) => {
    using dir = await clone();
    const inWork = (command, ...args) => must(command, args, { cwd: dir.path("work") });
    const tool = (name, ...args) => inWork(dir.path("work/node_modules/.bin", name), ...args);
    const tarball = async () =>
      dir.path("work", (await must("npm", ["pack", "--silent", "../clone"], { cwd: dir.path("work") })).trim());
    dir.write("work/package.json", { private: true, type: "module" });
    await inWork(
      "npm",
      "install",
      "--save-dev",
      from === "tarball" ? await tarball() : `git+file://${dir.path("clone")}`,
    );

    await test.step("it brings Deno and no engine, and the command works", async () => {
      const has = (name) => existsSync(dir.path("work/node_modules", name));
      assert.deepEqual(["deno", "pixi.js", "phaser"].map(has), [true, false, false]);
      assert.equal(await must("git", ["status", "--porcelain"], { cwd: dir.path("clone") }), "");
      await assertWorks(dir, dir.path("work/node_modules/.bin/flipbook"));
    });

    await tool("flipbook", "build", DEMO, "public/clips", "--html");
    await inWork("npm", "install", "--save-dev", "--prefer-offline", ...TOOLS);
    cpSync(join(import.meta.dirname, "project"), dir.path("work"), { recursive: true });

    await test.step("Node imports the player and the core", async () => {
      assert.deepEqual(JSON.parse(await inWork("node", "numbers.mjs")), { actors: demo.at(1500), length: 5 });
    });

    await test.step("the command takes a scenario in TypeScript, which imports Flipbook", async () => {
      await tool("flipbook", "build", "coded.scenario.ts", "coded");
      assert.deepEqual(dir.list("work/coded"), ["coded.clip.json", "coded.clip.png"]);
    });

    await test.step("Deno imports all of Flipbook", async () => {
      assert.match(
        await inWork(Deno.execPath(), "run", "--check", "-A", "whole.ts"),
        /^x is 3; passed, then failed\nthe viewer has a script: true$/m,
      );
      assert(dir.list("work/report").includes("index.html"));
    });

    await test.step("the player with the canvas view is small", async () => {
      dir.write("work/small.js", 'export * from "flipbook/player"; export * from "flipbook/canvas";');
      const { length } = gzipSync(await tool("esbuild", "small.js", "--bundle", "--minify", "--format=esm"), {
        level: 9,
      });
      if (Deno.env.has("VERBOSE")) console.log(`${length} bytes`);
      assert(length > 5000 && length <= MOST_BYTES, `${length} bytes`);
    });

    await test.step("tsc accepts typed use", async () => {
      await tool("tsc", "--project", "tsconfig.json");
      await tool("tsc", "--project", "tsconfig.engines.json");
    });

    await test.step("Vite builds a page that plays the demo", async () => {
      await tool("vite", "build", "--outDir=vite", "--minify=false");
      await assertPlays(dir.path("work/vite"));
    });

    await test.step("esbuild builds a page that plays the demo", async () => {
      await tool("esbuild", "main.ts", "--bundle", "--format=esm", "--outfile=public/main.js");
      dir.write("work/public/index.html", dir.text("work/index.html").replace("main.ts", "main.js"));
      await assertPlays(dir.path("work/public"));
    });
  });
}

Deno.test("Deno 2.5 is told which version is needed", async () => {
  const { code, err } = await exec("npx", ["--yes", "deno@2.5.6", "run", "-A", "--no-lock", "cli.ts", "test"], {
    cwd: ROOT,
  });
  assert(code === 2 && /needs Deno 2\.9 or later, and this is 2\.5\.6/.test(err), err);
});
