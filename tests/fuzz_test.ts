// Each parser gets damaged copies of good input. It must give a result or a FlipbookError: never a crash or a hang.
// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import { FlipbookError, loadScenario, parseCode, Path } from "../mod.ts";
import { exportedTags } from "../lib/atlas/aseprite/exported_tags.ts";
import { readAseprite } from "../lib/atlas/aseprite/read_aseprite.ts";
import { parseXml } from "../lib/atlas/parse_xml.ts";
import { tmxDocument } from "../lib/atlas/tiled/tmx_document.ts";
import { decodeFrames } from "../lib/image/decode_frames.ts";
import { decodeImage } from "../lib/image/decode_image.ts";
import { svgOmissions } from "../lib/image/headers/svg_header.ts";
import { readImageHeader } from "../lib/image/image_header.ts";
import { chunksOf } from "../lib/image/png_chunks.ts";
import { parseSpriteConf } from "../lib/pack/settings/sprite_conf.ts";
import { plist, SAMPLES, SHEET } from "./atlas/samples.ts";
import * as ase from "./atlas/write_aseprite.ts";
import { bytes, fixture, pngOf } from "./image/support.ts";
import { layer, objects, TILES, tileset, tmx } from "./maps/helpers.ts";
import { folder, pattern, png, RED, ROOT, seeded } from "./support.ts";

const RUNS = Number(Deno.env.get("FUZZ_RUNS") ?? 400);
const random = seeded(Number(Deno.env.get("FUZZ_SEED") ?? 1));
const pick = (list) => list[Math.floor(random() * list.length)];
const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  0.5,
  1e-300,
  1e9,
  1e11,
  1e300,
  "",
  "__proto__",
  "constructor",
  "*",
  "M0,0",
  "../x",
  "\0",
  [],
  [[]],
  [0, 0],
  {},
  { type: "container" },
];

function mutate(items, oddItem) {
  const copy = [...items];
  for (let edits = 1 + Math.floor(random() * 3); edits--;) {
    const at = Math.floor(random() * copy.length);
    copy.splice(
      at,
      pick([0, 1, 1, 1, 4, Infinity]),
      ...pick([[], [oddItem()], [pick(items)], items.slice(at, at + 9)]),
    );
  }
  return copy;
}

const mutateText = (text) => mutate(text, () => pick([...'[]{}=:,.-+e"\\%#; \n\t\0é9', "999999", "\ud800"])).join("");

/** Replaces or removes a few values, so that the text still parses and the checks behind the parser are reached. */
function mutateJson(json) {
  const copy = structuredClone(json);
  const slotsOf = (value) =>
    Object.keys(value).flatMap((
      key,
    ) => [[value, key], ...value[key] && typeof value[key] === "object" ? slotsOf(value[key]) : []]);
  const slots = slotsOf(copy);
  for (let edits = pick([1, 1, 2, 3]); edits--;) {
    const [[owner, key], [other, otherKey]] = [pick(slots), pick(slots)];
    owner[random() < 0.15 ? otherKey : key] = structuredClone(
      pick([undefined, pick(ODD_VALUES), pick(ODD_VALUES), other[otherKey]]),
    );
  }
  return random() < 0.1 ? mutateText(JSON.stringify(copy)) : JSON.stringify(copy);
}

async function fuzz(runs, makeInput, use) {
  for (let run = 0; run < runs; run++) {
    const input = makeInput();
    try {
      await use(input);
    } catch (cause) {
      if (!(cause instanceof FlipbookError)) throw new Error(`A crash on ${input}`, { cause });
    }
  }
}

Deno.test("fuzz: grid codes and SVG path data", async () => {
  await fuzz(5 * RUNS, () => mutateText("R4 D2 L4 u2 P3 FU"), (code) => code.length < 22 && parseCode(code));
  await fuzz(
    5 * RUNS,
    () => mutateText("M1,2 c3-4 .5 6 7 8s1 2 3 4 Q1 2 3 4T5 6a7 8 9 01 2 3h1e2z"),
    (data) => Path.fromSvg(data).reverse().getPosition(0.3),
  );
});

Deno.test("fuzz: sprite.conf", () =>
  fuzz(
    5 * RUNS,
    () =>
      mutateText(
        "[DEFAULT]\nmargin=1 2\n[sprite]\nratios: 2,1.5\nmax_size=8x9\n# x\ncss_dir=a\n  b\ninclude=x/**/[!a-c]?.{b,c*}\n[a.png]\npivot=0,1\n",
      ),
    (text) => parseSpriteConf(text, "f"),
  ));

function play(scenario) {
  const frames = [0, scenario.frameCount >> 1, scenario.frameCount - 1];
  for (const frame of frames) scenario.frame(frame);
  if (scenario.width * scenario.height < 1e5) scenario.render(pick(frames), { overlay: random() < 0.3 });
  if (scenario.frameCount < 500) scenario.check();
}

Deno.test("fuzz: scenarios", async () => {
  const sprites = {
    art: "ship platform hero-right-1 courtyard gem guard-up-1 guard-down-1 guard-left-1 guard-right-1",
    forest: "sky spark clouds hills pines trees ground ferns star bubble bat-1 coin-1 slime-1 " +
      "fox-jump fox-idle-1 fox-run-1 fox-happy-1",
  };
  const files = Object.entries(sprites).flatMap(([atlas, names]) => names.split(" ").map((name) => `${atlas}/${name}`));
  using dir = folder(Object.fromEntries(files.map((name) => [`${name}.png`, png(25, 24, pattern(1))])));
  const examples = ["cutscene", "demo", "patrol", "wave", "orbit", "platform", "easings"].map((name) =>
    JSON.parse(Deno.readTextFileSync(`${ROOT}/scenarios/${name}.json`))
  );
  const container = {
    type: "container",
    sequence: true,
    behaviors: examples.at(-1).actors.flatMap((actor) => actor.behaviors ?? []),
  };
  examples.push({ ...examples.at(-1), actors: [{ id: "a", behaviors: [container] }], expect: [] });
  await fuzz(RUNS, () => mutateJson(pick(examples)), async (text) => {
    dir.write("s.json", text);
    play(await loadScenario(dir.path("s.json")));
  });
});

Deno.test("fuzz: atlases", async () => {
  const frame = {
    filename: "a",
    frame: { x: 1, y: 0, w: 2, h: 3 },
    rotated: true,
    trimmed: true,
    spriteSourceSize: { x: 1, y: 1 },
    sourceSize: { w: 4, h: 5 },
    duration: 50,
  };
  const atlases = [
    {
      frames: [frame],
      animations: { run: ["a"] },
      meta: {
        image: "a.png",
        related_multi_packs: ["a.json"],
        frameTags: [{ name: "t", from: 0, to: 0, direction: "pingpong", repeat: "2" }],
      },
    },
    { textures: [{ image: "a.png", frames: { a: frame } }] },
    { frames: { a: { frame: { x: -1, y: 0, w: 2, h: 2 } } }, meta: { sprite_filename: "a.png", hash: "1" } },
    { sprites: { a: { x: "1", y: 0, width: 2, height: 2 } } },
  ];
  const actors = [{ id: "a", animation: "art/*", rotation: 1, smooth: true }];
  using dir = folder({
    "a.png": png(5, 4, pattern(1)),
    "s.json": { stage: { width: 8, height: 8 }, duration: 100, atlases: { art: "a.json" }, actors },
  });
  await fuzz(RUNS, () => mutateJson(pick(atlases)), async (text) => {
    dir.write("a.json", text);
    play(await loadScenario(dir.path("s.json")));
  });
});

/** Replaces a few numbers, so that the text still parses. */
function mutateNumbers(text) {
  if (random() < 0.3) return mutateText(text);
  const odd = () => pick(["0", "1", "-1", "7", "0.5", "", "1e9", "4294967295", "1e300", "2147483649"]);
  const share = 2 / text.match(/\d+/g).length;
  return text.replace(/\d+/g, (number) => random() < share ? odd() : number);
}

Deno.test("fuzz: XML, libGDX and plist atlases", async () => {
  const actors = [{ id: "a", animation: "art/*", anchor: "pivot" }];
  using dir = folder({
    "feuille é.png": SHEET,
    "s.json": { stage: { width: 8, height: 8 }, duration: 100, atlases: { art: "a.txt" }, actors },
  });
  const mesh = plist({ a: { textureRect: "{{1,0},{6,3}}", verticesUV: "1 0 7 0 1 3", triangles: "0 1 2" } });
  await fuzz(2 * RUNS, () => mutateNumbers(pick([...Object.values(SAMPLES), mesh])), async (text) => {
    dir.write("a.txt", text);
    play(await loadScenario(dir.path("s.json")));
  });
});

Deno.test("fuzz: Aseprite's files and exported tags", async () => {
  const frames = (ink) => [[
    ase.palette([RED, RED]),
    ase.oldPalette([RED]),
    ase.tileset([[[ink]], [[ink]]]),
    ...[{ type: 1 }, { depth: 1, mode: 3 }, { type: 2 }].map(ase.layer),
    ase.cel(1, [[ink, ink]], { z: 1 }),
    ase.tilemap(2, [[1, 0]]),
    ase.tags(["a", 0, 1, 2, 3]),
    ase.slice("s", [0, 0, 0, 2, 2, 1, 1]),
  ], [ase.link(1, 0), ase.cel(1, [[ink]], { raw: true })]];
  const files = [ase.aseprite(3, 2, frames(RED), { flags: 3 }), ase.aseprite(3, 2, frames(1), { depth: 8 })];
  const damaged = () => {
    const bytes = pick(files);
    // Most damage keeps the length, or it would never get past the sizes of the chunks.
    if (random() < 0.2) return Uint8Array.from(mutate(bytes, () => 0));
    return bytes.map((byte) => random() < 3 / bytes.length ? pick([0, 1, 2, 3, 128, 255]) : byte);
  };
  await fuzz(5 * RUNS, damaged, (bytes) => readAseprite(bytes, "f"));

  const some = (make) => Array.from({ length: pick([0, 1, 2, 4, 6]) }, make);
  const number = () => pick([0, 1, 2, 3, 1e9]);
  const frame = () => ({
    written: pick(["", "a", "h #a ", "h (b) ", "b_"]) + pick([number(), ""]),
    name: "f",
    duration: 1,
  });
  const tag = () => ({ name: pick(["a", "b", "", pick(ODD_VALUES)]), from: number(), to: number() });
  await fuzz(5 * RUNS, () => JSON.stringify([some(tag), some(frame)]), (text) => exportedTags(...JSON.parse(text)));
});

Deno.test("fuzz: maps", async () => {
  const line = '<object name="p" rotation="30"><polyline points="0,0 3,1"/></object>';
  const xml = tmx(
    `<group opacity="0.5" parallaxx="0.5">${layer("W", [[1, 0, 2147483652]])}</group>` +
      '<layer><data encoding="base64" compression="zlib"><chunk x="-1" y="0" width="1" height="1">eJxjZGBgAAAACAAC</chunk></data></layer>' +
      objects("W", line, '<object template="t.tx" x="1" y="2"/>', '<object width="3" height="2"><ellipse/></object>') +
      '<imagelayer repeatx="1" offsety="1"><image source="tiles.png" trans="ff0000"/></imagelayer>',
    {
      tilesets: tileset(
        '<tile id="0"><animation><frame tileid="1" duration="9"/><frame tileid="2" duration="9"/></animation></tile>',
        'margin="0"',
      ),
    },
  );
  const json = JSON.parse(JSON.stringify(tmxDocument(parseXml(xml, "f"), "f").value));
  using dir = folder({
    "tiles.png": TILES,
    "t.tx": `<template>${tileset()}<object gid="2"/></template>`,
    "s.json": {
      stage: { width: 8, height: 8 },
      duration: 100,
      maps: { m: "m.tmx" },
      camera: { follow: "a" },
      actors: [{ id: "m", map: "m" }, {
        id: "a",
        place: "m/p",
        width: 1,
        height: 1,
        timeline: [{ path: "m/p", duration: 90 }],
      }],
      expect: [{ actor: "a", clearOf: "m/W" }],
    },
  });
  const use = async (text) => {
    dir.write("m.tmx", text);
    play(await loadScenario(dir.path("s.json")));
  };
  await use(xml);
  await fuzz(2 * RUNS, () => random() < 0.5 ? mutateNumbers(xml) : mutateJson(json), use);
});

Deno.test("fuzz: image headers and data", async () => {
  const gif = Uint8Array.fromBase64("R0lGODlhAgACAIABAP8AAAAA/yH5BAEAAAEALAAAAAACAAIAAAIDRAIFADs=");
  const files = [
    png(9, 7, pattern(1)),
    gif,
    ...["progressive.jpg", "cmyk.jpg", "lossless.webp", "lossy-alpha.webp", "animated.webp"].map(fixture),
  ];
  const oddByte = () => pick([0, 1, 2, 16, 255, 128]);
  const decode = async (file) => {
    await decodeImage(file, "f", 1e6);
    if (readImageHeader(file, "f").framePixels < 1e6) await decodeFrames(file, "f");
  };
  await fuzz(2 * RUNS, () => Uint8Array.from(mutate(pick(files), oddByte)), decode);
  // With its length kept, and a PNG's CRCs made right, the damage reaches the code behind those checks.
  const overwritten = (data) => data.length ? data.with(Math.floor(random() * data.length), oddByte()) : data;
  await fuzz(2 * RUNS, () => overwritten(pick(files)), decode);
  await fuzz(2 * RUNS, () => {
    const file = fixture(pick(["animated.png", "interlaced.png"]));
    const chunks = [...chunksOf(file)].map(({ type, start, end }) => [type, file.slice(start, end)]);
    const damaged = chunks.map(([type, data]) => [type, random() < 0.2 ? overwritten(data) : data]);
    return pngOf(...random() < 0.2 ? mutate(damaged, () => [pick(["tRNS", "eXIf", "fcTL"]), [0, 1]]) : damaged);
  }, decode);
});

Deno.test("fuzz: SVG files", async () => {
  const text = `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]><!-- c --><svg width="2mm" viewBox="0 0 8 6">
    <g id="g" opacity=".5"><path d="M1,1h4v3z" stroke="red"/><text>a</text></g><use href="#g" x="2"/></svg>`;
  await fuzz(RUNS, () => bytes(mutateText(text)), (file) => (svgOmissions(file), decodeImage(file, "f", 1e6)));
});
