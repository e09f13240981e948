import type { Texture } from "../../atlas/texture.ts";
import type { MapLayer, MapObject, Stamp, TileMap } from "../../atlas/tiled/tile_map.ts";
import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import { FrameAnimation } from "../../behavior/frame_animation.ts";
import type { ActorData, LayerData, StampData } from "../../scene/scene_data.ts";
import { AlreadyReported } from "../json_location.ts";
import { findLayers, findObject } from "./find_in_map.ts";
import { layerData } from "./layer_data.ts";
import { Walls } from "./walls.ts";

/** Finds what `MAP/LAYER` and `MAP/OBJECT` refer to. A map that could not be read is undefined. */
export class MapLibrary {
  /** The layers that are drawn, as the scene has them. */
  readonly layers: LayerData[] = [];
  readonly #indexes = new Map<MapLayer, number>();
  /** Each actor that draws a map, and the layers that it names, hidden ones too. */
  readonly #drawers: { actor: ActorData; map: TileMap; layers: MapLayer[] }[] = [];

  /** Each tile that is drawn is added to `textures`, as `//MAP/TILESET/ID`. `indexOf` lists an animation in the scene. */
  constructor(
    readonly maps: ReadonlyMap<string, TileMap | undefined>,
    readonly textures: Map<string, Texture>,
    readonly indexOf: (animation: FrameAnimation) => number,
  ) {}

  /** Has an actor draw a map, or some layers of one. Its size is the map's. */
  show(reference: string, actor: ActorData): void {
    const { map, name, part } = this.#split(reference);
    const found = findLayers(map, part);
    this.#drawers.push({ actor, map, layers: found.map(({ layer }) => layer) });
    [actor.width, actor.height] = [map.width * map.cell.width, map.height * map.cell.height];
    actor.layers = found.filter(({ shows }) => shows).map(({ layer }) => {
      if (layer.missing) {
        throw new InputError(`Cannot draw ${quote(reference)}: there is no image file ${quote(layer.missing)}`);
      }
      if (!this.#indexes.has(layer)) {
        this.#indexes.set(
          layer,
          this.layers.push(layerData(layer, map, (frames) => this.#addFrames(name, frames))) - 1,
        );
      }
      return this.#indexes.get(layer)!;
    });
  }

  object(reference: string): MapObject {
    const { map, part } = this.#split(reference, "OBJECT");
    return findObject(map, part!);
  }

  /** An object's outline as SVG path data; undefined if the reference is not to a map. */
  pathData(reference: string): string | undefined {
    if (!reference.includes("/") || !this.maps.has(reference.split("/")[0].normalize())) return undefined;
    const { shape, outline } = this.object(reference);
    if (!["polyline", "polygon", "rectangle"].includes(shape) || !outline.length) {
      throw new InputError(
        `Cannot follow ${
          quote(reference)
        }: its shape is "${shape}", and a path takes a polyline, a polygon or a rectangle`,
      );
    }
    return `M${outline.map(({ x, y }) => `${x},${y}`).join(" L")}${shape === "polyline" ? "" : " Z"}`;
  }

  /** A layer's walls, and the actor that they move with: the first that draws the layer, or else any of its map. */
  walls(reference: string): { walls: Walls; drawer?: ActorData } {
    const { map, part } = this.#split(reference, "LAYER");
    const walls = new Walls(map, part!);
    const drawers = this.#drawers.filter((each) => each.map === map);
    return { walls, drawer: (drawers.find(({ layers }) => layers.includes(walls.layers[0])) ?? drawers[0])?.actor };
  }

  #addFrames(map: string, frames: Stamp["frames"]): Pick<StampData, "sprite" | "animation"> {
    const names = frames.map(({ name }) => `//${map}/${name}`);
    frames.forEach(({ texture }, i) => this.textures.set(names[i], texture));
    if (frames.length === 1) return { sprite: names[0] };
    const durations = frames.map(({ duration }) => duration);
    return { animation: this.indexOf(new FrameAnimation(names, durations, durations.at(-1)! > 0)) };
  }

  /** `needs` is what must follow the map's name, if anything must. */
  #split(reference: string, needs?: string): { map: TileMap; name: string; part?: string } {
    const [, name, part] = /^([^/]*)(?:\/(.*))?$/s.exec(reference.normalize())!;
    if (needs && part === undefined) {
      throw new InputError(`Cannot use ${quote(reference)}: expected "${[...this.maps.keys()][0] ?? "MAP"}/${needs}"`);
    }
    if (!this.maps.has(name)) {
      throw new InputError(`Unknown map ${quote(name)}${didYouMean(name, this.maps.keys()) || '; add it to "maps"'}`);
    }
    const map = this.maps.get(name);
    if (!map) throw new AlreadyReported();
    return { map, name, part };
  }
}
