import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { parse } from "npm:yaml@2.8.1";
import { exec, folder, ROOT } from "../support.ts";

const WORKFLOW = ".github/workflows/flipbook.yml";
const PATH = dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH");
const deno = (args, cwd, options) => exec(Deno.execPath(), ["run", "-q", "-A", ...args], { cwd, ...options });
const commandsOf = (text) => parse(text).jobs.scenarios.steps.flatMap(({ run }) => run?.trim() ?? []);

/** Runs a workflow's last command as GitHub would. */
function runWorkflow(dir) {
  const command = commandsOf(dir.text(WORKFLOW)).at(-1).replace(/\$\{\{.*?\}\}/g, "1");
  return exec("bash", ["-e", "-c", command], { cwd: dir.root, env: { PATH, CI: "true", GITHUB_ACTIONS: "true" } });
}

function copyFlipbook(target) {
  for (const name of ["cli.ts", "deno.json", "deno.lock", "package.json", "lib", "scenario.schema.json", "scenarios"]) {
    cpSync(join(ROOT, name), join(target, name), { recursive: true, filter: (path) => !path.endsWith(".golden") });
  }
  return join(target, "cli.ts");
}

Deno.test("the workflow lands at the top of the repository, and works with a Flipbook that CI cannot fetch", async () => {
  using home = folder();
  using dir = folder({ ".git/HEAD": "", "games/README": "" });
  const cli = copyFlipbook(home.root);
  assert.match((await deno([cli, "init", "Bob's #1"], dir.path("games"))).out, /wrote \.\.\/\.github\/workflows/);
  const lock = dir.text(".github/flipbook/deno.lock");
  const missing = await runWorkflow(dir);
  assert.match(missing.out, /^::error file=games\/Bob's #1\/\w+\.json::There are no goldens/m);
  await dir.flipbook(["test", "games", "--update"]);
  assert.match((await runWorkflow(dir)).out, /2 passed, 0 failed/);
  assert.equal(dir.text(".github/flipbook/deno.lock"), lock);
});

Deno.test("an npm install gets npx in the hints, and npm ci unless it came from a path outside", async () => {
  using dir = folder({ ".git/HEAD": "" });
  const cli = copyFlipbook(dir.path("node_modules/flipbook"));
  for (const [source, first] of [["git+https://example.com/f.git", /^npm ci$/], ["git+file:///f", /^deno run /]]) {
    dir.write("package.json", { devDependencies: { flipbook: source } });
    const { out } = await deno(["--config", join(dirname(cli), "deno.json"), cli, "init", "game"], dir.root);
    assert.match(out, /Next:\n( {2}npx flipbook .*\n?){3}$/);
    assert.match(commandsOf(dir.text(WORKFLOW))[0], first);
    Deno.removeSync(dir.path(".github"), { recursive: true });
  }
});

Deno.test("the workflow follows the install: a public clone, a private one, or a copy in the repository", async () => {
  const commit = "0123456789".repeat(4);
  using home = folder({
    ".git/config": '[core]\n\tbare = false\n[remote "origin"]\n\turl = https://example.com/flipbook.git\n',
    ".git/HEAD": "ref: refs/heads/main\n",
    ".git/refs/heads/main": `${commit}\n`,
    ".git/refs/remotes/origin/HEAD": "ref: refs/remotes/origin/main\n",
    ".git/packed-refs": `${commit} refs/remotes/origin/main\n`,
  });
  using dir = folder({ ".git/HEAD": "" });
  const written = async (cli) => {
    await deno(["--no-config", cli, "init", "web/game"], dir.root);
    const [text, files] = [dir.text(WORKFLOW), dir.list(".github")];
    Deno.removeSync(dir.path(".github"), { recursive: true });
    return `${commandsOf(text).join("; ").replace(/ test web\/game --shard.*/, "")}${files.length > 1 ? " +" : ""}`;
  };
  const cloned = copyFlipbook(home.root);
  assert.equal(
    await written(cloned),
    `git clone https://example.com/flipbook.git .flipbook && git -C .flipbook checkout ${commit}; ` +
      "deno run -A --config .flipbook/deno.json .flipbook/cli.ts",
  );
  home.write(".git/config", '[remote "origin"]\n\turl = https://token@example.com/flipbook.git\n');
  assert.equal(await written(cloned), "deno run -A --config .github/flipbook/deno.json .github/flipbook/cli.ts +");
  assert.equal(await written(copyFlipbook(dir.path("tools"))), "deno run -A --config tools/deno.json tools/cli.ts");
});

Deno.test("every command works by URL", async () => {
  using dir = folder({ ".git/HEAD": "" });
  // A path of its own keeps Deno's cache of an earlier run out of it.
  const prefix = `/${crypto.randomUUID()}`;
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
    const bytes = await Deno.readFile(join(ROOT, new URL(url).pathname.slice(prefix.length))).catch(() => null);
    const type = url.endsWith(".wasm") ? "application/wasm" : "text/plain";
    return new Response(bytes, { status: bytes ? 200 : 404, headers: { "content-type": type } });
  });
  const cli = `http://127.0.0.1:${server.addr.port}${prefix}/cli.ts`;
  const must = async (line, status = 0, input) => {
    const { code, out, err } = await deno([cli, ...line.split(" ")], dir.root, { input });
    assert.deepEqual([code, err], [status, ""], line);
    return out;
  };
  const [, scenario] = /wrote (\S+cutscene\.json)/.exec(await must("init game"));
  await must("test game --report=report", 1);
  await must("test --accept=report");
  await must("pack game/art sprites --html --quiet");
  await must(`build ${scenario} clips --html`);
  await must("path info R4");
  assert.equal((await deno([cli, "run", scenario, "--only=0", "--frames=out"], dir.root)).code, 0);
  assert.match(await must("repl", 0, 'Path.fromCode("R3").getLength() + "!"\n'), /3!/);
  assert.match((await runWorkflow(dir)).out, /2 passed, 0 failed/);
});

Deno.test("an old Deno is told which version is needed", async () => {
  using dir = folder({ "old.ts": 'Object.defineProperty(Deno, "version", { value: { deno: "2.5.6" } });' });
  const { code, err } = await deno(["--preload", dir.path("old.ts"), join(ROOT, "cli.ts"), "test"], dir.root);
  assert.deepEqual([code, err], [
    2,
    'error: Flipbook needs Deno 2.9 or later, and this is 2.5.6; run "deno upgrade"\n',
  ]);
});

Deno.test("annotations give paths from the top of the repository", async () => {
  using dir = folder({ ".git/HEAD": "", "game/levels/s.json": "{ nope" });
  for (const path of ["levels", dir.path("game/levels/s.json")]) {
    const { out } = await dir.flipbook(["test", path], { cwd: dir.path("game"), env: { GITHUB_ACTIONS: "true" } });
    assert.match(out, /^::error file=game\/levels\/s\.json,line=1,/m);
  }
});
