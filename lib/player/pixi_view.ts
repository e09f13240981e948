/**
 * Shows a clip in PixiJS 8.
 *
 * @module
 */
import { CanvasSource, Container, ImageSource, Matrix, Rectangle, Sprite, Texture, type TextureSource } from "pixi.js";
import { Art, type ViewOptions } from "./art.ts";
import type { ImageLocation } from "./load_page.ts";
import type { Player } from "./player.ts";
import type { Quad, Sheet } from "./quads.ts";
import { Textures } from "./textures.ts";

export type { ImageLocation, ViewOptions };

/** A sprite that shows one quad after another. It has textures of its own, since it moves their frames. */
interface Slot {
  sprite: Sprite;
  textures: Textures<Texture>;
}

const place = new Matrix();

function sourceOf(art: Art, sheet: Sheet): TextureSource {
  const [resource, scaleMode] = [art.pictureOf(sheet), sheet.smooth ? "linear" as const : "nearest" as const];
  const options = { scaleMode, resolution: 1, autoGenerateMipmaps: false };
  return resource instanceof HTMLCanvasElement
    ? new CanvasSource({ resource, ...options })
    : new ImageSource({ resource, ...options });
}

function show({ sprite, textures }: Slot, { sheet, x, y, width, height, matrix, alpha, tint }: Quad): void {
  const texture = textures.of(sheet);
  const { frame } = texture;
  if (frame.x !== x || frame.y !== y || frame.width !== width || frame.height !== height) {
    Object.assign(frame, { x, y, width, height });
    texture.update();
  }
  sprite.texture = texture;
  sprite.setFromMatrix(place.set(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f));
  sprite.alpha = alpha;
  sprite.tint = tint;
}

/**
 * Loads a clip's images, and gives a container that shows its player's present moment whenever it is rendered. Move,
 * scale, mask and destroy it as any other.
 */
export async function pixiView(player: Player, baseUrl: ImageLocation, options: ViewOptions = {}): Promise<Container> {
  const art = await Art.take(player, baseUrl);
  const sources = art.keep(Container, () => new Textures((sheet) => sourceOf(art, sheet)));
  const view = new Container({ boundsArea: new Rectangle(0, 0, player.width, player.height) });
  // A layer of their own keeps the sprites behind what the game adds to the view.
  const layer = view.addChild(new Container());
  const slots: Slot[] = [];
  const newSlot = (): Slot => ({
    sprite: layer.addChild(new Sprite()),
    textures: new Textures((sheet) =>
      new Texture({ source: sources.of(sheet), frame: new Rectangle(), dynamic: true })
    ),
  });
  let shown: number | undefined;
  layer.onRender = () => {
    if (shown === player.time) return;
    shown = player.time;
    const quads = art.quadsOf(player, options);
    quads.forEach((quad, i) => show(slots[i] ??= newSlot(), quad));
    slots.forEach(({ sprite }, i) => sprite.visible = i < quads.length);
  };
  view.once("destroyed", () => {
    layer.destroy({ children: true });
    for (const { textures } of slots) textures.destroy();
    art.release();
  });
  return view;
}
