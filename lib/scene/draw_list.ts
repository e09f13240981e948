import { snapped } from "../base/numbers.ts";
import { type Matrix, multiply, scaleAndMove } from "../geometry/matrix.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { SceneActor } from "./actor.ts";
import type { ActorState } from "./actor_state.ts";
import { viewMatrix } from "./camera.ts";
import type { Draw } from "./draw.ts";
import { addMapLayer } from "./map_layer.ts";
import { type Moment, ownTime, type Scene } from "./scene.ts";
import { addTiles } from "./tiles.ts";
import { multiplyTints } from "./tint.ts";
import { type WorldState, worldStates } from "./world.ts";

/** Takes a picture of some size to the world: it fills its actor's box, and a flip mirrors it there. */
function pictureMatrix({ state: { flipped, flipY }, matrix, width, height }: WorldState, picture: Size): Matrix {
  if (!flipped && !flipY && width === picture.width && height === picture.height) return matrix;
  const stretch = (to: number, from: number) => to === from ? 1 : to / from;
  const [across, down] = [stretch(width, picture.width), stretch(height, picture.height)];
  return multiply(
    matrix,
    scaleAndMove(flipped ? -across : across, flipY ? -down : down, flipped ? width : 0, flipY ? height : 0),
  );
}

/** A draw with all that an actor gives it, and the size of its sprite or its box. */
function drawOf(world: WorldState, matrix: Matrix): Draw {
  const { sprite, alpha, tint, state: { actor: { id, smooth, declared: { data: { shape, fill } } } } } = world;
  const { width, height } = sprite ?? world;
  const [color, opacity] = !sprite && fill || [undefined, 255];
  return {
    actor: id,
    sprite: sprite?.name,
    shape: sprite ? undefined : shape,
    width,
    height,
    matrix,
    // In 255ths first, as the compositor has them.
    alpha: opacity === 255 ? alpha : Math.round(alpha * 255) * opacity / (255 * 255),
    tint: color === undefined ? tint : multiplyTints(color, tint),
    smooth,
    tile: false,
  };
}

function addGlyphs(draws: Draw[], world: WorldState, scene: Scene): void {
  const { glyphs, length } = world.text!;
  const whole = drawOf(world, pictureMatrix(world, world));
  const shown = snapped(world.state.values!.get("reveal")! * length);
  for (const [sprite, x, y, index] of whole.alpha ? glyphs : []) {
    if (index >= shown) break;
    const { width, height } = scene.sprites.get(sprite)!;
    draws.push({ ...whole, sprite, width, height, matrix: multiply(whole.matrix, scaleAndMove(1, 1, x, y)) });
  }
}

/** Adds what one actor shows. Its matrix already leads to the stage. */
function addActor(draws: Draw[], world: WorldState, time: number, scene: Scene): void {
  const { sprite, state: { actor: { declared: { data } } } } = world;
  const { tile, shape, layers } = data;
  for (const index of layers ?? []) {
    const map = drawOf(world, world.matrix);
    addMapLayer(draws, scene.data.layers![index], map, ownTime(world.state.actor, time), scene);
  }
  if (world.text) return addGlyphs(draws, world, scene);
  if (!sprite && !shape) return;
  // Along an axis on which it repeats, a picture is not stretched.
  const filled = sprite && tile
    ? { width: tile === "y" ? sprite.width : world.width, height: tile === "x" ? sprite.height : world.height }
    : sprite;
  const draw = drawOf(world, filled ? pictureMatrix(world, filled) : world.matrix);
  if (!draw.alpha || !draw.width || !draw.height) return;
  if (sprite && tile) addTiles(draws, draw, data, scene);
  else draws.push(draw);
}

function depthOf({ actor, y, values }: ActorState): number {
  const { depth } = actor.declared.data;
  return depth === "y" ? y : depth ? values!.get("z")! : 0;
}

/** All that shows at a moment, from the back to the front. Whatever draws a scene reads this and nothing else. */
export function drawList(scene: Scene, moment: Moment): Draw[] {
  const { states, camera } = moment;
  const [worlds, draws] = [worldStates(scene, moment), [] as Draw[]];
  const byDepth = (a: SceneActor, b: SceneActor) => depthOf(states[a.index]) - depthOf(states[b.index]);
  const add = (siblings: readonly SceneActor[]) => {
    for (const { index, parallax, children } of scene.hasDepth ? siblings.toSorted(byDepth) : siblings) {
      const world = worlds[index];
      if (!world.visible || !world.alpha) continue;
      if (camera) world.matrix = multiply(viewMatrix(scene.data, camera, parallax), world.matrix);
      addActor(draws, world, moment.time, scene);
      if (children.length) add(children);
    }
  };
  add(scene.roots);
  return draws;
}
