/**
 * Shows a clip in Phaser 3.60 and later, or Phaser 4.
 *
 * @module
 */
import type Phaser from "phaser";
import type { Matrix } from "../geometry/matrix.ts";
import { atan2, hypot } from "../geometry/trig.ts";
import { Art, newCanvas, type ViewOptions } from "./art.ts";
import { canvasView } from "./canvas_view.ts";
import type { ImageLocation } from "./load_page.ts";
import { rotationAndScale } from "./placed_actor.ts";
import type { Player } from "./player.ts";
import type { Quad } from "./quads.ts";
import { Textures } from "./textures.ts";

export type { ImageLocation, ViewOptions };

type Container = Phaser.GameObjects.Container;

/** What keeps a container up to date. */
interface Painter {
  paint(): void;
  destroy(): void;
}

/** An image that shows one quad after another. Once it has had to be skewed, it lies in a container of its own. */
interface Slot {
  image: Phaser.GameObjects.Image;
  wrapper?: Container;
}

/** `Phaser.Textures.FilterMode`. Only types are imported, so a game's Phaser may come from anywhere. */
const [LINEAR, NEAREST] = [0, 1];

let textureCount = 0;

function addTexture(
  manager: Phaser.Textures.TextureManager,
  picture: HTMLImageElement | HTMLCanvasElement,
  smooth: boolean,
) {
  const key = `flipbook ${textureCount++}`;
  manager.addImage(key, picture as HTMLImageElement)!.setFilter(smooth ? LINEAR : NEAREST);
  // A game that has been destroyed has dropped its textures already.
  return { key, destroy: () => void (manager.game && manager.remove(key)) };
}

/** Phaser has no skew, but any matrix is a turn, a scale and another turn: its singular value decomposition. */
function placeWrapped(image: Slot["image"], wrapper: Container, { a, b, c, d, e, f }: Matrix): void {
  const [turning, mirroring] = [hypot(a + d, b - c) / 2, hypot(a - d, b + c) / 2];
  const [sum, difference] = [atan2(b - c, a + d), atan2(b + c, a - d)];
  wrapper.setPosition(e, f).setRotation((sum + difference) / 2).setScale(turning + mirroring, turning - mirroring);
  image.setPosition(0, 0).setRotation((sum - difference) / 2).setScale(1);
}

function show(slot: Slot, key: string, { x, y, width, height, matrix, alpha, tint }: Quad): void {
  const { image } = slot;
  const { a, b, c, d, e, f } = matrix;
  if (image.texture.key !== key) image.setTexture(key);
  image.setCrop(x, y, width, height).setDisplayOrigin(x, y).setAlpha(alpha).setTint(tint);
  if (!slot.wrapper && Math.abs(a * c + b * d) > 1e-9) {
    const layer = image.parentContainer;
    layer.addAt(slot.wrapper = image.scene.make.container({}, false), layer.getIndex(image));
    slot.wrapper.add(image);
  }
  if (slot.wrapper) return placeWrapped(image, slot.wrapper, matrix);
  const { rotation, scaleX, scaleY } = b || c ? rotationAndScale(matrix) : { rotation: 0, scaleX: a, scaleY: d };
  image.setPosition(e, f).setRotation(rotation).setScale(scaleX, scaleY);
}

/** With WebGL, each quad is one of Phaser's images. */
async function imagePainter(
  layer: Container,
  player: Player,
  baseUrl: ImageLocation,
  options: ViewOptions,
): Promise<Painter> {
  const { textures: manager, make } = layer.scene;
  const art = await Art.take(player, baseUrl);
  const textures = art.keep(
    manager,
    () => new Textures((sheet) => addTexture(manager, art.pictureOf(sheet), sheet.smooth)),
  );
  const slots: Slot[] = [];
  return {
    paint() {
      const quads = art.quadsOf(player, options);
      quads.forEach((quad, i) => {
        if (!slots[i]) layer.add((slots[i] = { image: make.image({}, false) }).image);
        show(slots[i], textures.of(quad.sheet).key, quad);
      });
      slots.forEach(({ image }, i) => image.setVisible(i < quads.length));
    },
    destroy: () => art.release(),
  };
}

/** Phaser's canvas renderer cannot tint, so there the canvas view draws the whole stage, as one image. */
async function canvasPainter(
  layer: Container,
  player: Player,
  baseUrl: ImageLocation,
  options: ViewOptions,
): Promise<Painter> {
  const { textures: manager, make } = layer.scene;
  const [view, context] = [await canvasView(player, baseUrl, options), newCanvas(player)];
  let texture: ReturnType<typeof addTexture> | undefined;
  return {
    paint() {
      if (!texture) {
        texture = addTexture(manager, context.canvas, player.clip.scene.smooth);
        layer.add(make.image({ key: texture.key }, false).setOrigin(0));
      }
      context.clearRect(0, 0, player.width, player.height);
      view.draw(context);
    },
    destroy() {
      texture?.destroy();
      view.destroy();
    },
  };
}

/**
 * Loads a clip's images, and adds to a scene a container that shows the player's present moment in every frame. Move,
 * scale, mask and destroy it as any other; it goes when the scene shuts down.
 */
export async function phaserView(
  scene: Phaser.Scene,
  player: Player,
  baseUrl: ImageLocation,
  options: ViewOptions = {},
): Promise<Phaser.GameObjects.Container> {
  // A layer of their own keeps the images behind what the game adds to the view.
  const [layer, { events }] = [scene.make.container({}, false), scene];
  const view = scene.add.container(0, 0, layer);
  const painter = await ("gl" in scene.renderer ? imagePainter : canvasPainter)(layer, player, baseUrl, options)
    .catch((error) => {
      view.destroy();
      throw error;
    });
  // The scene may have shut down while the images loaded.
  if (!view.scene) {
    painter.destroy();
    return view;
  }
  let shown: number | undefined;
  const update = () => {
    if (shown !== player.time) painter.paint();
    shown = player.time;
  };
  events.on("prerender", update);
  return view.once("destroy", () => {
    events.off("prerender", update);
    painter.destroy();
  });
}
