import { chunksOf, endsAsPng } from "../image/png_chunks.ts";
import { startsAsWebp } from "../image/webp_chunks.ts";
import { attempt, readBytes, statIfPresent } from "../system/files.ts";
import type { OutputPaths, SheetKey } from "./formats/output_paths.ts";
import { readHash, readNotes, type SheetNotes } from "./sheet/sheet_notes.ts";
import { filesDigest } from "./sprite_hash.ts";
import { type SheetSummary, summarize } from "./sprite_job.ts";

/** Enough for the notes of nearly any sheet. */
const HEAD_BYTES = 1 << 16;

/** What a sheet from an earlier run says of itself, if it is there and whole. Of a PNG only the two ends are read. */
export function oldSheet(path: string): Partial<SheetNotes> & { hash?: string; bytes: number } | undefined {
  const info = statIfPresent(path);
  if (!info?.isFile || info.size < 8) return undefined;
  const [start, end] = [new Uint8Array(Math.min(info.size, HEAD_BYTES)), new Uint8Array(8)];
  attempt("read", path, () => {
    using file = Deno.openSync(path);
    file.readSync(start);
    file.seekSync(-end.length, Deno.SeekMode.End);
    file.readSync(end);
  });
  // A WebP's notes are its last chunk, so one that is cut short has none.
  if (!endsAsPng(end) && !startsAsWebp(start)) return undefined;
  const head = endsAsPng(end) && chunksOf(start).some(({ type }) => type === "IDAT") ? start : readBytes(path);
  return { ...readNotes(head), hash: readHash(head), bytes: info.size };
}

/** The outputs of an earlier run, if they are all there and are what this run would write. It decodes nothing. */
export async function unchangedOutputs(
  paths: OutputPaths,
): Promise<{ files: string[]; summaries: SheetSummary[] } | undefined> {
  if (paths.settings.noImg) return undefined;
  const summaries: SheetSummary[] = [];
  const first = oldSheet(paths.sheetPath({ page: 0, ratio: 1 }));
  const pages = Number(first?.pages);
  for (let page = 0; page < pages; page++) {
    for (const ratio of paths.settings.ratios) {
      const old = oldSheet(paths.sheetPath({ page, ratio }));
      if (old?.hash !== paths.hash || !Array.isArray(old.figures)) return undefined;
      summaries.push(summarize(paths, { page, ratio }, old.figures, old.bytes));
    }
  }
  if (!summaries.length) return undefined;
  const texts = paths.formatFiles(pages).map(({ path }) => path);
  if (
    !texts.every((path) => statIfPresent(path)?.isFile) ||
    await filesDigest(texts.map(readBytes), paths) !== first!.digest
  ) return undefined;
  return { files: [...texts, ...summaries.map(({ path }) => path)], summaries };
}

/** The files of further pages that an earlier run wrote, and that a sprite of this many pages no longer has. */
export function surplusPages(paths: OutputPaths, pages: number): string[] {
  const isOurs = (sheet: SheetKey) => sheet.page >= pages && oldSheet(paths.sheetPath(sheet))?.sprite === paths.name;
  let before = pages;
  while (!paths.settings.noImg && isOurs({ page: before, ratio: 1 })) before++;
  const described = paths.formatFiles(before).filter(({ sheet, path }) =>
    sheet && isOurs(sheet) && statIfPresent(path)
  );
  return [
    ...paths.sheets(before).filter(isOurs).map((sheet) => paths.sheetPath(sheet)),
    ...described.map(({ path }) => path),
  ];
}
