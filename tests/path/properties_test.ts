import assert from "node:assert/strict";
import * as fc from "fast-check";
import svgpath from "svgpath";
import { Path } from "../../core.ts";
import { near } from "../support.ts";

const coordinate = fc.oneof(fc.integer({ min: 0, max: 100_000 }).map((n) => n / 100), fc.constantFrom(0, 500, 1000));
const pair = fc.tuple(coordinate, coordinate);
const radius = fc.integer({ min: 1, max: 400 });
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 7, numRuns });

/** Bernstein's form, cut into 50,000 chords. It shares no code and no method with the library. */
function denseCubic(points) {
  const samples = Array.from({ length: 50_001 }, (_, i) => {
    const u = i / 50_000;
    const weights = [(1 - u) ** 3, 3 * u * (1 - u) ** 2, 3 * u * u * (1 - u), u ** 3];
    const [x, y] = [0, 1].map((axis) => weights.reduce((sum, weight, k) => sum + weight * points[k][axis], 0));
    return { x, y, along: 0 };
  });
  samples.forEach((sample, i) =>
    i && (sample.along = samples[i - 1].along + Math.hypot(sample.x - samples[i - 1].x, sample.y - samples[i - 1].y))
  );
  return samples;
}

/** With its handles crossed like this, a cubic has a cusp halfway; the last number nudges it to a near miss. */
const cusp = fc.tuple(radius, radius, fc.constantFrom(0, 1e-6, 1e-3, 0.1, 3)).map((
  [w, h, miss],
) => [[0, 0], [2 * w + miss, 2 * h], [0, 2 * h], [2 * w, 0]]);

Deno.test("length, position, box and nearest point agree with a dense reference, cusps included", () =>
  check(120, fc.oneof(fc.tuple(pair, pair, pair, pair), cusp), pair, (points, [x, y]) => {
    const [path, samples] = [new Path().setCubic(...points.flat()), denseCubic(points)];
    const length = samples.at(-1).along;
    near(path.getLength(), length, 1e-5);
    for (let i = 0; i < samples.length; i += 625) {
      near(path.getPositionFromLength(Math.min(samples[i].along, path.getLength())), {
        x: samples[i].x,
        y: samples[i].y,
      }, 1e-5);
    }
    const least = (measure) => samples.reduce((best, sample) => Math.min(best, measure(sample)), Infinity);
    near(path.getBoundingBox(), { x: least((p) => p.x), y1: -least((p) => -p.y) }, 1e-5);
    assert(path.getNearestPoint(x, y).distance <= least((p) => Math.hypot(p.x - x, p.y - y)) + 1e-6);
  }));

const segment = fc.oneof(
  fc.record({ type: fc.constantFrom("line", "rectangle"), to: pair }),
  fc.record({ type: fc.constant("quadric"), control: pair, to: pair }),
  fc.record({ type: fc.constant("cubic"), controls: fc.tuple(pair, pair), to: pair }),
  fc.record({
    type: fc.constant("catmull"),
    through: fc.array(pair, { minLength: 1, maxLength: 3 }),
    closed: fc.boolean(),
  }),
  fc.record({
    type: fc.constant("arc"),
    center: pair,
    sweep: fc.integer({ min: -720, max: 720 }).map((n) => `${n}deg`),
  }),
  fc.record({
    type: fc.constant("ellipse"),
    radii: fc.tuple(radius, radius),
    rotation: radius,
    large: fc.boolean(),
    clockwise: fc.boolean(),
    to: pair,
  }),
);
const anyPath = fc.record({
  start: pair,
  segments: fc.array(segment, { minLength: 1, maxLength: 4 }),
  closed: fc.boolean(),
  rotation: fc.constantFrom(0, 1),
  scaleX: fc.constantFrom(1, 1, -0.5),
}).map((json) => Path.fromJSON(JSON.parse(JSON.stringify(json))));

function sameCourse(actual, expected, timeOf = (time) => time) {
  for (const time of [0, 0.13, 0.5, 0.77, 1]) near(actual.getPosition(time), expected.getPosition(timeOf(time)), 1e-4);
}

Deno.test("a path survives a trip through SVG, and through JSON", () =>
  check(300, anyPath, (path) => {
    for (const copy of [Path.fromSvg(path.toSvg()), Path.fromJSON(JSON.parse(JSON.stringify(path)))]) {
      near(copy.getLength(), path.getLength(), 1e-4);
      sameCourse(copy, path);
    }
  }));

Deno.test("the reverse and a sub-path keep to the course", () =>
  check(200, anyPath, (path) => {
    sameCourse(path.reverse(), path, (time) => 1 - time);
    sameCourse(path.subPath(0.2, 0.7), path, (time) => 0.2 + time / 2);
  }));

Deno.test("SVG data means what the svgpath library takes it to mean", () => {
  const number = fc.integer({ min: -200, max: 200 });
  const command = fc.oneof(
    ...Object.entries({ l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0 }).map(([letter, count]) =>
      fc.tuple(fc.mixedCase(fc.constant(letter)), ...Array(count).fill(number))
    ),
    fc.tuple(fc.constantFrom("a", "A"), radius, radius, number, fc.nat(1), fc.nat(1), number, number),
  );
  check(400, fc.array(command, { maxLength: 6 }), (commands) => {
    const data = `m3 4 ${commands.flat().join(" ")}`;
    const [ours, theirs] = [Path.fromSvg(data), Path.fromSvg(svgpath(data).abs().unshort().unarc().toString())];
    // The library turns arcs into cubics, which are off by some parts in ten thousand.
    const tolerance = /a/i.test(data) ? 1e-3 * ours.getLength() + 1e-6 : 1e-6;
    for (const time of [0.3, 0.6, 1]) near(ours.getPosition(time), theirs.getPosition(time), tolerance, data);
  });
});
