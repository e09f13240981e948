// A tag in Aseprite's JSON counts the frames of its own file, while the sheet may lack some of those, or hold several
// files or layers. Only the frames' names tell which is which. By default they are `TITLE (LAYER) #TAG NUMBER.aseprite`.
import type { Tag } from "./tag.ts";

/** Frames whose names differ only in their number: those of one file, layer or tag. */
interface Series {
  /** The name up to the number. */
  stem: string;
  frames: { index: number; number: number }[];
  /** The tag that its names hold. */
  owner?: Tag;
}

/** Some frames that a tag may mean. */
export interface Reading {
  /** Their file or layer. */
  label: string;
  /** Their places on the sheet. */
  indexes: number[];
  /** Why they may be the wrong ones. */
  doubt?: string;
}

const lengthOf = ({ from, to }: Tag) => to - from + 1;
const lastOf = ({ frames }: Series) => frames.at(-1)!.number;
const holds = ({ from, to }: Tag, number: number) => from <= number && number <= to;
const titleOf = ({ stem }: Series) => stem.replace(/ \(.*/s, "");

function seriesOf(names: string[]): Series[] {
  const all: Series[] = [];
  const open = new Map<string, Series>();
  names.forEach((name, index) => {
    const [, start, digits = "0"] = /^(.*?)(?:(?<!\d)(\d{1,9}))?$/s.exec(name.replace(/\.[a-z]+$/i, ""))!;
    const [stem, number] = [start.replace(/[-_. /]$/, ""), Number(digits)];
    // Numbers that start again are another file or layer, under the same name.
    if (!open.has(stem) || lastOf(open.get(stem)!) >= number) open.set(stem, all[all.push({ stem, frames: [] }) - 1]);
    open.get(stem)!.frames.push({ index, number });
  });
  return all;
}

/** The tag whose name ends a series' stem, if the series is no longer than it. The longest name wins. */
function ownerOf({ stem, frames }: Series, tags: Tag[]): Tag | undefined {
  const ends = ({ name }: Tag) => name && stem.endsWith(name) && !/[\p{L}\d]$/u.test(stem.slice(0, -name.length));
  const span = frames.at(-1)!.number - frames[0].number + 1;
  const misfit = (tag: Tag) => lengthOf(tag) - span;
  return tags.filter((tag) => ends(tag) && misfit(tag) >= 0)
    .sort((a, b) => b.name.length - a.name.length || misfit(a) - misfit(b))[0];
}

/** The frames of a series that a tag holds, once `shift` is added to their numbers. */
function readingOf(series: Series, tag: Tag, shift: number, doubt?: string): Reading {
  const label = series.owner ? series.stem.slice(0, -series.owner.name.length).replace(/[-_. /#]+$/, "") : series.stem;
  return {
    label,
    indexes: series.frames.filter(({ number }) => holds(tag, number + shift)).map(({ index }) => index),
    doubt,
  };
}

/** A series that names its tag counts from the file's first frame, or from the tag's as 0 or as 1. */
function inOwned(series: Series, tag: Tag): Reading {
  const owner = series.owner!;
  const fromFile = series.frames.every(({ number }) => holds(owner, number)) && !series.stem.endsWith(`#${owner.name}`);
  return readingOf(series, tag, fromFile ? 0 : Math.min(owner.from, owner.to - lastOf(series)));
}

/** A series that names no tag counts from the file's first frame, as 0 or as some other number. `end` is the tags'. */
function inFile(series: Series, tag: Tag, end: number, alone: boolean): Reading {
  const [first, last] = [series.frames[0].number, lastOf(series)];
  const unbroken = last - first + 1 === series.frames.length;
  const base = first === 0 || end >= last || !alone ? 0 : unbroken ? first : 1;
  const doubt = base && end + base < last
    ? `the frames' numbers start at ${first}, and its file's first frames may have been left out`
    : alone && unbroken && first === 0 && end > last
    ? `the tags run to frame ${end} and the sheet ends at ${last}, so it may hold only a part of the file`
    : undefined;
  return readingOf(series, tag, -base, doubt);
}

/** Tags are listed file by file, and within a file by their start and then longest first. */
function byFile(tags: Tag[]): Tag[][] {
  const runs: Tag[][] = [];
  tags.forEach((tag, i) => {
    const before = tags[i - 1];
    if (!before || tag.from < before.from || (tag.from === before.from && tag.to >= before.to)) runs.push([]);
    runs.at(-1)!.push(tag);
  });
  return runs;
}

/** Whether the sheet is one file's frames, all of them and in order, under names that are not one series. */
function isWholeFile(all: Series[], tags: Tag[], count: number): boolean {
  const end = endOf(tags);
  if (end >= count || all.some(({ owner, frames }) => owner && frames.some(({ index }) => !holds(owner, index)))) {
    return false;
  }
  if (all.length === 1) return all[0].owner !== undefined && lengthOf(all[0].owner) === count;
  return all.some(({ owner }) => owner && owner.from > 0) || (end === count - 1 && all.every((s) => lastOf(s) < end));
}

const endOf = (tags: Tag[]) => tags.reduce((end, { to }) => Math.max(end, to), 0);

/** More comparisons of a tag with a frame than any real sheet needs. */
const MOST_WORK = 20_000_000;

/** For each tag, the frames that it may mean: none if it was not exported, and several if the names do not choose. */
export function locateTags(names: string[], tags: Tag[]): Reading[][] {
  const byPlace = (doubt?: string) => {
    let room = MOST_WORK;
    const fits = (tag: Tag) => tag.to < names.length && (room -= lengthOf(tag)) >= 0;
    return tags.map((tag) => fits(tag) ? [{ label: "", indexes: range(tag.from, tag.to), doubt }] : []);
  };
  if (names.length * tags.length > MOST_WORK) return byPlace("there are too many frames and tags to match by name");
  const all = seriesOf(names);
  for (const series of all) series.owner = ownerOf(series, tags);
  if (isWholeFile(all, tags, names.length)) return byPlace();
  if (names.length > 1 && all.every(({ frames, owner }) => frames.length === 1 && !owner) && endOf(tags) > 0) {
    return byPlace("the frames' names have no numbers that tell where they are in its file");
  }
  const located = byNumbers(all, tags);
  // Tags that end with the sheet suggest a whole file, whose names only look as if they counted its frames.
  const isMisread = endOf(tags) === names.length - 1 && located.some(({ length }) => !length) &&
    !all.some(({ stem, owner }) => stem.endsWith(`#${owner?.name}`));
  return isMisread ? byPlace("the frames' numbers do not fit the tags") : located;
}

function byNumbers(all: Series[], tags: Tag[]): Reading[][] {
  const files = [...Map.groupBy(all.filter(({ owner }) => !owner), titleOf).values()];
  const runs = byFile(tags);
  const homes = new Map(runs.flatMap((run, i) => {
    const home = runs.length === files.length ? { series: files[i], end: endOf(run) } : undefined;
    return run.map((tag) => [tag, home]);
  }));
  const anywhere = { series: files.flat(), end: endOf(tags) };
  return tags.map((tag) => {
    const own = all.filter(({ owner }) => owner?.name === tag.name);
    if (own.length) return own.filter(({ owner }) => owner === tag).map((series) => inOwned(series, tag));
    const { series, end } = homes.get(tag) ?? anywhere;
    const around = all.filter(({ owner }) => owner && holds(owner, tag.from) && holds(owner, tag.to));
    const readings = series.length
      ? series.map((each) => inFile(each, tag, end, series.length === 1))
      : around.slice(0, 1).map((each) => inOwned(each, tag));
    const whole = readings.filter(({ indexes }) => indexes.length === lengthOf(tag));
    // A layer may well be empty in some frames, but a file that is too short for a tag is not its file.
    return (whole.length && files.length > 1 && !homes.get(tag) ? whole : readings).filter(({ indexes }) =>
      indexes.length
    );
  });
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}
