import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { separation } from "../../geometry/polygon.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { type DrawnBox, drawnBoxes, leastGap } from "./boxes.ts";
import { actorsMatching, type Check, DEFAULT_WITHIN, eachFrame, type Expectations, frameSpan } from "./expectation.ts";

/** The pairs of different actors' boxes that may be within a distance, in the order of the list. It sweeps from left to right. */
function* nearPairs(boxes: DrawnBox[], distance: number): Generator<[DrawnBox, DrawnBox]> {
  const byLeft = [...boxes.keys()].sort((i, j) => boxes[i].around.x - boxes[j].around.x);
  const later: number[][] = boxes.map(() => []);
  byLeft.forEach((i, place) => {
    for (let j; ++place < boxes.length && boxes[j = byLeft[place]].around.x <= boxes[i].around.x1 + distance;) {
      if (boxes[i].id !== boxes[j].id && leastGap(boxes[i], boxes[j]) <= distance) {
        later[Math.min(i, j)].push(Math.max(i, j));
      }
    }
  });
  for (const [i, others] of later.entries()) for (const j of others.sort((a, b) => a - b)) yield [boxes[i], boxes[j]];
}

/** No two of some actors' drawn boxes overlap, or come nearer than a distance. Those in an inner list may meet each other. */
export function expectApart(json: Expectations["apart"], scene: Scene, location: JsonLocation): Check {
  const { apart, distance = 0, within = DEFAULT_WITHIN } = json;
  const matches = apart.map((ids, i) =>
    [ids].flat().flatMap((id) => actorsMatching(scene, id, location.at("apart", i)))
  );
  const teams = new Map(
    matches.flatMap((team, i) => Array.isArray(apart[i]) ? team.map(({ id }) => [id, i] as const) : []),
  );
  const actors = [...new Set(matches.flat())];
  if (new Set(apart).size < apart.length) location.at("apart").fail("An actor is listed twice");
  else if (apart.length === 1 && Array.isArray(apart[0])) {
    location.at("apart").fail("A list of actors needs others to keep apart from");
  } else if (actors.length < 2 && matches.every(({ length }) => length)) {
    location.at("apart").fail(`It takes at least two actors to be apart, and this names ${actors.length || "none"}`);
  }
  return eachFrame(scene, frameSpan(scene, json, location), (time) => {
    const boxes = actors.flatMap((actor) => drawnBoxes(scene, actor, time));
    for (const [a, b] of nearPairs(boxes, distance)) {
      if (teams.has(a.id) && teams.get(a.id) === teams.get(b.id)) continue;
      const gap = separation(a.corners, b.corners);
      if (gap >= distance - within) continue;
      return {
        actor: a.id,
        expected: `${quote(a.id)} and ${quote(b.id)} to stay ${distance ? `${distance} px ` : ""}apart`,
        found: gap < 0 ? `they overlap by ${rounded(-gap)} px` : `they are ${rounded(gap)} px apart`,
      };
    }
  });
}
