import { InputError } from "../../base/errors.ts";
import { attempt, readTextBytes, statIfPresent } from "../../system/files.ts";
import { writeWhole } from "../../system/output_set.ts";
import { realPath } from "../../system/paths.ts";

const MOST_UNDOS = 200;

interface Change {
  before: Uint8Array;
  after: Uint8Array;
}

/** Whether two files have the same content. */
export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

/** The changes that the viewer makes to a file. None is made, or undone, over anyone else's. */
export class EditedFile {
  #done: Change[] = [];
  #undone: Change[] = [];

  constructor(readonly path: string) {}

  /** Whether the last change can be taken back, or made again, while the file has this content. */
  can(way: "undo" | "redo", bytes: Uint8Array): boolean {
    const expected = way === "undo" ? this.#done.at(-1)?.after : this.#undone.at(-1)?.before;
    return expected !== undefined && sameBytes(expected, bytes);
  }

  change(before: Uint8Array, after: Uint8Array): void {
    this.#replace(before, after);
    [this.#done, this.#undone] = [[...this.#done.slice(1 - MOST_UNDOS), { before, after }], []];
  }

  step(way: "undo" | "redo"): void {
    const [from, to] = way === "undo" ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const last = from.at(-1);
    if (!last) throw new InputError(`There is nothing to ${way}`);
    if (way === "undo") this.#replace(last.after, last.before);
    else this.#replace(last.before, last.after);
    to.push(from.pop()!);
  }

  #replace(expected: Uint8Array, bytes: Uint8Array): void {
    // A link stays a link, and the file keeps its permissions.
    const real = realPath(this.path);
    if (!sameBytes(readTextBytes(real), expected)) {
      throw new InputError(`Cannot change "${this.path}": it has changed on disk meanwhile`);
    }
    const { mode } = statIfPresent(real)!;
    if (mode !== null && !(mode & 0o200)) throw new InputError(`Cannot change "${this.path}": it is read-only`);
    writeWhole(real, bytes);
    if (mode !== null && Deno.build.os !== "windows") attempt("write", real, () => Deno.chmodSync(real, mode & 0o7777));
  }
}
