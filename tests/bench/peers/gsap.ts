// Writes the flock's trace with GSAP. Usage: gsap.ts SCENARIO TRACE
import { gsap } from "gsap";
import { flockTimeline } from "./gsap_flock.ts";

const scenario = JSON.parse(Deno.readTextFileSync(Deno.args[0]));
const [{ fps, duration, actors }, { timeline, targets }] = [scenario, flockTimeline(scenario)];

const round = (value) => Math.round(parseFloat(value) * 1e4) / 1e4;
const started = actors.flatMap(({ id, behaviors }) =>
  behaviors.map(({ type }) => ({ type: "started", actor: id, behavior: type }))
);
using file = Deno.createSync(Deno.args[1]);
for (let frame = 0; frame <= Math.round(duration * fps / 1000); frame++) {
  timeline.time(frame / fps || 1e-8);
  const states = targets.map(({ id, x, y, rotation, scaleX, scaleY, alpha }) => (
    {
      id,
      x: round(x),
      y: round(y),
      rotation: round(rotation),
      scaleX: round(scaleX),
      scaleY: round(scaleY),
      alpha: round(alpha),
      visible: true,
    }
  ));
  const line = JSON.stringify({ frame, time: round(frame * 1000 / fps), actors: states, events: frame ? [] : started });
  file.writeSync(new TextEncoder().encode(`${line}\n`));
}
gsap.ticker.sleep();
