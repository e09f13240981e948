import { join } from "node:path";
import { InputError, type Problem } from "../../base/errors.ts";
import { readImageHeader } from "../../image/image_header.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { OutputSet } from "../../system/output_set.ts";
import { isWithin, listFolder, locate, realPath } from "../../system/paths.ts";
import { isScenarioFile } from "../find_scenarios.ts";
import { MANIFEST_FILE, readManifest, scenarioDigest } from "./manifest.ts";
import { goldenFiles, goldenFolder, INDEX_FILE, TRACE_FILE } from "../golden/folder.ts";
import { readIndex } from "../golden/store.ts";

/** A report, or each of those in a folder, as when the reports of several shards are downloaded together. */
function reportsIn(folder: string): string[] {
  if (statIfPresent(join(folder, MANIFEST_FILE))) return [folder];
  return listFolder(folder).filter(({ kind, isLink }) => kind === "folder" && !isLink).flatMap(({ name }) =>
    reportsIn(join(folder, name))
  );
}

function sameBytes(path: string, bytes: Uint8Array): boolean {
  return statIfPresent(path)?.size === bytes.length && readBytes(path).every((byte, i) => byte === bytes[i]);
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
  const [accepted, warnings]: [string[], Problem[]] = [[], []];
  for (const report of reports) {
    for (const { file: named, digest, actual, unmet } of readManifest(report).scenarios) {
      const [file, source] = [locate(".", named), join(report, actual)];
      if (!wants(file)) continue;
      const refuse = (reason: string) => new InputError(`Cannot accept the goldens of "${named}": ${reason}`);
      if (!statIfPresent(file)?.isFile || !isScenarioFile(file)) {
        throw refuse("there is no such scenario; run this in the folder where the test ran");
      }
      if (await scenarioDigest(file) !== digest) {
        if (!isWithin(realPath(file), realPath("."))) {
          throw refuse("it lies outside this folder, and is not the scenario that was tested");
        }
        warnings.push({ file, message: "the scenario has changed since the report was made" });
      }
      if (unmet) {
        warnings.push({ file, message: `${unmet} of its expectations failed, and new goldens do not change that` });
      }
      const names = goldenFiles(source);
      if (!names.includes(TRACE_FILE) || !names.includes(INDEX_FILE) || !readIndex(source)) {
        throw refuse(`"${source}" is incomplete`);
      }
      for (const name of names) {
        const [bytes, target] = [readBytes(join(source, name)), join(goldenFolder(file), name)];
        if (name.endsWith(".png")) readImageHeader(bytes, join(source, name));
        if (!sameBytes(target, bytes)) outputs.write(target, bytes);
      }
      accepted.push(file);
    }
  }
  outputs.commit();
  return { accepted, warnings };
}
