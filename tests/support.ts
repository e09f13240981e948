// What tests in every folder share. Pictures are read and written by pngjs, not by the code under test.
import assert from "node:assert/strict";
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
    env: { NO_COLOR: "1", CI: "", GITHUB_ACTIONS: "", ...env },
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

/** Asserts that numbers, or all the numbers of an expected object or list, are within a tolerance. */
export function near(actual, expected, tolerance = 1e-9, what = "value") {
  if (typeof expected !== "object") {
    assert(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}; expected ${expected} ± ${tolerance}`);
  } else for (const key of Object.keys(expected)) near(actual[key], expected[key], tolerance, `${what}.${key}`);
}

/** A part of a picture. */
export const cut = (source, x, y, width, height) => picture(width, height, (u, v) => pixel(source, x + u, y + v));

/** The distinct colours of a picture, each as `r,g,b,a`. */
export function colorsOf({ data }) {
  return [...new Set(Array.from({ length: data.length / 4 }, (_, i) => data.subarray(4 * i, 4 * i + 4).join()))].sort();
}

/** Colours for `picture` and `png` in which no two pixels are alike, some translucent, inside a transparent border. */
export function pattern(seed, border = 0) {
  return (x, y) =>
    x < border || y < 2 * border ? CLEAR : [x * 7 + seed & 255, y * 5 & 255, seed * 37 & 255, (x + y) % 5 ? 255 : 90];
}

export const [RED, GREEN, BLUE] = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]];
export const CLEAR = [0, 0, 0, 0];

/** Starts `flipbook ...args` and leaves it running. `until` waits for what it has printed to match. Declare it with `await using`. */
export function running(args, cwd) {
  const child = new Deno.Command(Deno.execPath(), {
    args: [...CLI, ...args],
    cwd,
    env: { NO_COLOR: "1", CI: "" },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  let [printed, seen] = ["", 0];
  const reading = [child.stdout, child.stderr].map(async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) printed += text;
  });
  return {
    printed: () => printed,
    /** Waits for the next match after the one before. */
    async until(pattern) {
      for (let tries = 0; !pattern.test(printed.slice(seen)); tries++) {
        assert(tries < 3000, `never printed ${pattern}:\n${printed}`);
        await delay(20);
      }
      const match = pattern.exec(printed.slice(seen));
      seen += match.index + match[0].length;
    },
    async [Symbol.asyncDispose]() {
      child.kill("SIGKILL");
      await Promise.all([child.status, ...reading]);
    },
  };
}

export const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const utf16 = (text) => Buffer.from(text, "utf16le");

/** Each way in which a text file may be saved. */
export const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16LE with no mark": utf16,
  "UTF-16BE with no mark": (text) => utf16(text).swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};
