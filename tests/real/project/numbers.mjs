import { readFileSync } from "node:fs";
import { Path } from "flipbook/core";
import { Player } from "flipbook/player";

const player = new Player(JSON.parse(readFileSync("public/clips/demo.clip.json", "utf8")));
console.log(JSON.stringify({ actors: player.seek(1500).actors(), length: Path.fromSvg("M0,0 L3,4").getLength() }));
