import { grouped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { boxAround, cornersOf, type Rectangle } from "../../geometry/rectangle.ts";
import { inflateExactly } from "../inflate_exactly.ts";
import { numeric } from "../tree_document.ts";
import type { LayerJson } from "./tiled_json.ts";

/** Throws an error about a layer. */
type Fail = (message: string) => never;

/** A layer's cells, each 0 or one more than a place in `gids`. */
export interface NumberedGrid extends Rectangle {
  cells: Uint16Array;
  /** Each different tile with its flips. */
  gids: number[];
}

/** As many as a scene can write with one character each. */
const MOST_GIDS = 50_000;

/** A layer is one chunk, unless its map is infinite. */
function chunksOf({ chunks, data, width, height }: LayerJson): NonNullable<LayerJson["chunks"]> {
  const isBlank = typeof data === "string" ? !/\S/.test(data) : !data?.length;
  return (chunks ?? (isBlank ? [] : [{ x: 0, y: 0, width, height, data: data! }])).filter((c) => c.width && c.height);
}

/** The rectangle of cells that a layer has data for. */
export function extentOf(layer: LayerJson): Rectangle {
  const { x, y, width, height } = boxAround(chunksOf(layer).flatMap(cornersOf));
  return { x, y, width: Math.max(width, 0), height: Math.max(height, 0) };
}

function fromBase64(text: string, count: number, { compression }: LayerJson, fail: Fail): Uint32Array {
  let bytes: Uint8Array | undefined;
  try {
    bytes = Uint8Array.fromBase64(text);
  } catch {
    fail("its cells are not valid base64");
  }
  if (compression) bytes = inflateExactly(bytes, 4 * count, compression);
  if (bytes?.length !== 4 * count) {
    fail(`its ${compression || "base64"} data is damaged, or is not ${grouped(count)} cells`);
  }
  // A copy, since a view must begin on a multiple of four.
  return new Uint32Array(new Uint8Array(bytes).buffer);
}

function fromCsv(text: string): unknown[] {
  const list = text.trim().replace(/,$/, "");
  try {
    if (/^[\d,\s]*$/.test(list)) return JSON.parse(`[${list}]`);
  } catch { /* The slow way finds what is wrong. */ }
  return list.split(",").map((cell) => numeric(cell.trim()));
}

/** Decodes a layer's cells. Its extent must have been found small enough. */
export function readGrid(layer: LayerJson, fail: Fail): NumberedGrid {
  const extent = extentOf(layer);
  const cells = new Uint16Array(extent.width * extent.height);
  const numbers = new Map<unknown, number>([[0, 0]]);
  const numberOf = (gid: unknown) => {
    if (typeof gid !== "number" || gid >>> 0 !== gid) fail(`a cell holds ${quote(gid)}, which is no tile's number`);
    if (numbers.size > MOST_GIDS) fail(`it has more than the limit of ${grouped(MOST_GIDS)} different tiles`);
    return numbers.set(gid, numbers.size).size - 1;
  };
  let room = cells.length;
  for (const { x, y, width, height, data } of chunksOf(layer)) {
    const count = width * height;
    if ((room -= count) < 0) fail("its chunks overlap");
    const gids = typeof data !== "string"
      ? data
      : layer.encoding === "base64"
      ? fromBase64(data, count, layer, fail)
      : fromCsv(data);
    if (gids.length !== count) {
      fail(`it has ${grouped(gids.length)} cells, and ${width}x${height} is ${grouped(count)}`);
    }
    for (let row = 0, i = 0; row < height; row++) {
      const start = (y - extent.y + row) * extent.width + x - extent.x;
      for (let column = 0; column < width; column++, i++) {
        if (gids[i] !== 0) cells[start + column] = numbers.get(gids[i]) ?? numberOf(gids[i]);
      }
    }
  }
  return {
    ...extent,
    x: extent.x + layer.x,
    y: extent.y + layer.y,
    cells,
    gids: [...numbers.keys()].slice(1) as number[],
  };
}
