import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { compareText } from "../base/order.ts";
import { attempt, statIfPresent } from "./files.ts";

/** A path with its links resolved, as far as it exists. Two paths to one file give the same result. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return Deno.realPathSync(absolute);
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
      return Deno.statSync(join(folder, name));
    } catch {
      return undefined;
    }
  };
  return attempt("read the folder", folder, () => [...Deno.readDirSync(folder)])
    .filter(({ name }) => !name.startsWith(".") && name !== "__MACOSX")
    .map((entry) => {
      const target = entry.isSymlink ? targetOf(entry.name) : entry;
      const kind: Entry["kind"] = target?.isFile ? "file" : target?.isDirectory ? "folder" : "other";
      return { name: entry.name, kind, isLink: entry.isSymlink, composed: entry.name.normalize() };
    })
    .sort((a, b) => compareText(a.composed, b.composed) || compareText(a.name, b.name));
}

/**
 * The path to a file that a user's file names, from that file's folder. Either slash separates folders, and accents
 * match whether the disk has them composed or not.
 */
export function locate(folder: string, reference: string): string {
  const written = reference.replaceAll("\\", "/");
  const path = isAbsolute(written) ? written : join(folder, written);
  return matchOnDisk(path);
}

function matchOnDisk(path: string): string {
  if (statIfPresent(path) || dirname(path) === path) return path;
  const parent = matchOnDisk(dirname(path));
  const name = basename(path).normalize();
  const found = statIfPresent(parent)?.isDirectory &&
    listFolder(parent).find((entry) => entry.composed === name);
  return join(parent, found ? found.name : basename(path));
}
