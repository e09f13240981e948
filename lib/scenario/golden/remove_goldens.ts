import { dirname } from "node:path";
import { attempt, remove } from "../../system/files.ts";

/** Removes golden files, and then each of their folders that holds nothing else. */
export function removeGoldens(files: readonly string[]): void {
  files.forEach(remove);
  for (const folder of new Set(files.map(dirname))) {
    if (attempt("read", folder, () => [...Deno.readDirSync(folder)]).length === 0) remove(folder);
  }
}
