import { dirname } from "node:path";
import { attempt } from "../../system/files.ts";

/** Removes golden files, and then each of their folders that holds nothing else. */
export function removeGoldens(files: readonly string[]): void {
  for (const file of files) attempt("remove", file, () => Deno.removeSync(file));
  for (const folder of new Set(files.map(dirname))) {
    attempt("remove", folder, () => [...Deno.readDirSync(folder)].length || Deno.removeSync(folder));
  }
}
