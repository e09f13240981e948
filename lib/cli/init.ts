import { join } from "node:path";
import { InputError } from "../base/errors.ts";
import { readBytes, readText } from "../system/files.ts";
import { localPath } from "../system/local_path.ts";
import { OutputSet } from "../system/output_set.ts";
import { listFolder } from "../system/paths.ts";
import { parseFlags } from "./flags.ts";
import { print, styled } from "./terminal.ts";

export const help = `Usage: flipbook init [DIR]

Writes a working scenario, its art, a schema for your editor and a CI recipe. It overwrites nothing.`;

const ROOT = localPath(new URL("../..", import.meta.url));

const WORKFLOW = `# Checks every scenario. GitHub reads this file in .github/workflows at the top of a repository.
# It expects Flipbook in package.json: "npm install --save-dev" its git URL or its tarball.
name: Flipbook
on: [push, pull_request]
jobs:
  scenarios:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1] # List 1, 2, 3 to spread a large suite over three machines.
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
      - run: npm ci
      - run: npx --no-install flipbook test --shard=\${{ matrix.shard }}/\${{ strategy.job-total }} --report=flipbook-report
      # If the changes are right, download this and run "flipbook test --accept=FOLDER".
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: flipbook-report-\${{ matrix.shard }}
          path: flipbook-report
`;

function starterFiles(): Map<string, Uint8Array | string> {
  const art = join(ROOT, "scenarios", "art");
  const sprites = listFolder(art).filter(({ name }) => /^(guard-|gem|courtyard)/.test(name));
  return new Map<string, Uint8Array | string>([
    [
      "patrol.json",
      readText(join(ROOT, "scenarios", "patrol.json")).replace("../scenario.schema.json", "./scenario.schema.json"),
    ],
    ["scenario.schema.json", readBytes(join(ROOT, "scenario.schema.json"))],
    [".github/workflows/flipbook.yml", WORKFLOW],
    ...sprites.map(({ name }) => [`art/${name}`, readBytes(join(art, name))] as const),
  ]);
}

/** Even a broken link is something of the user's. */
function isTaken(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch {
    return false;
  }
}

export function run(args: string[]): number {
  const { positionals: [folder = ".", extra] } = parseFlags(args, {});
  if (extra !== undefined) throw new InputError(`Unexpected argument "${extra}": init takes one folder`);
  using outputs = new OutputSet();
  const lines = new Set<string>();
  for (const [name, data] of starterFiles()) {
    const path = join(folder, name);
    if (isTaken(path)) lines.add(`${styled("yellow", "kept ")} ${path}`);
    else {
      outputs.write(path, data);
      lines.add(`${styled("green", "wrote")} ${name.startsWith("art/") ? join(folder, "art", "*.png") : path}`);
    }
  }
  outputs.commit();
  const typed = (path: string) => /^[-\w./\\]+$/.test(path) ? path : JSON.stringify(path);
  print(`${[...lines].join("\n")}

Next:
  flipbook run ${typed(join(folder, "patrol.json"))} --animation=patrol.gif --scale=3   # watch it
  flipbook test ${typed(folder)} --update   # record its goldens
  flipbook test ${typed(folder)}   # check it against them`);
  return 0;
}
