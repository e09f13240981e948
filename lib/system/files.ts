import { decodeText } from "../base/decode_text.ts";
import { FileError, FlipbookError, InputError } from "../base/errors.ts";
import type { Scratch } from "../base/scratch.ts";
import { disk } from "./disk.ts";

const MAX_TEXT_MEGABYTES = 64;

/** The waits between tries, in ms. Virus scanners and indexers let go of a file within a second or so. */
const PAUSES = [10, 20, 50, 100, 200, 400, 600, 800];

function reason(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file or folder";
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Deno.errors.NotCapable) return message;
  const words = message.replace(/ \(os error .*/s, "").replace("Is a directory", "it is a folder");
  return words.charAt(0).toLowerCase() + words.slice(1);
}

/** Runs a file operation; a failure becomes `Cannot ACTION "PATH": REASON`. */
export function attempt<T>(action: string, path: string, operation: () => T): T {
  try {
    return operation();
  } catch (cause) {
    if (cause instanceof FlipbookError) throw cause;
    throw new FileError(`Cannot ${action} "${path}": ${reason(cause)}`, { cause });
  }
}

/** Runs an operation, and tries again for two seconds while it is refused, as Windows does for a file that is open. */
export function patiently(operation: () => void): void {
  for (const ms of PAUSES) {
    try {
      return operation();
    } catch (error) {
      const refused = error instanceof Deno.errors.PermissionDenied || error instanceof Deno.errors.Busy;
      // Windows's sharing and lock violations have no class of their own.
      if (!refused && !/\(os error 3[23]\)/.test(String(error))) throw error;
      disk.pause(ms);
    }
  }
  operation();
}

/** Whether Flipbook has leave to read a path. Nobody is asked. */
export function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}

/** What is at a path, following links, or undefined if nothing is. */
export function statIfPresent(path: string): Deno.FileInfo | undefined {
  return attempt("read", path, () => {
    try {
      return disk.stat(path);
    } catch (error) {
      if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) return undefined;
      throw error;
    }
  });
}

/** A whole file. */
export function readBytes(path: string): Uint8Array<ArrayBuffer> {
  return attempt("read", path, () => disk.read(path));
}

/** A whole file, in a scratch. `isWhole` may know the end of a file by its bytes, which spares asking the system. */
export function readInto(scratch: Scratch, path: string, isWhole: (bytes: Uint8Array) => boolean): Uint8Array {
  return attempt("read", path, () => {
    const file = disk.open(path);
    try {
      let room = scratch.atLeast(1 << 16);
      for (let length = 0; true;) {
        const count = file.readSync(length ? room.subarray(length) : room);
        const bytes = room.subarray(0, length += count ?? 0);
        if (length < room.length && (count === null || isWhole(bytes))) return bytes;
        if (length < room.length) continue;
        room = scratch.atLeast(Math.max(file.statSync().size + 1, 2 * length));
        room.set(bytes);
      }
    } finally {
      file.close();
    }
  });
}

/** A text file in any encoding that `decodeText` knows. */
export function readText(path: string): string {
  return decodeText(readTextBytes(path));
}

/** The bytes of a text file. One over 64 MB is refused unread. */
export function readTextBytes(path: string): Uint8Array {
  if (attempt("read", path, () => disk.stat(path)).size > MAX_TEXT_MEGABYTES << 20) {
    throw new InputError([{ file: path, message: `the file is larger than the limit of ${MAX_TEXT_MEGABYTES} MB` }]);
  }
  return readBytes(path);
}

/** Writes all of the data: one call to the system may take only a part. */
export function writeAll(sink: { writeSync(bytes: Uint8Array): number }, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  for (let done = 0; done < bytes.length;) done += sink.writeSync(bytes.subarray(done));
}

/** Removes a file, or a folder that is empty. */
export function remove(path: string): void {
  attempt("remove", path, () => patiently(() => disk.remove(path)));
}

/** Removes a file or an empty folder of our own, if it can. Nothing is lost if it stays. */
export function tryToRemove(path: string, options?: Deno.RemoveOptions): void {
  try {
    disk.remove(path, options);
  } catch {
    // It is in use, or gone already.
  }
}
