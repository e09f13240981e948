// What an actor shows: a picture, a shape or a text.
import { buildGaitAnimations, indexGaits } from "../behavior/grid_behavior.ts";
import type { ActorData } from "../scene/scene_data.ts";
import type { CheckedActor } from "./actor_schema.ts";
import { readFill } from "./colors.ts";
import type { JsonLocation } from "./json_location.ts";
import type { References } from "./references.ts";

/** Lays out one more text for an actor, and returns it as the scene knows it. */
export type AddText = (text: string, location: JsonLocation) => string;

function declareShape({ shape, radius, width, height }: CheckedActor, actor: ActorData, location: JsonLocation): void {
  if (radius !== undefined && shape !== "circle") return location.at("radius").fail('"radius" needs "shape": "circle"');
  if (!shape) return;
  if (radius !== undefined && (width ?? height) !== undefined) {
    return location.at("radius").fail('A circle takes "radius" or a size, not both');
  }
  if (shape === "circle") {
    [width, height] = radius === undefined ? [width ?? height, height ?? width] : [2 * radius, 2 * radius];
  }
  if (width === undefined || height === undefined) {
    location.at("shape").fail(shape === "rect" ? 'A rect needs "width" and "height"' : 'A circle needs a "radius"');
  }
  [actor.shape, actor.width, actor.height] = [shape, width, height];
}

function declareText(json: CheckedActor, actor: ActorData, location: JsonLocation, { texts }: References): AddText {
  const font = location.at("font").guard(() => texts.font(json.font));
  const layouts = actor.texts = [];
  const addText: AddText = (written, at) => {
    const text = written.normalize();
    if (font && !actor.texts!.some((each) => each.text === text)) {
      at.guard(() => actor.texts!.push(texts.layOut(font, text, json)));
    }
    return text;
  };
  addText(json.text!, location.at("text"));
  if (!layouts.length) actor.texts.push({ text: "", width: 0, height: 0, length: 0, glyphs: [] });
  (actor.values ??= []).push(["reveal", json.reveal ?? 1]);
  return addText;
}

/** Resolves an actor's picture, shape or text. For a text, it returns the way to add others. */
export function declareLooks(
  json: CheckedActor,
  actor: ActorData,
  location: JsonLocation,
  references: References,
): AddText | undefined {
  const { sprite, animation, animations, shape, text, fill, tile } = json;
  const looks = (["sprite", "animation", "shape", "text", "map"] as const).filter((key) => json[key] !== undefined);
  if (looks.length > 1) location.at(looks[1]).fail(`An actor takes "${looks[0]}" or "${looks[1]}", not both`);
  declareShape(json, actor, location);
  if (sprite) actor.sprite = location.at("sprite").guard(() => references.sprites.sprite(sprite));
  if (animation) actor.animation = references.animationAt(animation, location.at("animation"));
  if (animations) actor.gaits = indexGaits(buildGaitAnimations(animations, references.context(location)), references);
  const isPicture = !shape && text === undefined;
  if (fill !== undefined && isPicture) location.at("fill").fail('"fill" needs a "shape" or a "text"');
  else if (fill !== undefined) actor.fill = readFill(fill, location.at("fill"));
  if (tile && !(isPicture && !json.map && (looks.length || json.timeline))) {
    location.at("tile").fail('"tile" needs a "sprite" or an "animation"');
  } else if (tile) actor.tile = tile === true ? "both" : tile;
  if (text !== undefined) return declareText(json, actor, location, references);
  for (const key of ["font", "align", "reveal"] as const) {
    if (json[key] !== undefined) location.at(key).fail(`"${key}" needs a "text"`);
  }
}
