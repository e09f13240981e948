import { fileURLToPath } from "node:url";
import { FileError } from "../base/errors.ts";
import { readBytes } from "./files.ts";

/** The top of Flipbook's own files: a folder, or the address that it is run from. */
export const HOME: URL = new URL("../..", import.meta.url);

/** That folder, unless Flipbook is run by URL. */
export const HOME_FOLDER: string | undefined = HOME.protocol === "file:" ? fileURLToPath(HOME) : undefined;

/** Reads one of Flipbook's own files that is not code, from wherever the code came. */
export async function readOwnFile(name: string): Promise<Uint8Array> {
  const url = new URL(name, HOME);
  if (HOME_FOLDER) return readBytes(fileURLToPath(url));
  try {
    const response = await fetch(url);
    if (response.ok) return await response.bytes();
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status}`);
  } catch (cause) {
    throw new FileError(`Cannot read "${url}": ${(cause as Error).message}`, { cause });
  }
}
