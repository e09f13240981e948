// tests/real/tiled_test.ts holds all of this to Tiled's own rasterizer.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import { near, pixel } from "../support.ts";
import { drawn, layer, lettered, lettersOf, objects, tileset, tmx, withMap } from "./helpers.ts";

const GIDS = [1, 0, 2, 0, 3, 4];
const PICTURE = ["rr..gg", "rr..gg", "..bbrg", "..bbbw"];
const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [2 ** 31, 2 ** 30, 2 ** 29];
const packed = (gids, pack = (bytes) => bytes) => pack(Buffer.from(Uint32Array.from(gids).buffer)).toString("base64");
const withData = (data) => tmx(`<layer name="L" width="3" height="2">${data}</layer>`);
const json = (layers, tilesets = [{ firstgid: 1, tilewidth: 2, tileheight: 2, image: "tiles.png" }]) => (
  { type: "map", width: 3, height: 2, tilewidth: 2, tileheight: 2, tilesets, layers }
);

Deno.test("cells are read in every encoding, from XML and from JSON", async () => {
  const cells = { type: "tilelayer", width: 3, height: 2 };
  const packs = { "": undefined, zlib: deflateSync, gzip: gzipSync, zstd: zstdCompressSync };
  const maps = [
    withData(`<data encoding="csv">${GIDS}</data>`),
    withData(`<data>${GIDS.map((gid) => gid ? `<tile gid="${gid}"/>` : "<tile/>").join("")}</data>`),
    json([{ ...cells, data: GIDS }]),
    ...Object.entries(packs).flatMap(([compression, pack]) => [
      withData(`<data encoding="base64" compression="${compression}">\n  ${packed(GIDS, pack)}\n </data>`),
      json([{ ...cells, encoding: "base64", compression, data: packed(GIDS, pack) }]),
    ]),
  ];
  for (const map of maps) assert.deepEqual(await drawn(map), PICTURE);
});

Deno.test("an infinite map's chunks lie where they say, left of the origin too", async () => {
  const chunks =
    `<chunk x="-2" y="-1" width="2" height="1">1,2</chunk><chunk x="0" y="0" width="1" height="1">3</chunk>`;
  const map = tmx(`<layer><data encoding="csv">${chunks}</data></layer><layer><data encoding="csv"/></layer>`, {
    keys: 'infinite="1"',
  });
  assert.deepEqual(await drawn(map, { actors: [{ id: "map", map: "m", x: 4, y: 2 }] }), [
    "rrgg..",
    "rrgg..",
    "....bb",
    "....bb",
  ]);
});

Deno.test("tiles are flipped, the diagonal first", async () => {
  const rows = [[FLIP_X, FLIP_Y, FLIP_X + FLIP_Y], [FLIP_DIAGONAL, FLIP_DIAGONAL + FLIP_X, FLIP_DIAGONAL + FLIP_Y]];
  assert.deepEqual(await drawn(tmx(layer("L", rows.map((row) => row.map((flips) => flips + 4))))), [
    "grbwwb",
    "wbrggr",
    "rbbrgw",
    "gwwgrb",
  ]);
});

Deno.test("a tileset may be a file, with a margin, spacing, an offset and a transparent colour", async () => {
  const keys = { tilewidth: 2, tileheight: 2, margin: 1, spacing: 1 };
  const files = {
    "sets/img/t.png": lettered("wwwwwww", "wrrwgbw", "wrrwbgw", "wwwwwww"),
    "sets/t.tsx":
      `<tileset tilewidth="2" tileheight="2" margin="1" spacing="1"><tileoffset x="1" y="2"/><image source="img/t.png" trans="0000ff"/></tileset>`,
    "sets/t.tsj": { ...keys, image: "img\\t.png", transparentcolor: "#0000ff", tileoffset: { x: 1, y: 2 } },
  };
  for (const source of ["sets/t.tsx", "sets\\t.tsj"]) {
    const tilesets =
      `${tileset()}<tileset firstgid="5" source="${source}"/><tileset firstgid="99" source="unused.tsx"/>`;
    assert.deepEqual(await drawn(tmx(layer("L", [[5, 6, 3]]), { tilesets }), {}, files), [
      "....bb",
      "....bb",
      ".rrg..",
      ".rr.g.",
    ]);
  }
});

Deno.test("a collection's tiles stand on their cells' bottom left corners, or are fitted to the grid", async () => {
  const files = { "big.png": lettered("rrrr", "gggg", "bbbb"), "wide.png": lettered("rrgg", "rrgg") };
  const tiles = [{ id: 0, image: "big.png" }, { id: 7, image: "big.png", x: 1, y: 1, width: 1, height: 2 }, {
    id: 8,
    image: "wide.png",
  }, { id: 9, image: "gone.png" }];
  const map = (data, keys) =>
    json([{ type: "tilelayer", width: 3, height: 2, data }], [{
      firstgid: 1,
      tilewidth: 4,
      tileheight: 3,
      tiles,
      ...keys,
    }]);
  assert.deepEqual(await drawn(map([0, 0, 8, 1, 0, 0]), {}, files), ["....g.", "rrrrb.", "gggg..", "bbbb.."]);
  assert.deepEqual(await drawn(map([9, 8, 0, 0, 0, 0], { tilerendersize: "grid" }), {}, files), [
    "rggg..",
    "rgbb..",
    "......",
    "......",
  ]);
  const fitted = map([0, 0, 0, 0, 0, 0], { tilerendersize: "grid", fillmode: "preserve-aspect-fit" });
  fitted.layers = [{ type: "objectgroup", objects: [{ gid: 9, x: 0, y: 4, width: 4, height: 4 }] }];
  assert.deepEqual(await drawn(fitted, {}, files), ["......", "rrgg..", "rrgg..", "......"]);
});

Deno.test("animated tiles follow the clock, and stop on a frame with no duration", async () => {
  const animation = (id, ...frames) =>
    `<tile id="${id}"><animation>${
      frames.map(([tile, ms]) => `<frame tileid="${tile}" duration="${ms}"/>`).join("")
    }</animation></tile>`;
  const tilesets = tileset(animation(0, [1, 100], [2, 200]) + animation(1, [0, 100], [2, 0], [1, 100]));
  const scenario = await withMap(tmx(layer("L", [[1, 2]]), { tilesets }));
  assert.deepEqual([0, 1, 2, 3].map((frame) => lettersOf(scenario.render(frame))[0]), [
    "ggrr..",
    "bbbb..",
    "bbbb..",
    "ggbb..",
  ]);
});

Deno.test("groups pass on their offsets, opacity, tint and hiding", async () => {
  const inner = layer("L", [[4]], 'offsety="1" opacity="0.5" tintcolor="#ff80ff"');
  const map = tmx(
    `<group offsetx="2" tintcolor="#ccffff33">${inner}</group><group visible="0">${layer("Hidden", [[1]])}</group>`,
  );
  const frame = (await withMap(map)).render(0);
  assert.deepEqual(lettersOf(frame), ["......", "..??..", "..??..", "......"]);
  near(pixel(frame, 3, 2), [255, 128, 51, 102], 0);
});

Deno.test("image layers are drawn at their offsets, once or repeated", async () => {
  const image = (keys) => `<imagelayer ${keys}><image source="dot.png"/></imagelayer>`;
  const map = tmx(image('offsetx="1" repeatx="1"') + image('x="3" y="2"') + "<imagelayer/>");
  assert.deepEqual(await drawn(map, {}, { "dot.png": lettered("rg") }), ["grgrgr", "......", "...rg.", "......"]);
});

Deno.test("tile objects are stretched, turned and drawn from the top down, and shapes are not drawn", async () => {
  const all = [
    '<object gid="1" x="0" y="3" width="4" height="2"/>',
    '<object gid="2" x="1" y="2"/>',
    '<object gid="4" x="4" y="2" rotation="90"/>',
    '<object gid="3" x="4" y="2" visible="0"/>',
    '<object x="0" y="0" width="6" height="4"/>',
  ];
  assert.deepEqual(await drawn(tmx(objects("O", ...all))), [".gg...", "rrrr..", "rrrrbr", "....wg"]);
  const inOrder = objects("O", ...all).replace("name=", 'draworder="index" name=');
  assert.equal((await drawn(tmx(inOrder)))[1], "rggr..");
});

Deno.test("a template gives an object what it does not say, from the template's own tileset", async () => {
  const files = {
    "t/set.tsx": '<tileset tilewidth="2" tileheight="2"><image source="../tiles.png"/></tileset>',
    "t/a.tx":
      '<template><tileset firstgid="10" source="set.tsx"/><object name="gem" gid="12" width="1" height="1"/></template>',
    "t/a.tj": {
      type: "template",
      tileset: { firstgid: 10, source: "set.tsx" },
      object: { name: "gem", gid: 12, width: 1, height: 1 },
    },
  };
  for (const template of ["t/a.tx", "t/a.tj"]) {
    const map = tmx(
      objects(
        "O",
        `<object template="${template}" x="0" y="1"/>`,
        `<object template="${template}" name="own" gid="1" x="2" y="1" width="3"/>`,
      ),
    );
    const scenario = await withMap(map, { actors: [{ id: "map", map: "m" }, { id: "a", place: "m/gem" }] }, files);
    assert.equal(lettersOf(scenario.render(0))[0], "b.rrr.");
    near(scenario.frame(0).actors[1], { x: 0, y: 1 });
  }
});

Deno.test("what cannot be read is refused by name, and sizes before anything is inflated", async () => {
  const base64 = (data, size = 'width="3" height="2"') =>
    tmx(`<layer name="L" ${size}><data encoding="base64" compression="zlib">${data}</data></layer>`);
  const cases = [
    ...["isometric", "staggered", "hexagonal"].map((
      kind,
    ) => [
      tmx("").replace("orthogonal", kind),
      `m.tmx:2:1: orientation: only orthogonal maps are read, and this is "${kind}"`,
    ]),
    [tileset(), "this is no Tiled map, but a tileset"],
    [{ frames: {} }, "this is no Tiled map"],
    [
      tmx(layer("L", [[1, 9]])),
      'm.tmx:4:1: cannot read the layer "L": the cell (1, 0) has tile 9, which is not in its tilesets',
    ],
    [
      tmx(layer("L", [[1]]), {
        tilesets: tileset('<tile id="0"><animation><frame tileid="50" duration="9"/></animation></tile>'),
      }),
      "the animation of tile 0 has the missing tile 50",
    ],
    [tmx(objects("O", '<object gid="9"/>')), "the object has tile 9"],
    [withData('<data encoding="csv">1,2</data>'), "it has 2 cells, and 3x2 is 6"],
    [withData('<data encoding="csv">1,2,x,1,1,1</data>'), 'a cell holds "x"'],
    [withData('<data encoding="base64" compression="lzma">AA</data>'), 'compression: unknown value "lzma"'],
    [base64("@@"), "not valid base64"],
    [base64(packed(Array(1e5).fill(0), deflateSync)), "zlib data is damaged, or is not 6 cells"],
    [base64("AA", 'width="100000" height="100000"'), "over the limit of 50,000,000 cells"],
    [tmx(layer("L", [[1]], 'opacity="half"')), 'm.tmx:4:1: opacity: expected a number, found "half"'],
    [tmx(layer("L", [[1]]), { tilesets: '<tileset firstgid="1" source="gone.tsx"/>' }), 'gone.tsx": no such file'],
    [tmx('<imagelayer><image format="png"><data>AA</data></image></imagelayer>'), "an embedded image is not read"],
  ];
  for (const [map, message] of cases) {
    await assert.rejects(withMap(map), (error) => (assert(error.message.includes(message), error.message), true));
  }
  assert.match((await withMap(tmx(layer("L", [[1]], 'mode="multiply"')))).warnings[0].message, /"L" .* "multiply"/);
});
