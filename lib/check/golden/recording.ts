// `recorded/`: the scenario and the files that it used, lying as they did to one another, so that it can be read again.
import { basename, dirname, posix, resolve } from "node:path";
import { decodeText } from "../../base/decode_text.ts";
import { digest } from "../../base/digest.ts";
import { compareText } from "../../base/order.ts";
import { plainName } from "../../base/plain_name.ts";
import { artFilesOf } from "../../scenario/art_files.ts";
import type { ReadScenario } from "../../scenario/read_scenario.ts";
import { MODULE_NAME } from "../../scenario/scenario_files.ts";
import { readBytes } from "../../system/files.ts";
import { RECORDED, wayTo } from "../../system/paths.ts";
import type { GoldenIndex } from "./index_file.ts";

const DATA_NAME =
  /(\.(a?png|jpe?g|jfif|gif|webp|svg|tga|bmp|ase|aseprite|jsonc?|xml|plist|atlas|pack|txt|fnt|[ot]tf|tm[xj]|ts[xj]|t[xj])|\/sprite\.conf)$/i;
/** What tools would obey: hidden files, which include `..`, and their own settings. */
const OBEYED = /\/\.|\/[a-z]:\/|\\|\/(package|deno|[jt]sconfig)\.jsonc?$/i;

/** One file that a scenario used. */
export interface RecordedFile {
  /** From the scenario's folder. */
  way: string;
  /** Where it is now. */
  path: string;
  bytes: Uint8Array;
  digest: string;
}

/** Tells one content from another. Git may change the line ends of text, so those do not count. */
export function contentDigest(bytes: Uint8Array): Promise<string> {
  return digest(bytes.includes(0) || !bytes.includes(13) ? bytes : bytes.filter((byte) => byte !== 13), 12);
}

/** Whether a file may lie in `recorded/` under this name: only data may, and nothing that a tool would run. */
export function isRecordable(name: string, bytes: Uint8Array): boolean {
  // Tiled's tilesets end as TypeScript with JSX does.
  const isCode = /\.tsx$/i.test(name) && !decodeText(bytes).startsWith("<?xml");
  return name.startsWith(`${RECORDED}/`) && DATA_NAME.test(name) && !OBEYED.test(name) && !isCode;
}

/** The name, in a golden folder, of the copy of the file at some way from the scenario. */
function recordedName(scenario: string, way: string): string {
  return posix.join(RECORDED, posix.dirname(scenario), way);
}

/** What a scenario is made from, as it is now. */
export class Recording {
  /** `scenario` is its place in `recorded/`. It is the first of the `files`. */
  private constructor(readonly scenario: string, readonly files: readonly RecordedFile[]) {}

  static async of(loaded: ReadScenario): Promise<Recording> {
    const { file, text } = loaded.document;
    const folder = resolve(dirname(file));
    const art = new Map(artFilesOf(loaded).map((path) => [plainName(wayTo(path, folder)), path]));
    const ways = [...art.keys()].sort(compareText);
    const height = ways.reduce((most, way) => Math.max(most, way.split("/").filter((name) => name === "..").length), 0);
    const tame = (name: string) => OBEYED.test(`/${name}/`) || OBEYED.test(`/${name}`) ? `_${name}` : name;
    const above = height ? plainName(folder).split("/").slice(-height).map(tame) : [];
    // Of a scenario in TypeScript it is the JSON that is kept, and never the code.
    const isModule = MODULE_NAME.test(file);
    const name = tame(plainName(basename(file)).replaceAll("/", "_").replace(/\.ts$/i, ".json"));
    const files = [
      { way: name, path: file, bytes: isModule ? new TextEncoder().encode(text) : readBytes(file) },
      ...ways.map((way) => ({ way, path: art.get(way)!, bytes: readBytes(art.get(way)!) })),
    ];
    const digested = files.map(async (each) => ({ ...each, digest: await contentDigest(each.bytes) }));
    return new Recording([...above, name].join("/"), await Promise.all(digested));
  }

  get inputs(): Record<string, string> {
    return Object.fromEntries(this.files.map(({ way, digest }) => [way, digest]));
  }

  /** The files that are new, or not as they were, since some goldens were recorded. */
  changedSince({ inputs = {} }: GoldenIndex): RecordedFile[] {
    return this.files.filter(({ way, digest }) => inputs[way] !== digest);
  }

  /** Whether some goldens were recorded from just these files. */
  made(index: GoldenIndex): boolean {
    return !this.changedSince(index).length && Object.keys(index.inputs ?? {}).length === this.files.length;
  }

  /** The files to copy, by their names in a golden folder. */
  copies(withArt: boolean): Map<string, RecordedFile> {
    const named = this.files.slice(0, withArt ? undefined : 1).map((file) =>
      [recordedName(this.scenario, file.way), file] as const
    );
    return new Map(named.filter(([name, { bytes }]) => isRecordable(name, bytes)));
  }
}
