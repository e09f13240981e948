// Tiled's XML has nearly the keys of its JSON, so it is put in that form, and one reader serves both.
import type { XmlElement } from "../parse_xml.ts";
import { numeric, TreeDocument } from "../tree_document.ts";

type Json = Record<string, unknown>;

/** The attributes that are text even if they look like numbers. */
const WORDS = /^(name|source|template|tintcolor)$/;

const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

const all = (element: XmlElement | undefined, name: string) => element?.children.filter((child) => child.name === name);
const one = (element: XmlElement, name: string) => element.children.find((child) => child.name === name);

class TmxDocument extends TreeDocument {
  map(element: XmlElement): Json {
    const tilesets = all(element, "tileset")!.map((each) => this.tileset(each));
    return this.#keys(element, { type: "map", tilesets, layers: this.#layers(element) });
  }

  tileset(element: XmlElement): Json {
    const tiles = all(element, "tile")!.map((tile) =>
      this.#keys(tile, {
        ...imageOf(tile),
        animation: all(one(tile, "animation"), "frame")?.map((each) => this.#keys(each)),
      })
    );
    const offset = one(element, "tileoffset");
    return this.#keys(element, {
      type: "tileset",
      ...imageOf(element),
      tileoffset: offset && this.#keys(offset),
      tiles,
    });
  }

  template(element: XmlElement): Json {
    const [tileset, object] = [one(element, "tileset"), one(element, "object")];
    return this.#keys(element, {
      type: "template",
      tileset: tileset && this.tileset(tileset),
      object: object && this.#object(object),
    });
  }

  #layers({ children }: XmlElement): Json[] {
    return children.filter(({ name }) => LAYER_TYPES.has(name)).map((element) =>
      this.#keys(element, {
        type: LAYER_TYPES.get(element.name),
        ...imageOf(element),
        ...this.#data(one(element, "data")),
        objects: all(element, "object")!.map((each) => this.#object(each)),
        layers: this.#layers(element),
      })
    );
  }

  #data(element?: XmlElement): Json {
    if (!element) return {};
    const { encoding, compression } = element.attributes;
    const cellsOf = (holder: XmlElement) =>
      encoding ? holder.text : all(holder, "tile")!.map(({ attributes }) => numeric(attributes.gid ?? "0"));
    const chunks = all(element, "chunk")!.map((chunk) => this.#keys(chunk, { data: cellsOf(chunk) }));
    return { encoding, compression, ...chunks.length ? { chunks } : { data: cellsOf(element) } };
  }

  #object(element: XmlElement): Json {
    const shapes = element.children.flatMap(({ name, attributes: { points = "" } }): [string, unknown][] => {
      if (name !== "polygon" && name !== "polyline") {
        return /^(ellipse|capsule|point|text)$/.test(name) ? [[name, true]] : [];
      }
      const pairs = points.split(/\s+/).filter(Boolean).map((pair) => pair.split(",").map(numeric));
      return [[name, pairs.map(([x, y]) => ({ x, y }))]];
    });
    return this.#keys(element, Object.fromEntries(shapes));
  }

  #keys(element: XmlElement, more?: Json): Json {
    return Object.assign(this.attributesOf(element, WORDS), more);
  }
}

function imageOf(element: XmlElement): Json {
  const image = one(element, "image");
  // An image that is embedded is refused when it is needed, as it is in JSON.
  return {
    image: image && one(image, "data") ? "data:" : image?.attributes.source,
    transparentcolor: image?.attributes.trans,
  };
}

/** A .tmx, .tsx or .tx file as the JSON that Tiled would save it as. Of any other XML there is only its `type`. */
export function tmxDocument(root: XmlElement, file: string): TreeDocument {
  const document = new TmxDocument(file);
  const { name } = root;
  document.value = name === "map" || name === "tileset" || name === "template" ? document[name](root) : { type: name };
  return document;
}
