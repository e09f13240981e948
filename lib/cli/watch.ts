import { followChanges, type WatchedWork } from "../system/follow_changes.ts";
import { note, styled } from "./terminal.ts";

/** Runs the work now, and after every change, until the process is stopped. */
export async function rerunOnChange(quiet: boolean, work: WatchedWork): Promise<number> {
  await followChanges(
    work,
    () => quiet || note(styled("dim", "Watching for changes. Press Ctrl+C to stop.", Deno.stderr)),
  );
  return 0;
}
