import type { MapLayer, MapObject, TileMap } from "../../atlas/tiled/tile_map.ts";
import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";

/** The last place in a layer's trail of the names that a reference such as `Group/Walls` gives; -1 if they are not in it. */
function endOfMatch({ trail }: MapLayer, reference: string): number {
  const names = trail.map(({ name }) => name);
  return names.findLastIndex((_, end) =>
    names.some((_, start) => start <= end && names.slice(start, end + 1).join("/") === reference)
  );
}

/**
 * The layers that have a name, or are in a group that has; with no name, all. What is named shows even if it is hidden in
 * Tiled, but what is hidden inside it does not.
 */
export function findLayers({ layers }: TileMap, name?: string): { layer: MapLayer; shows: boolean }[] {
  const found = layers.flatMap((layer) => {
    const end = name === undefined ? -1 : endOfMatch(layer, name.normalize());
    const shows = layer.trail.slice(end + 1).every(({ visible }) => visible);
    return name === undefined || end >= 0 ? [{ layer, shows }] : [];
  });
  if (name === undefined || found.length) return found;
  const names = new Set(layers.flatMap(({ trail }) => trail.map(({ name }) => name)));
  throw new InputError(`The map has no layer ${quote(name)}${didYouMean(name, names)}`);
}

/** The one object that `NAME`, `LAYER/NAME` or `#ID` means, moved by its layer's offset. */
export function findObject({ layers }: TileMap, written: string): MapObject {
  const reference = written.normalize();
  const all = layers.flatMap((layer) => layer.objects?.map((object) => ({ layer, object })) ?? []);
  const found = all.filter(({ layer, object: { id, name } }) =>
    reference === `#${id}` || (name && reference === name) ||
    (name && reference.endsWith(`/${name}`) && endOfMatch(layer, reference.slice(0, -name.length - 1)) >= 0)
  );
  if (!found.length) {
    const names = new Set(all.map(({ object }) => object.name).filter(Boolean));
    throw new InputError(`The map has no object ${quote(written)}${didYouMean(reference, names)}`);
  }
  if (found.length > 1) {
    const ids = found.slice(0, 8).map(({ object }) => `#${object.id}`).join(", ");
    throw new InputError(
      `The map has ${found.length} objects named ${quote(written)}; put its layer first, or give its id: ${ids}`,
    );
  }
  const [{ layer: { offset }, object }] = found;
  const moved = ({ x, y }: { x: number; y: number }) => ({ x: x + offset.x, y: y + offset.y });
  return { ...object, ...moved(object), outline: object.outline.map(moved) };
}
