import { bytesOf, race } from "./measure.ts";
import { flock } from "./scenes.ts";
import { flipbook, ours, peer, report, ROUNDS, saved, theirs, versus } from "./session.ts";

/** Writing a trace, beside GSAP. */
export async function trace() {
  const file = saved("flock.json", flock());
  const [us, them] = await race(ROUNDS, flipbook("run", file, `--trace=${ours}`), peer("gsap.ts", file, theirs));
  report("trace", them.ratio >= 1.5, versus("GSAP", us, them), `${bytesOf([ours])} bytes against ${bytesOf([theirs])}`);
}
