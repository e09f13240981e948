// Loops the flock at 60 frames a second, as a game would, and prints what that cost as JSON.
// Usage: game_loop.ts actors|update|draws CLIP FRAMES, or game_loop.ts gsap SCENARIO FRAMES. It needs V8's --expose-gc.
const [way, file, frames] = [Deno.args[0], Deno.args[1], Number(Deno.args[2])];
const STEP = 1000 / 60;
const WARM_UP = 600;

/** Each gives what makes, from the file's JSON, a function that steps one frame and returns every actor. */
const WAYS = {
  actors: () => ofPlayer((player) => () => player.actors()),
  update: () =>
    ofPlayer((player) => {
      const actors = player.actors();
      return () => player.actors(actors);
    }),
  draws: () => ofPlayer((player) => () => player.draws()),
  async gsap() {
    const { flockTimeline } = await import("./peers/gsap_flock.ts");
    return (scenario) => {
      const { timeline, targets } = flockTimeline(scenario);
      let time = 0;
      return () => (timeline.time((time += STEP) % scenario.duration / 1000), targets);
    };
  },
};

async function ofPlayer(readerOf) {
  const { Player } = await import("../../lib/player/mod.ts");
  return (clip) => {
    const player = Object.assign(new Player(clip), { loop: true });
    const read = readerOf(player);
    return () => (player.advance(STEP), read());
  };
}

function timed(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

const [start, json] = [await WAYS[way](), JSON.parse(Deno.readTextFileSync(file))];
let [step, sum] = [undefined, 0];
function play(count) {
  for (let frame = 0; frame < count; frame++) for (const { alpha } of step()) sum += alpha;
}
const heap = () => (gc(), Deno.memoryUsage().heapUsed / 2 ** 20);

const load = timed(() => (step = start(json), play(1)));
play(WARM_UP);
const before = heap();
sum = 0;
const frame = timed(() => play(frames)) / frames;
console.log(JSON.stringify({ load, frame, before, after: heap(), alpha: sum / frames }));
// GSAP's ticker would keep the process alive.
Deno.exit();
