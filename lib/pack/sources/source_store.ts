import { digest } from "../../base/digest.ts";
import { Scratch } from "../../base/scratch.ts";
import { SharedArena } from "../../base/shared_arena.ts";
import { release } from "../../base/release.ts";
import { adler32 } from "../../image/adler32.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { withImage } from "../../image/decode_image.ts";
import type { View } from "../../image/headers/svg_header.ts";
import { imageError } from "../../image/image_header.ts";
import { endsAsPng } from "../../image/png_chunks.ts";
import { readBytes, readInto } from "../../system/files.ts";
import type { Content } from "../sprite.ts";

/** Files are hashed in groups of about this many bytes: one call each would be slow, and one for all would copy them all. */
const GROUP_BYTES = 1 << 18;
/** Past this many bytes, the memory to keep a file costs more than reading it again. */
const MOST_KEPT = 1 << 20;

/** Takes in the contents of sprites, one sprite after another. It hashes them on the way, and keeps only the first megabyte. */
export class SourceStore implements AsyncDisposable {
  readonly #scratch = new Scratch();
  readonly #arena = new SharedArena();
  #kept = 0;
  #group = new Uint8Array();
  #grouped = 0;
  readonly #sums: Promise<string>[] = [];
  #taken = 0;

  /** `rereads` is false if the bytes that it is given are in no file. They are then all kept. */
  constructor(readonly rereads = true) {}

  /** A file's bytes, which are good until the next call. */
  read(file: string): Uint8Array {
    return readInto(this.#scratch, file, endsAsPng);
  }

  /** Hashes what `read` gave, and returns what a source is to hold of it. */
  keep(bytes: Uint8Array): Content {
    this.hash(bytes);
    this.#kept += bytes.length;
    return this.#kept <= MOST_KEPT || !this.rereads
      ? this.#arena.copy(bytes)
      : { length: bytes.length, sum: adler32(bytes) };
  }

  hash(bytes: Uint8Array): void {
    const length = this.#grouped + bytes.length;
    if (length > this.#group.length) {
      this.#group = new Uint8Array(this.#group.buffer.transfer(length + 2 * GROUP_BYTES));
    }
    this.#group.set(bytes, this.#grouped);
    this.#grouped = length;
    if (length >= GROUP_BYTES) this.#flush();
  }

  /** The sums of all that has been hashed since the last call. */
  takeSums(): Promise<string[]> {
    if (this.#grouped) this.#flush();
    const sums = this.#sums.slice(this.#taken);
    this.#taken = this.#sums.length;
    return Promise.all(sums);
  }

  /** Leaves no work running. */
  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#sums);
  }

  /** `digest` takes a copy at once, and works on another thread. */
  #flush(): void {
    this.#sums.push(digest(this.#group.subarray(0, this.#grouped), 32));
    this.#grouped = 0;
  }
}

/** Where some pixels come from. */
export interface Origin {
  file: string;
  content: Content;
  /** What to draw, if the content is an SVG. */
  view?: View;
}

/** Lends a source's pixels to `use`. They are good only until that returns. */
export async function withContent<Result>(
  { file, content, view }: Origin,
  use: (bitmap: Bitmap) => Result,
): Promise<Result> {
  if ("data" in content) return use(content);
  const lend = async (bytes: Uint8Array) =>
    view ? use((await import("../../image/draw_svg.ts")).drawSvg(bytes, file, view)) : withImage(bytes, file, use);
  if (content instanceof Uint8Array) return lend(content);
  const bytes = readBytes(file);
  // Otherwise a sheet could hold other pixels than its hash says.
  if (bytes.length !== content.length || adler32(bytes) !== content.sum) {
    throw imageError(file, "it has changed since packing began; pack again");
  }
  const result = await lend(bytes);
  release(bytes.buffer);
  return result;
}
