import assert from "node:assert/strict";
import { Path } from "../../core.ts";
import { near } from "../support.ts";

Deno.test("the whole SVG path grammar is read", () => {
  const cases = {
    "M1 2H5V7h-1v-1": "M1,2 L5,2 L5,7 L4,7 L4,6",
    "M0 0 1 1 2 0": "M0,0 L1,1 L2,0",
    "m10 10 5 0l0 5 1 1": "M10,10 L15,10 L15,15 L16,16",
    "M0 0Q1 1 2 0T4 0t2 0": "M0,0 Q1,1 2,0 Q3,-1 4,0 Q5,1 6,0",
    "M0 0C0 1 2 1 2 0 2 2 3 3 4 0S7 1 8 0": "M0,0 C0,1 2,1 2,0 C2,2 3,3 4,0 C5,-3 7,1 8,0",
    "M0 0L1 0S2 1 3 0T4 0": "M0,0 L1,0 C1,0 2,1 3,0 Q3,0 4,0",
    "M0 0L1 0M5 5l1 0": "M0,0 L1,0 M5,5 L6,5",
    "M1e2-.5.5+01": "M100,-0.5 L0.5,1",
    "M1 1h4v4Z \n": "M1,1 L5,1 L5,5 Z",
    "M1 1h4v4zl0 9": "M1,1 L5,1 L5,5 L1,1 L1,10",
    "M0 0A0 5 0 0 1 9 0": "M0,0 L9,0",
  };
  for (const [data, absolute] of Object.entries(cases)) assert.equal(Path.fromSvg(data).toSvg(), absolute, data);
});

Deno.test("an arc's flags choose among its four arcs, and radii that are too small grow", () => {
  const arc = (flags) => Path.fromSvg(`M0,0 a10,10 0 ${flags}10,10`);
  near(["00", "01", "10", "11"].map((flags) => arc(flags).getLength() / Math.PI), [5, 5, 15, 15]);
  near([arc("01").getHeading(0), arc("00").getHeading(0)], [0, Math.PI / 2]);
  near(Path.fromSvg("M0,0 A1,1 0 0 1 20,0").getPosition(0.5), { x: 10, y: -10 });
});

Deno.test("malformed path data is refused with its column", () => {
  const cases = {
    "": 1,
    "L1 1": 1,
    "M0": 3,
    "M0 0 L1 2 3": 12,
    "M0 0 X": 6,
    "M0,,0": 4,
    "M0 0z 1 2": 7,
    "M0 0A1 1 0 2 0 1 1": 12,
    "M1e999 0": 2,
    "M0 0 LNaN 1": 7,
    "M0 0,L1 1": 6,
  };
  for (const [data, column] of Object.entries(cases)) {
    assert.throws(() => Path.fromSvg(data), { name: "PathSyntaxError", column }, data);
  }
});

Deno.test("JSON keeps each segment's kind and colour", () => {
  const path = new Path().beginPath(1, 2).addLineTo(3, 4, "red").addRectangleTo(9, 9, false).addArcTo(20, 4, 20, 20, 5)
    .addCatmullTo(1, 1, 2, 5, 9, 3).closePath();
  const json = JSON.parse(JSON.stringify(path));
  assert.deepEqual(json.segments.map(({ type }) => type), [
    "line",
    "rectangle",
    "arcTo",
    "catmull",
    "catmull",
    "catmull",
  ]);
  assert.deepEqual([json.start, json.closed, json.segments[0].color], [[1, 2], true, "red"]);
  assert.deepEqual(Path.fromJSON(json).toJSON(), json);
});

Deno.test("JSON can cut, reverse and place an outline", () => {
  assert.equal(Path.fromJSON({ svg: "M0,0 H100", part: [0.2, 0.6], reverse: true, y: 5 }).toSvg(), "M60,5 L20,5");
  assert.equal(
    Path.fromJSON({ code: "R2 P D1", start: [1, 1], cell: 10, scaleX: 2, anchor: [0, 0] }).toSvg(),
    "M10,10 L50,10 L50,20",
  );
  assert.throws(() => Path.fromJSON({ svg: "M0,0", code: "R" }), /exactly one of/);
});
