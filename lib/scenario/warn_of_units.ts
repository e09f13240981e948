import type { JsonLocation } from "./json_location.ts";

/** No display shows anything so brief, in ms; and few cutscenes have a step of more seconds. */
const BRIEFEST = 5;

/** Warns of a step's or an actor's numbers that look like seconds or degrees. */
export function warnOfUnits(json: object, location: JsonLocation): void {
  for (const [key, value] of Object.entries(json)) {
    if (typeof value === "object" && ["to", "by", "set"].includes(key)) warnOfUnits(value, location.at(key));
    if (typeof value !== "number") continue;
    if ((key === "duration" || key === "wait") && value > 0 && value < BRIEFEST) {
      location.at(key).warn(`Times are in ms; for ${value} seconds, write ${Math.round(value * 1000)}`);
    }
    if (key === "rotation" && value && value % 15 === 0) {
      location.at(key).warn(`A number is radians; for degrees, write "${value}deg"`);
    }
  }
}
