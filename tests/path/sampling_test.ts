import assert from "node:assert/strict";
import { ArcPath, CatmullRomPath, CurvePath, InputError, LinearPath, Path, RectPath } from "../../core.ts";
import { near } from "../support.ts";

const at = (x, y) => ({ x, y });
const line = () => new Path().setLinear(0, 0, 100, 0);
const through = (first, ...rest) =>
  rest.reduce((path, point) => path.addLineTo(...point), new Path().beginPath(...first)).endPath();
const tutorial = () =>
  new Path().beginPath(20, 20).addCubicTo(30, 80, 90, 30, 50, 70, "red").addQuadricTo(80, 60, 65, 85, "blue")
    .addLineTo(99, 40, "rgb(0,255,255)").endPath().setInteractive(false);

Deno.test("the tutorial's path has its true length, halfway point and box", () => {
  for (const path of [tutorial(), Path.fromSvg("M20,20 C30,80 90,30 50,70 Q80,60 65,85 L99,40")]) {
    near(path.getLength(), 177.499226, 1e-6);
    near(path.pathSegments.map((segment) => segment.getLength()), [83.965029, 37.133842, 56.400355], 1e-6);
    near(path.getPosition(0.5), at(54.5765, 68.6064), 5e-5);
    near(path.getBoundingBox(), { x: 20, y: 20, x1: 99, y1: 85, width: 79, height: 65 });
  }
});

Deno.test("closePath adds a line home and keeps the last corner", () => {
  const closed = tutorial().closePath().closePath();
  assert.deepEqual([closed.getNumSegments(), closed.closed], [4, true]);
  near(closed.getLength(), 258.992, 1e-3);
  near(through([0, 0], [100, 0], [100, 100]).closePath().getLength(), 200 + 100 * Math.SQRT2);
  assert.throws(() => new Path().closePath(), InputError);
});

Deno.test("setLinear, setQuadric, setCubic and setRectangle replace what was there", () => {
  const after = [
    tutorial().setLinear(0, 0, 3, 4),
    tutorial().setQuadric(0, 0, 3, 4, 6, 8),
    tutorial().setCubic(0, 0, 3, 4, 6, 8, 9, 12),
    tutorial().setRectangle(0, 0, 3, 4),
  ];
  near(after.map((path) => path.getLength()), [5, 10, 15, 14]);
  assert.deepEqual(after.map((path) => path.getNumSegments()), [1, 1, 1, 1]);
});

Deno.test("a curve is travelled by length, not by its parameter", () => {
  const bunched = new Path().setCubic(0, 0, 0, 0, 0, 0, 100, 0);
  near([bunched.getPosition(0.5), bunched.getPositionFromLength(50), bunched.getPosition(0.01)], [
    at(50, 0),
    at(50, 0),
    at(1, 0),
  ], 1e-6);
});

Deno.test("time wraps outside 0 to 1", () => {
  near([0, 1, 1.25, 2, -0.25, -1].map((time) => line().getPosition(time).x), [0, 100, 25, 0, 75, 0]);
  near([125, -25].map((length) => line().getPositionFromLength(length).x), [25, 75]);
});

Deno.test("the full length gives the end, and a path of no length its one point", () => {
  assert.deepEqual(line().getPositionFromLength(100), at(100, 0));
  assert.deepEqual(through([7, 8], [7, 8]).getPositionFromLength(3), at(7, 8));
});

Deno.test("an open contour goes on past both ends, however far", () => {
  near([1.5, 1.99, 2, 3.5, -0.5].map((time) => line().getPosition(time, true).x), [150, 199, 200, 350, -50]);
});

Deno.test("a polyline ends exactly on its last point", () => {
  assert.deepEqual(through([10, 10], [50, 50], [50, 100], [100, 100]).getPosition(1), at(100, 100));
});

Deno.test("a straight quadric, and one whose handle is on its start, have finite points and tangents", () => {
  for (
    const path of [
      new Path().setQuadric(0, 0, 30, 40, 60, 80),
      new Path().setQuadric(0, 0, 0, 0, 60, 80),
      new Path().setQuadric(0, 0, 60, 80, 60, 80),
    ]
  ) {
    near(path.getLength(), 100);
    for (const time of [0, 0.3, 1]) {
      near([path.getPosition(time), path.getTangent(time)], [at(60 * time, 80 * time), at(0.6, 0.8)], 1e-6);
    }
  }
});

Deno.test("a repeated point changes no position and no heading, and a lone point has no length", () => {
  const corners = [[0, 0], [0, 30], [40, 30]];
  const spline = (points) => new Path().setCatmullRom(points.map((point) => at(...point)));
  for (const make of [(points) => through(...points), spline]) {
    for (let i = 0; i < 3; i++) {
      const [plain, doubled] = [make(corners), make(corners.toSpliced(i, 0, corners[i]))];
      for (const time of [0, 0.2, 3 / 7, 0.9, 1]) {
        near([doubled.getPosition(time), doubled.getHeading(time)], [plain.getPosition(time), plain.getHeading(time)]);
      }
    }
  }
  for (const lone of [through([5, 6]), Path.fromSvg("M5,6"), spline([[5, 6]])]) {
    assert.deepEqual([lone.getLength(), lone.getPosition(0.5)], [0, at(5, 6)]);
  }
});

Deno.test("addCatmullTo passes through its three points", () => {
  const path = new Path().beginPath(0, 0).addCatmullTo(40, 30, 80, -30, 120, 0);
  assert.deepEqual(path.pathSegments.map((span) => span.endCurvePosition()), [at(40, 30), at(80, -30), at(120, 0)]);
});

Deno.test("a Catmull-Rom span is measured from its second point, and is the Bézier curve of its formula", () => {
  const straight = new Path().setCatmullRom([0, 100, 200, 300].map((x) => at(x, 0)), false).endPath();
  near([straight.getLength(), straight.getBoundingBox().width, straight.getNumSegments()], [300, 300, 3]);
  const span = new CatmullRomPath().setCurve(at(0, 0), at(60, 0), at(120, 60), at(60, 120));
  near(span.getContour(8), new CurvePath().setCubic(60, 0, 80, 10, 120, 40, 120, 60).getContour(8));
});

Deno.test("a closed spline is smooth at its seam, lap after lap", () => {
  const loop = new Path().setCatmullRom([at(0, 0), at(100, 10), at(80, 90), at(-10, 60)], true);
  assert.equal(loop.getNumSegments(), 4);
  for (const lap of [1, 2]) {
    near([loop.getPosition(lap - 1e-9), loop.getHeading(lap - 1e-9)], [
      loop.getPosition(lap + 1e-9),
      loop.getHeading(lap + 1e-9),
    ], 1e-5);
  }
});

Deno.test("addArcTo travels the tangent arc that a canvas paints", () => {
  for (const side of [1, -1]) {
    const path = new Path().beginPath(0, 0).addArcTo(100, 0, 100, 100 * side, 20, true).addLineTo(100, 100 * side);
    near(path.getLength(), 160 + 10 * Math.PI);
    near(path.getPosition(0.5), at(80 + 20 * Math.SQRT1_2, side * (20 - 20 * Math.SQRT1_2)), 1e-7);
  }
  near(new Path().beginPath(0, 0).addArcTo(50, 0, 100, 0, 20).endCurvePosition(), at(50, 0));
});

Deno.test("a half circle has half the length, a tight box, ends on its rim, and one direction", () => {
  for (const [clockwise, y] of [[true, 50], [false, -50]]) {
    const arc = new ArcPath().initialize(0, 0, 50, Math.PI).setClockWise(clockwise);
    near([arc.getLength(), arc.startCurvePosition(), arc.endCurvePosition()], [50 * Math.PI, at(50, 0), at(-50, 0)]);
    near([arc.getPosition(0.5), arc.getPositionFromLength(25 * Math.PI)], [at(0, y), at(0, y)]);
    near(arc.getBoundingBox(), { x: -50, y: Math.min(0, y), width: 100, height: 50 });
  }
});

Deno.test("a contour has real x, and evenly spaced points", () => {
  near(new Path().setQuadric(10, 0, 20, 0, 110, 0).getContour(4), [10, 35, 60, 85, 110].map((x) => at(x, 0)), 1e-6);
  assert.equal(tutorial().getContour(10).length, 11);
});

Deno.test("flatten keeps both ends and repeats no point", () => {
  assert.equal(line().flatten(4).toSvg(), "M0,0 L25,0 L50,0 L75,0 L100,0");
  near(line().flatten(4, true).getLength(), 200);
});

Deno.test("a rectangle of any size ends on its starting corner, whichever that is", () => {
  for (let width = 0; width <= 50; width++) {
    for (let height = 0; height <= 50; height++) {
      const path = new Path().setRectangle(3, 4, 3 + width, 4 + height);
      assert.deepEqual([path.getPosition(0), path.getPosition(1), path.getLength()], [
        at(3, 4),
        at(3, 4),
        2 * (width + height),
      ]);
    }
  }
  const fromTopRight = (cw) => new Path().beginPath(0, 0).addLineTo(100, 0).addRectangleTo(60, 50, cw);
  near([fromTopRight(true).getPositionFromLength(110), fromTopRight(false).getPositionFromLength(110)], [
    at(100, 10),
    at(90, 0),
  ]);
  assert.deepEqual(fromTopRight(true).getSegment(0).endCurvePosition(), at(100, 0));
  assert.deepEqual(new RectPath().setPoints([at(0, 0), at(4, 2)]).getContour(), [
    at(0, 0),
    at(4, 0),
    at(4, 2),
    at(0, 2),
    at(0, 0),
  ]);
});

Deno.test("getBoundingBox fills the object that it is given, and a bare line knows its length", () => {
  const [box, segment] = [{}, new LinearPath().setInitialPosition(1, 1).setFinalPosition(4, 5)];
  assert.equal(segment.getBoundingBox(box), box);
  assert.deepEqual([box, segment.getLength()], [{ x: 1, y: 1, x1: 4, y1: 5, width: 3, height: 4 }, 5]);
  near(new Path().setQuadric(0, 0, 50, 100, 100, 0).getBoundingBox(), { height: 50 });
});

Deno.test("an empty path answers every query", () => {
  const path = new Path();
  assert.deepEqual([path.isEmpty(), path.getFirstPathSegment(), path.getLastPathSegment()], [true, null, null]);
  assert.deepEqual([path.getSegment(0), path.getCurrentPathSegment(), path.getPosition(0.5)], [
    undefined,
    undefined,
    at(-1, -1),
  ]);
  near(path.getBoundingBox(), { width: -1, height: -1 });
});

Deno.test("nested paths are travelled in turn, a gap has no length, and an edit inside shows outside", () => {
  const inner = new Path().setLinear(0, 50, 100, 50);
  const outer = line().addSegment(inner).addLineTo(100, 150);
  near([outer.getLength(), outer.getNumSegments(), outer.getPosition(0.5)], [300, 3, at(50, 50)]);
  inner.setPoint(at(100, 100), 1);
  near(outer.getLength(), 150 + Math.hypot(100, 50));
  assert.throws(() => inner.addSegment(outer), /to itself/);
});

Deno.test("the nearest point, a sub-path and the reverse", () => {
  const corner = through([0, 0], [100, 0], [100, 100]);
  near(corner.getNearestPoint(130, 40), { x: 100, y: 40, distance: 30, length: 140, time: 0.7 });
  near(new ArcPath().initialize(0, 0, 10).getNearestPoint(30, 40), { x: 6, y: 8, distance: 40 });
  assert.equal(corner.subPath(0.25, 0.75).toSvg(), "M50,0 L100,0 L100,50");
  assert.equal(corner.reverse().toSvg(), "M100,100 L100,0 L0,0");
});

Deno.test("a number that is NaN, infinite or missing is refused by its place", () => {
  const cases = [
    [() => line().addCubicTo(1, 2, 3, NaN, 5, 6), /cubic curve as segment 2 \(point 2\): y is NaN/],
    [() => line().addLineTo(Infinity, 0), /x is Infinity/],
    [() => line().addQuadricTo(1, 2, 3), /\(point 2\): y is missing/],
    [() => new Path().setCatmullRom([at(0, 0), { x: 1 }]), /\(point 2\): y is missing/],
    [() => line().getPosition(NaN), /time is NaN/],
    [() => line().getPositionFromLength(Infinity), /length is Infinity/],
    [() => line().getContour(Infinity), /count is Infinity/],
    [() => line().setRotation("1"), /rotation is "1"/],
    [() => line().addArcTo(1, 2, 3, 4, -1), /radius -1 is negative/],
    [() => new ArcPath().initialize(0, 0, 1, 1e300), /1,000 turns/],
    [() => new Path().setCubic(0, 0, 1e308, 0, -1e308, 0, 0, 1).getLength(), /too large/],
    [() => Path.fromJSON({ segments: [{ type: "line", to: [1] }] }), /segments\[0\]\.to: the list is too short/],
  ];
  for (const [work, message] of cases) assert.throws(work, { name: "InputError", message });
});
