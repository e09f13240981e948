import { fileURLToPath } from "node:url";

/** The path for a path or a `file:` URL. */
export function localPath(file: string | URL): string {
  return file instanceof URL || file.startsWith("file:") ? fileURLToPath(file) : file;
}
