import { chunksOf, pngText } from "../image/png_chunks.ts";
import { readBytes, statIfPresent } from "../system/files.ts";
import type { OutputPaths } from "./output_paths.ts";
import { type BuildRecord, readNotes } from "./sheet_notes.ts";
import { filesDigest } from "./sprite_hash.ts";
import { type SheetSummary, summarize } from "./sprite_job.ts";

const MOST_PAGES = 100_000;

function readIfPresent(path: string): Uint8Array | undefined {
  return statIfPresent(path)?.isFile ? readBytes(path) : undefined;
}

/** The first sheet as an earlier run left it, and what it records. */
function lastBuild(paths: OutputPaths): { file: Uint8Array; build: BuildRecord } | undefined {
  const file = paths.settings.noImg ? undefined : readIfPresent(paths.sheetPath(paths.sheets(1)[0]));
  const build = file && readNotes(file)?.build;
  const sound = build && Array.isArray(build.sheets) && build.sheets.every(Array.isArray) && build.pages <= MOST_PAGES;
  return sound ? { file, build } : undefined;
}

/** The outputs of an earlier run, if they are all there and exactly what this run would write. It decodes nothing. */
export async function unchangedOutputs(
  paths: OutputPaths,
): Promise<{ files: string[]; summaries: SheetSummary[] } | undefined> {
  const last = lastBuild(paths);
  if (
    !last || pngText(last.file, "Comment") !== paths.hash || !chunksOf(last.file).some(({ type }) => type === "IEND")
  ) return;
  const sheets = paths.sheets(last.build.pages);
  if (!sheets.length || sheets.length !== last.build.sheets.length) return;
  const others = [
    ...paths.formatFiles(last.build.pages).map(({ path }) => path),
    ...sheets.slice(1).map((sheet) => paths.sheetPath(sheet)),
  ];
  const files = new Map(others.map((path) => [path, readIfPresent(path) ?? new Uint8Array()]));
  if (await filesDigest(files.values()) !== last.build.digest) return;
  files.set(paths.sheetPath(sheets[0]), last.file);
  const summaries = sheets.map((sheet, i) =>
    summarize(paths, sheet, last.build.sheets[i], files.get(paths.sheetPath(sheet))!.length)
  );
  return { files: [...files.keys()], summaries };
}

/** The files of pages that an earlier run wrote, and that a sprite of this many pages no longer has. */
export function surplusPages(paths: OutputPaths, pages: number): string[] {
  const before = lastBuild(paths)?.build.pages ?? 0;
  const isOurs = (sheet: { page: number; ratio: number }) => {
    const file = sheet.page >= pages ? readIfPresent(paths.sheetPath(sheet)) : undefined;
    return file && readNotes(file)?.sprite === paths.name;
  };
  const sheets = paths.sheets(before).filter(isOurs).map((sheet) => paths.sheetPath(sheet));
  const described = paths.formatFiles(before).filter(({ sheet, path }) =>
    sheet && sheets.includes(paths.sheetPath(sheet)) && statIfPresent(path)
  );
  return [...sheets, ...described.map(({ path }) => path)];
}
