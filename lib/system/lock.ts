import { basename, dirname, join } from "node:path";
import { disk } from "./disk.ts";
import { statIfPresent, tryToRemove } from "./files.ts";

/** The hidden folder in which outputs wait, and locks are kept. */
export const HIDDEN_FOLDER = ".flipbook-partial";

/** How often a lock's folder may vanish under us, as other runs end, before that is taken for a fault. */
const MOST_TRIES = 100;

/** A file that one run holds. The system lets go of it when the run is killed, so no lock is ever stale. */
export class Lock implements Disposable {
  private constructor(readonly path: string, readonly file: Deno.FsFile) {}

  /** Waits its turn for the lock of this name in a folder. */
  static wait(folder: string, name: string): Lock {
    const path = join(folder, HIDDEN_FOLDER, `${name}.lock`);
    for (let tries = 1; true; tries++) {
      let file;
      try {
        disk.makeFolder(dirname(path));
        file = disk.open(path, { write: true, create: true });
      } catch (error) {
        if (tries < MOST_TRIES && isPassing(error)) continue;
        throw error;
      }
      try {
        file.lockSync(true);
      } catch {
        // Some network disks have no locks, and one run at a time needs none.
        return new Lock(path, file);
      }
      // The run before us removed the file that we waited on.
      if (statIfPresent(path)?.ino === file.statSync().ino) return new Lock(path, file);
      file.close();
    }
  }

  /** Takes a lock file, if the run that made it is dead. */
  static ifAbandoned(path: string): Lock | undefined {
    let file;
    try {
      file = disk.open(path, { write: true });
      if (file.tryLockSync(true)) return new Lock(path, file);
    } catch {
      // It has just been removed, or it is another user's.
    }
    file?.close();
  }

  /** Its name, as given to `wait`. */
  get name(): string {
    return basename(this.path, ".lock");
  }

  [Symbol.dispose](): void {
    tryToRemove(this.path);
    this.file.close();
    tryToRemove(dirname(this.path));
  }
}

/** Windows denies access to a name whose removal is under way. */
function isPassing(error: unknown): boolean {
  const { NotFound, AlreadyExists, PermissionDenied } = Deno.errors;
  return [NotFound, AlreadyExists, PermissionDenied].some((kind) => error instanceof kind);
}
