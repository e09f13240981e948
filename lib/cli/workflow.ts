// The recipe for GitHub Actions. CI has to get the Flipbook that records the goldens, so the recipe follows how this one was installed.
import { join, resolve, sep } from "node:path";
import { readBytes, readText, statIfPresent } from "../system/files.ts";
import { HOME, HOME_FOLDER } from "../system/own_files.ts";
import { filesUnder, folderHolding, isWithin, realPath, wayTo } from "../system/paths.ts";

const WORKFLOW = ".github/workflows/flipbook.yml";
/** Where a copy of Flipbook goes, if CI has nowhere else to get it. */
export const COPY_FOLDER = ".github/flipbook";
const COPIED = /^(lib\/|(cli|mod|core)\.ts$|deno\.(json|lock)$|LICENSE$)/;

/** How CI comes by Flipbook. */
interface Install {
  steps: string[];
  command: string;
  /** What the repository has to hold for that, by its path from the top. */
  files?: Map<string, Uint8Array | string>;
}

/** A word for bash. */
const quoted = (word: string): string => /^[-\w./:@+]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** A step. Its command is a block of YAML, in which no character is special. */
const step = (command: string): string => `run: |\n          ${command}`;

const SETUP_DENO = "uses: denoland/setup-deno@v2\n        with:\n          deno-version: v2.x";

function withDeno(folder: string, steps: string[] = []): Install {
  const [config, cli] = ["deno.json", "cli.ts"].map((name) => quoted(`${folder}/${name}`));
  return { steps: [SETUP_DENO, ...steps], command: `deno run -A --config ${config} ${cli}` };
}

function withNpm(project: string): Install {
  const prefix = project === "." ? "" : ` --prefix ${quoted(project)}`;
  return {
    steps: ["uses: actions/setup-node@v4", step(`npm ci${prefix}`)],
    command: quoted(`${project}/node_modules/.bin/flipbook`),
  };
}

/** The address that a clone came from and the commit that it is at, if anybody could fetch those. */
function originOf(clone: string): { url: string; commit: string } | undefined {
  const read = (name: string) => {
    const path = join(clone, ".git", name);
    return statIfPresent(path)?.isFile ? readText(path) : "";
  };
  const commitOf = (name: string): string | undefined => {
    const text = read(name).trim();
    if (text.startsWith("ref: ")) return commitOf(text.slice(5));
    return text || read("packed-refs").split("\n").find((line) => line.endsWith(` ${name}`))?.split(" ")[0];
  };
  // An address with a user or a token in it is a private one.
  const url = /^\[remote "origin"\][^[]*?^\s*url = (https:\/\/[^@\s]+)$/m.exec(read("config"))?.[1];
  const commit = commitOf("HEAD");
  return url && commit && commit === commitOf("refs/remotes/origin/HEAD") ? { url, commit } : undefined;
}

/** The project whose package.json brought Flipbook in, if npm installed it. */
export function npmProject(): string | undefined {
  const home = HOME_FOLDER ? realPath(HOME_FOLDER) : "";
  const project = home.slice(0, Math.max(0, home.indexOf(`${sep}node_modules${sep}`)));
  return project && statIfPresent(join(project, "package.json")) ? project : undefined;
}

/** Whether `npm ci` would work in CI, which cannot follow a path out of the repository. */
function isInstallable(project: string, top: string): boolean {
  const path = /"flipbook"\s*:\s*"(?:git\+)?file:([^"]+)"/.exec(readText(join(project, "package.json")))?.[1];
  return isWithin(project, top) && (!path || isWithin(resolve(project, path), top));
}

/** A file of the copy. That has no package.json, so Deno would rewrite a lock file that told of one. */
function copyOf(home: string, name: string): Uint8Array | string {
  if (name !== "deno.lock") return readBytes(join(home, name));
  return `${JSON.stringify({ ...JSON.parse(readText(join(home, name))), workspace: undefined }, null, 2)}\n`;
}

function installFor(top: string): Install {
  if (!HOME_FOLDER) {
    return { steps: [SETUP_DENO], command: `deno run -A --no-config ${quoted(new URL("cli.ts", HOME).href)}` };
  }
  const home = realPath(HOME_FOLDER);
  const project = npmProject();
  if (project && isInstallable(project, top)) return withNpm(wayTo(project, top));
  const isCommitted = isWithin(home, top) && !home.includes(`${sep}node_modules${sep}`) &&
    (home === top || !statIfPresent(join(home, ".git")));
  if (isCommitted) return withDeno(wayTo(home, top));
  const origin = originOf(home);
  if (origin) {
    const fetch = `git clone ${quoted(origin.url)} .flipbook && git -C .flipbook checkout ${origin.commit}`;
    return withDeno(".flipbook", [step(fetch)]);
  }
  const names = filesUnder(home).filter((name) => COPIED.test(name));
  return {
    ...withDeno(COPY_FOLDER),
    files: new Map(names.map((name) => [`${COPY_FOLDER}/${name}`, copyOf(home, name)])),
  };
}

function workflow({ steps, command }: Install, scenarios: string): string {
  const shard = "--shard=${{ matrix.shard }}/${{ strategy.job-total }}";
  const test = step(`${command} test ${quoted(scenarios)} ${shard} --report=flipbook-report`);
  return `name: Flipbook
on: [push, pull_request]
jobs:
  scenarios:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1] # List 1, 2, 3 to spread a large suite over three machines.
    steps:
${["uses: actions/checkout@v4", ...steps, test].map((text) => `      - ${text}`).join("\n")}
      # If the changes are right, download this and run "flipbook test --accept=FOLDER" at the top of the repository.
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: flipbook-report-\${{ matrix.shard }}
          path: flipbook-report
`;
}

/** The top of the repository that a folder is in. With none yet, it is the npm project's, or else the folder itself. */
function topOf(folder: string): string {
  const project = folderHolding(join("node_modules", "flipbook"), folder);
  return folderHolding(".git", folder) ?? project ?? realPath(folder);
}

/** The files that make GitHub check a folder's scenarios, by their paths from `top`. A workflow that is there needs no more. */
export function workflowFiles(folder: string): { top: string; files: Map<string, Uint8Array | string> } {
  const top = topOf(folder);
  const install = installFor(top);
  const needed = statIfPresent(join(top, WORKFLOW)) ? [] : install.files ?? [];
  const text = workflow(install, wayTo(realPath(folder), top));
  return { top, files: new Map<string, Uint8Array | string>([[WORKFLOW, text], ...needed]) };
}
