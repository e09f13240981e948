// Only checked, never run. Each expected error shows that a type has not decayed to `any`.
import { canvasView } from "flipbook/canvas";
import { Path } from "flipbook/core";
import { type Draw, Player } from "flipbook/player";
import clip from "./public/clips/demo.clip.json" with { type: "json" };

const player = new Player(clip);
export const numbers: number[] = [
  player.seek(1500).actors()[0].x,
  player.actor("a").world.matrix.e,
  Path.fromSvg("M0,0").getLength(),
];
export const draws: Draw[] = player.draws();
player.on("label", ({ name }) => name.toUpperCase());
// @ts-expect-error: there is no such event
player.on("labels", () => {});
// @ts-expect-error: a number
player.actor("a").world.x.toUpperCase();
// @ts-expect-error: a context
(await canvasView(player, "clips")).draw(document.body);
// @ts-expect-error: text
Path.fromSvg(3);
