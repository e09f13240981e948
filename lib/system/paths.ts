import { basename, dirname, join, normalize, parse, relative, resolve, sep } from "node:path";
import { compareText } from "../base/order.ts";
import { disk } from "./disk.ts";
import { attempt, mayRead, statIfPresent } from "./files.ts";

/** A path with its links resolved, as far as it exists. Two paths to one file give the same result. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return disk.realPath(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** Whether a path is a folder or lies inside it. Both are absolute. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** One thing in a folder. A link has the kind of what it leads to. */
export interface Entry {
  name: string;
  /** The name with its accents composed. */
  composed: string;
  kind: "file" | "folder" | "other";
  isLink: boolean;
}

/** What a folder holds, by name and never in the system's order. Hidden things, and macOS's archive litter, are left out. */
export function listFolder(folder: string): Entry[] {
  const targetOf = (name: string) => {
    try {
      return disk.stat(join(folder, name));
    } catch {
      return undefined;
    }
  };
  return attempt("read the folder", folder, () => disk.list(folder))
    .filter(({ name }) => !name.startsWith(".") && name !== "__MACOSX")
    .filter(({ name }) => name !== RECORDED || !holdsGoldens(folder))
    .map((entry) => {
      const target = entry.isSymlink ? targetOf(entry.name) : entry;
      const kind: Entry["kind"] = target?.isFile ? "file" : target?.isDirectory ? "folder" : "other";
      return { name: entry.name, kind, isLink: entry.isSymlink, composed: entry.name.normalize() };
    })
    .sort((a, b) => compareText(a.composed, b.composed) || compareText(a.name, b.name));
}

/** Where goldens keep their copies of a scenario and its art. No search goes in there, so they are never taken for the real ones. */
export const RECORDED = "recorded";

/** In a report, goldens lie in folders of another name. */
function holdsGoldens(folder: string): boolean {
  return resolve(folder).endsWith(".golden") || statIfPresent(join(folder, "motion.txt")) !== undefined;
}

/** Whether a path leads into the copies that some goldens keep. */
export function isRecorded(path: string): boolean {
  const absolute = resolve(path);
  const parent = dirname(absolute);
  if (parent === absolute) return false;
  return basename(absolute) === RECORDED && mayRead(parent) && holdsGoldens(parent) || isRecorded(parent);
}

/** The files in a folder and below it, as `listFolder` sees them, with `/` between folders. Links are left out. */
export function filesUnder(folder: string): string[] {
  return listFolder(folder).filter(({ isLink }) => !isLink).flatMap(({ name, kind }) =>
    kind === "folder"
      ? filesUnder(join(folder, name)).map((inner) => `${name}/${inner}`)
      : kind === "file"
      ? [name]
      : []
  );
}

/** A name as Windows and macOS compare it. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** The name among some that a written one means: itself, or with other accents, or else the only one in another case. */
export function nameAmong(names: readonly string[], written: string): string | undefined {
  if (names.includes(written)) return written;
  const alike = names.filter((name) => folded(name) === folded(written));
  return alike.find((name) => name.normalize() === written.normalize()) ??
    (alike.length === 1 ? alike[0] : undefined);
}

/**
 * The path to a file that a user's file names, from that file's folder, as the disk spells it. Either slash separates
 * folders. Accents and letter case are matched here and not by the disk, so every system finds the same file.
 */
export function locate(folder: string, reference: string): string {
  const written = reference.replaceAll("\\", "/");
  const { root } = parse(written);
  return normalize(written).slice(root.length).split(sep).reduce(
    (parent, name) => join(parent, nameAmong(namesIn(parent), name) ?? name),
    root || folder,
  );
}

/** Every name in a folder; none if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return mayRead(folder) ? disk.list(folder).map(({ name }) => name) : [];
  } catch {
    return [];
  }
}

/** The nearest folder, from this one upward, that holds something of this name. */
export function folderHolding(name: string, start: string): string | undefined {
  for (let folder = realPath(start); mayRead(folder); folder = dirname(folder)) {
    if (statIfPresent(join(folder, name))) return folder;
    if (dirname(folder) === folder) break;
  }
}

/** The way from a folder to a path, with `/` between folders on every system. */
export function wayTo(path: string, folder: string): string {
  return relative(folder, path).replaceAll(sep, "/") || ".";
}
