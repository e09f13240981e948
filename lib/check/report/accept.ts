import { join } from "node:path";
import { InputError, type Problem } from "../../base/errors.ts";
import { listed } from "../../base/listed.ts";
import { readImageHeader } from "../../image/image_header.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { OutputSet } from "../../system/output_set.ts";
import { isWithin, listFolder, locate, realPath, RECORDED } from "../../system/paths.ts";
import { isScenarioFile } from "../find_scenarios.ts";
import {
  goldenFiles,
  goldenFolder,
  INDEX_FILE,
  MOTION_FILE,
  PICTURE_NAME,
  removeReplaced,
  TRACE_FILE,
} from "../golden/folder.ts";
import { GOLDEN_VERSION, readIndex } from "../golden/index_file.ts";
import { isRecordable } from "../golden/recording.ts";
import { type GoldenContents, holds, stageGolden } from "../golden/write_golden.ts";
import { goldenDigests, type Manifest, MANIFEST_FILE, readManifest, scenarioDigest } from "./manifest.ts";

type Listing = Manifest["scenarios"][number];

/** A report, or each of those in a folder, as when the reports of several shards are downloaded together. */
function reportsIn(folder: string): string[] {
  if (statIfPresent(join(folder, MANIFEST_FILE))) return [folder];
  return listFolder(folder).filter(({ kind, isLink }) => kind === "folder" && !isLink).flatMap(({ name }) =>
    reportsIn(join(folder, name))
  );
}

function missingShards(manifests: readonly Manifest[]): Problem[] {
  const present = new Set(manifests.flatMap(({ shards }) => shards ?? []));
  const count = Number([...present][0]?.split("/")[1] ?? 0);
  if (present.size >= count) return [];
  const which = `${present.size > 1 ? "shards" : "shard"} ${listed([...present], 9)}`;
  return [{ message: `the report is of ${which} alone; whatever failed in the others is not accepted` }];
}

/** Whether some goldens were recorded after the test. Each file may be as it was tested, or as an accept that was cut short left it. */
async function isNewer(target: string, source: string, { tested }: Listing): Promise<boolean> {
  const [present, offered] = [await goldenDigests(target), await goldenDigests(source)];
  // The first release noted nothing, but its reports are older than any golden in a later format.
  if (!tested) return MOTION_FILE in present;
  return Object.entries(present).some(([name, digest]) => digest !== tested[name] && digest !== offered[name]);
}

/** Stages what differs between the goldens in a report and those in `target`. */
async function stageCopy(outputs: OutputSet, source: string, target: string): Promise<void> {
  const [contents, names]: [GoldenContents, Set<string>] = [new Map(), new Set()];
  const found = goldenFiles(source).filter((name) => name !== INDEX_FILE);
  for (const name of [...found, INDEX_FILE]) {
    const bytes = readBytes(join(source, name));
    if (name.startsWith(`${RECORDED}/`) && !isRecordable(name, bytes)) continue;
    if (PICTURE_NAME.test(name)) readImageHeader(bytes, join(source, name));
    names.add(name);
    if (!await holds(join(target, name), bytes)) contents.set(name, () => [bytes]);
  }
  stageGolden(outputs, target, contents, names);
}

/** Refuses a listing that may not be accepted, and otherwise returns what to warn of. */
async function vet(listing: Listing, file: string, source: string): Promise<Problem[]> {
  const refuse = (reason: string) => new InputError(`Cannot accept the goldens of "${listing.file}": ${reason}`);
  if (!statIfPresent(file)?.isFile || !isScenarioFile(file)) {
    throw refuse("there is no such scenario; run this in the folder where the test ran");
  }
  const isChanged = await scenarioDigest(file) !== listing.digest;
  if (isChanged && !isWithin(realPath(file), realPath("."))) {
    throw refuse("it lies outside this folder, and is not the scenario that was tested");
  }
  const [names, index] = [goldenFiles(source), readIndex(source)];
  if (!index || ![INDEX_FILE, index.version === 1 ? TRACE_FILE : MOTION_FILE].every((name) => names.includes(name))) {
    throw refuse(`"${source}" is incomplete`);
  }
  if (await isNewer(goldenFolder(file), source, listing)) {
    throw refuse("they have changed since the report was made; test again, or leave it out with a path or --filter");
  }
  return [
    isChanged && "the scenario has changed since the report was made",
    listing.unmet && `${listing.unmet} of its expectations failed, and new goldens do not change that`,
  ].flatMap((message) => message ? [{ file, message }] : []);
}

/**
 * Makes a report's actual outputs the goldens, with no rerun. A report comes from elsewhere, so it is trusted with
 * nothing else: only golden files are written, and only beside a scenario that is here. Either all are, or none.
 */
export async function acceptReport(
  folder: string,
  wants: (file: string) => boolean,
): Promise<{ accepted: string[]; warnings: Problem[] }> {
  const reports = reportsIn(folder);
  if (!reports.length) {
    throw new InputError(`Cannot accept "${folder}": it holds no ${MANIFEST_FILE}, so it is no report`);
  }
  using outputs = new OutputSet();
  const manifests = reports.map(readManifest);
  const [sources, warnings] = [new Map<string, string>(), missingShards(manifests)];
  for (const [i, { scenarios }] of manifests.entries()) {
    for (const listing of scenarios) {
      const [file, source] = [locate(".", listing.file), join(reports[i], listing.actual)];
      if (!wants(file)) continue;
      if (sources.has(file)) {
        throw new InputError(
          `Cannot accept both "${sources.get(file)}" and "${source}" for "${file}": name one report`,
        );
      }
      warnings.push(...await vet(listing, file, source));
      await stageCopy(outputs, source, goldenFolder(file));
      sources.set(file, source);
    }
  }
  const replaced = [...sources].map(([file, source]) => {
    const target = goldenFolder(file);
    // The pictures of format 1 are left to --prune.
    const withPictures = readIndex(source)!.version === GOLDEN_VERSION && goldenFiles(target).includes(MOTION_FILE);
    return { target, names: new Set(goldenFiles(source)), withPictures };
  });
  outputs.commit();
  for (const { target, names, withPictures } of replaced) removeReplaced(target, names, withPictures);
  return { accepted: [...sources.keys()], warnings };
}
