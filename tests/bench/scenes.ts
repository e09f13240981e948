// The scenarios that Flipbook and its peers both play.
import { png, seeded } from "../support.ts";

/** Actors that each fly two cubics of their own, facing the way that they go, while they fade and grow. */
export function flock(actors = 1000, frames = 601) {
  const random = seeded(1);
  const point = () => `${Math.round(random() * 640)},${Math.round(random() * 360)}`;
  const duration = (frames - 1) * 1000 / 60;
  return {
    stage: { width: 640, height: 360 },
    fps: 60,
    duration,
    actors: Array.from({ length: actors }, (_, i) => ({
      id: `a${i}`,
      behaviors: [
        {
          type: "path",
          path: `M${point()} C${point()} ${point()} ${point()} C${point()} ${point()} ${point()}`,
          duration,
          autoRotate: true,
        },
        { type: "alpha", start: 1, end: 0.2, duration },
        { type: "scale", start: 1, end: 2, duration },
      ],
    })),
  };
}

/** Sprites that turn, grow and fade where they stand. */
export function spinners(actors = 200, frames = 241) {
  const random = seeded(2);
  const duration = (frames - 1) * 1000 / 60;
  return {
    stage: { width: 640, height: 360, background: "#202833" },
    fps: 60,
    duration,
    atlases: { art: "art" },
    actors: Array.from({ length: actors }, (_, i) => ({
      id: `s${i}`,
      sprite: `art/orb-${i % 8}.png`,
      x: Math.round(random() * 640),
      y: Math.round(random() * 360),
      anchor: [0.5, 0.5],
      behaviors: [
        { type: "rotate", start: i, end: i + 6, duration },
        { type: "scale", start: 1, end: 2, duration },
        { type: "alpha", start: 1, end: 0.3, duration },
      ],
    })),
  };
}

/** Eight shaded discs of 32 px, with soft rims. */
export function orbs() {
  const orb = (hue) =>
    png(32, 32, (x, y) => {
      const rim = Math.max(0, Math.min(1, 16 - Math.hypot(x - 15.5, y - 15.5)));
      return [40 + hue * 28, 255 - 6 * y, (x >> 2) * 30, Math.round(255 * rim)];
    });
  return Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`art/orb-${i}.png`, orb(i)]));
}
