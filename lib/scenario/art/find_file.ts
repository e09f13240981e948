import { basename, dirname } from "node:path";
import { statIfPresent } from "../../system/files.ts";
import { locate } from "../../system/paths.ts";

/** The path in a URL. */
function unescaped(url: string): string {
  const path = url.replace(/\?.*/s, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Whether a file is there. It never throws: Windows refuses even to look for a name with a "?" in it. */
export function isFile(path: string): boolean {
  try {
    return statIfPresent(path)?.isFile ?? false;
  } catch {
    return false;
  }
}

/**
 * The file that another names. A tool may have recorded a URL, or a path on the artist's machine, so it is also looked
 * for beside the other, and then under the `fallbacks`. If it is nowhere, this is the path as written.
 */
export function findFile(from: string, written: string, fallbacks: string[] = []): string {
  const places = [written, unescaped(written)].flatMap((path) => [path, path.replace(/^.*[/\\]/s, "")]);
  const isThere = (place: string) => isFile(locate(dirname(from), place));
  return locate(dirname(from), [...places, ...fallbacks].find(isThere) ?? written);
}

/** The images that are named as a file is. Engines are told the image by the game, so the name in a file goes stale unseen. */
export function namesakesOf(file: string): string[] {
  const stem = basename(file).replace(/(\.atlas)?\.\w+$/i, "");
  return [".png", ".webp", ".jpg", ".jpeg", ".gif"].map((ending) => stem + ending);
}
