import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { basename, delimiter, dirname } from "node:path";
import { exec, folder, ROOT } from "../support.ts";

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
    filter: (path) => path === ROOT || ![".git", "out", "node_modules"].includes(basename(path)),
  });
  Deno.mkdirSync(dir.path("work"));
  const author = ["-c", "user.name=Flipbook tests", "-c", "user.email=tests@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]]) {
    await must("git", args, { cwd: dir.path("clone") });
  }
  return dir;
}

async function assertWorks(dir, flipbook, env) {
  const run = (args, input) => must(flipbook, args, { cwd: dir.path("work"), env, input });
  await run(["init", "game"]);
  await run(["test", "game", "--update"]);
  assert.match(await run(["test", "game"]), /1 passed, 0 failed/);
  const top = ["work", "work/game"].find((name) => existsSync(dir.path(name, ".github")));
  const workflow = dir.text(`${top}/.github/workflows/flipbook.yml`).replace(/\$\{\{.*?\}\}/g, "1");
  const script = [...workflow.matchAll(/run: \|\n(.*)/g)].map(([, command]) => command).join("\n");
  const PATH = dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH");
  assert.match(await must("bash", ["-e", "-c", script], { cwd: dir.path(top), env: { PATH } }), /1 passed, 0 failed/);
  await run(["pack", "game/art", "sprites"]);
  assert.match(await run(["repl"], "(await loadScenario(DEMO)).frameCount + '!'\n"), /151!/);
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

for (const from of ["tarball", "git URL"]) {
  Deno.test(`npm install from a ${from}`, async () => {
    using dir = await clone();
    const tarball = async () =>
      dir.path("work", (await must("npm", ["pack", "--silent", "../clone"], { cwd: dir.path("work") })).trim());
    dir.write("work/package.json", { private: true });
    await must("npm", [
      "install",
      "--save-dev",
      from === "tarball" ? await tarball() : `git+file://${dir.path("clone")}`,
    ], { cwd: dir.path("work") });
    assert(existsSync(dir.path("work/node_modules/deno")));
    await assertWorks(dir, dir.path("work/node_modules/.bin/flipbook"));
  });
}

Deno.test("Deno 2.5 is told which version is needed", async () => {
  const { code, err } = await exec("npx", ["--yes", "deno@2.5.6", "run", "-A", "--no-lock", "cli.ts", "test"], {
    cwd: ROOT,
  });
  assert(code === 2 && /needs Deno 2\.9 or later, and this is 2\.5\.6/.test(err), err);
});
