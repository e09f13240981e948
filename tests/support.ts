// What tests in every folder share. Pictures are read and written by pngjs, not by the code under test.
import { Buffer } from "node:buffer";
import { dirname, join } from "node:path";
import pngjs from "pngjs";

export const ROOT = dirname(import.meta.dirname);

/** The arguments that make Deno run the command line. */
export const CLI = ["run", "-q", "-A", "--config", join(ROOT, "deno.json"), join(ROOT, "cli.ts")];

/** Runs a program to its end, and returns `{ code, out, err }`. */
export async function exec(command, args, { cwd, env, input } = {}) {
  const child = new Deno.Command(command, {
    args,
    cwd,
    env: { NO_COLOR: "1", GITHUB_ACTIONS: "", ...env },
    stdin: input === undefined ? "null" : "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const feeding = input === undefined ? undefined : new Blob([input]).stream().pipeTo(child.stdin);
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), feeding]);
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}

/** Runs `flipbook ...args` as a user would. */
export const flipbook = (args, options) => exec(Deno.execPath(), [...CLI, ...args], options);

/** A temporary folder that holds these files (text, bytes, or a value to save as JSON). Declare it with `using`. */
export function folder(files = {}) {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "flipbook-test-" }));
  const path = (...names) => join(root, ...names);
  const write = (name, content) => {
    Deno.mkdirSync(dirname(path(name)), { recursive: true });
    if (content instanceof Uint8Array) Deno.writeFileSync(path(name), content);
    else Deno.writeTextFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content, null, 2));
  };
  const list = (name = "") =>
    [...Deno.readDirSync(path(name))].flatMap((entry) =>
      entry.isDirectory ? list(join(name, entry.name)).map((inner) => `${entry.name}/${inner}`) : [entry.name]
    ).sort();
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    root,
    path,
    write,
    list,
    bytes: (name) => Deno.readFileSync(path(name)),
    text: (name) => Deno.readTextFileSync(path(name)),
    json: (name) => JSON.parse(Deno.readTextFileSync(path(name))),
    picture: (name) => readPng(Deno.readFileSync(path(name))),
    flipbook: (args, options) => flipbook(args, { cwd: root, ...options }),
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}

/** A bitmap of one `[r, g, b, a]`, or of what a function gives for each `(x, y)`. */
export function picture(width, height, color) {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(typeof color === "function" ? color(x, y) : color, (y * width + x) * 4);
  }
  return { width, height, data };
}

/** The bytes of a PNG file; takes what `picture` takes. */
export function png(width, height, color) {
  return new Uint8Array(pngjs.PNG.sync.write({ width, height, data: Buffer.from(picture(width, height, color).data) }));
}

export function readPng(bytes) {
  const { width, height, data } = pngjs.PNG.sync.read(Buffer.from(bytes));
  return { width, height, data: new Uint8Array(data) };
}

export const pixel = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)];

/** A repeatable stream of numbers from 0 up to 1. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32;
}
