import { gsap } from "gsap";
import { MotionPathPlugin } from "gsap/MotionPathPlugin.js";

gsap.registerPlugin({ ...MotionPathPlugin, headless: true });

/** The flock as one paused timeline, and the objects that it moves. */
export function flockTimeline({ duration, actors }) {
  const timeline = gsap.timeline({ paused: true, defaults: { duration: duration / 1000, ease: "none" } });
  const targets = actors.map(({ id, behaviors: [flight, fade, growth] }) => {
    const target = { id, x: 0, y: 0, rotation: 0, scaleX: growth.start, scaleY: growth.start, alpha: fade.start };
    const motionPath = { path: flight.path, autoRotate: true, useRadians: true };
    timeline.to(target, { motionPath, alpha: fade.end, scaleX: growth.end, scaleY: growth.end }, 0);
    return target;
  });
  return { timeline, targets };
}
