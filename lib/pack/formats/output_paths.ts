import { join, relative, sep } from "node:path";
import { InputError } from "../../base/errors.ts";
import type { FormatName } from "./format.ts";
import { FORMATS } from "./formats.ts";
import type { Settings } from "../settings/table.ts";

/** One of a sprite's sheets. */
export interface SheetKey {
  page: number;
  ratio: number;
}

/** Where a sprite's files go. It needs only the settings and the hash, so it serves the rebuild check too. */
export class OutputPaths {
  constructor(readonly name: string, readonly settings: Settings, readonly hash: string) {}

  /** The folder for the sheets, or for a format. */
  folder(kind: FormatName | "img"): string {
    const own = this.settings[kind];
    const besideCss = kind === "html" && typeof this.settings.css === "string" ? this.settings.css : undefined;
    // With --no-img the sheets are somebody else's, and URLs take them to lie beside the stylesheet.
    const unwritten = kind === "img" && this.settings.noImg ? this.#firstFolder() : undefined;
    const folder = typeof own === "string" ? own : this.settings.output ?? besideCss ?? unwritten;
    if (folder !== undefined) return folder;
    throw new InputError(`Cannot tell where the ${kind} files go: give an OUTPUT folder, or --${kind}=DIR`);
  }

  /** The file name of a sheet. */
  sheetName(sheet: SheetKey): string {
    const { cachebusterFilename, cachebusterFilenameOnlySprites, webp } = this.settings;
    const hash = cachebusterFilename || cachebusterFilenameOnlySprites ? `_${this.hash}` : "";
    return `${this.#stem(sheet)}${hash}${webp ? ".webp" : ".png"}`;
  }

  sheetPath(sheet: SheetKey): string {
    return join(this.folder("img"), this.sheetName(sheet));
  }

  /** The file name of a format: of its one file or, given a sheet, of the file for that. */
  formatName(format: FormatName, sheet?: SheetKey): string {
    const stem = sheet ? this.#stem(sheet) : this.name + (this.settings.cachebusterFilename ? `_${this.hash}` : "");
    return stem + FORMATS[format].extension;
  }

  /** Every file of the formats that are on, for a sprite with this many pages. */
  formatFiles(pages: number): { format: FormatName; sheet?: SheetKey; path: string }[] {
    return enabledFormats(this.settings).flatMap((format) => {
      const { per, extension } = FORMATS[format];
      const sheets = per === "sprite" ? [undefined] : this.sheets(per === "sheet" ? pages : 1);
      const names = sheets.map((sheet) => ({ sheet, name: this.formatName(format, sheet) }));
      // PixiJS chooses between ratios only if each is in its file's name, so the 1x atlas has a second name.
      if (format === "atlas" && this.settings.ratios.length > 1) {
        names.push({ sheet: { page: 0, ratio: 1 }, name: `${this.name}@1x${extension}` });
      }
      return names.map(({ sheet, name }) => ({ format, sheet, path: join(this.folder(format), name) }));
    });
  }

  /** Every sheet of a sprite with this many pages, in the order in which they are planned. */
  sheets(pages: number): SheetKey[] {
    return Array.from({ length: pages }, (_, page) => this.settings.ratios.map((ratio) => ({ page, ratio }))).flat();
  }

  /** The way from a format's folder to a file in another's, with `/` between folders. */
  link(from: FormatName, to: FormatName | "img", name: string): string {
    const [start, end] = [this.folder(from), this.folder(to)];
    return start === end ? name : join(relative(start, end), name).replaceAll(sep, "/");
  }

  #firstFolder(): string | undefined {
    return enabledFormats(this.settings).map((format) => this.settings[format]).find((own) => typeof own === "string");
  }

  #stem({ page, ratio }: SheetKey): string {
    return `${this.name}${page ? `-${page}` : ""}${ratio === 1 ? "" : `@${ratio}x`}`;
  }
}

/** The formats that are on. CSS is on unless another format is named without it. */
export function enabledFormats(settings: Settings): FormatName[] {
  const named = (Object.keys(FORMATS) as FormatName[]).filter((name) => settings[name]);
  const implied = settings.css === undefined && named.every((name) => name === "html");
  return (implied ? ["css" as const, ...named] : named).filter((name) => name !== "css" || !settings.noCss);
}
