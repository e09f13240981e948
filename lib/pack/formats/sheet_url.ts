import type { Sheet } from "../sprite.ts";
import type { FormatInput } from "./format.ts";

/** A relative path as a URL. Letters of any script stay as they are. */
export function urlOf(path: string): string {
  return path.replace(
    /[^-\w.~@/+,=\u{A0}-\u{10FFFF}]/gu,
    (mark) =>
      mark.charCodeAt(0) < 128
        ? `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`
        : encodeURIComponent(mark),
  );
}

/** A stylesheet's URL for a sheet. `--url` is left as it is, since it may hold a LESS or Sass variable. */
export function sheetUrl({ format, paths, sprite: { settings } }: FormatInput, sheet: Sheet): string {
  const name = paths.sheetName(sheet);
  const url = settings.url ? settings.url + urlOf(name) : urlOf(paths.link(format, "img", name));
  return settings.cachebuster ? `${url}?${paths.hash}` : url;
}
