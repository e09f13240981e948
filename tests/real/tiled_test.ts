// Maps as Tiled's own rasterizer draws them, from the .tmx and from the JSON that Tiled makes of it.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { cpSync } from "node:fs";
import { deflateSync, gunzipSync, gzipSync, zstdCompressSync } from "node:zlib";
import { loadScenario } from "../../mod.ts";
import { exec, folder, png, seeded } from "../support.ts";

const EXAMPLES = "/usr/share/doc/tiled/examples";

/** Runs one of Tiled's programs, with no screen and with settings of its own. */
async function run(dir, command, ...args) {
  const env = { QT_QPA_PLATFORM: "offscreen", HOME: dir.root, XDG_CONFIG_HOME: dir.root, XDG_RUNTIME_DIR: dir.root };
  const { code, err } = await exec(command, args, { cwd: dir.root, env });
  assert.equal(code, 0, err);
}

/** `corner` is where the map's origin lies in the rasterizer's picture, which grows to hold layers that are offset. */
async function compare(dir, tmx, { corner = [0, 0], time = 0 } = {}) {
  const json = tmx.replace(/\.tmx$/, ".tmj");
  const flat = dir.text(tmx).includes("template=") ? tmx.replace(/\.tmx$/, ".flat.tmx") : tmx;
  // The rasterizer reads no templates, so Tiled puts them into its copy.
  await Promise.all([
    run(dir, "tiled", "--export-map", "json", tmx, json),
    flat !== tmx && run(dir, "tiled", "--detach-templates", "--export-map", "tmx", tmx, flat),
  ]);
  await run(
    dir,
    "tmxrasterizer",
    "--no-smoothing",
    ...time ? ["--advance-animations", `${time}`] : [],
    flat,
    "tiled.png",
  );
  const { width, height, data } = dir.picture("tiled.png");
  for (const file of [tmx, json]) {
    const actors = [{ id: "map", map: "m", x: corner[0], y: corner[1] }];
    dir.write("s.json", { stage: { width, height }, fps: 1000, duration: 1000, maps: { m: file }, actors });
    const ours = (await loadScenario(dir.path("s.json"))).render(time).data;
    const wrong = [];
    for (let i = 0; i < data.length; i += 4) {
      // Qt keeps colours multiplied by their alpha, so it has no more than that to compare.
      const off = (k) =>
        Math.abs(k < 3 ? (ours[i + k] * ours[i + 3] - data[i + k] * data[i + 3]) / 255 : ours[i + 3] - data[i + 3]);
      if (Math.round(Math.max(off(0), off(1), off(2), off(3))) > 2) {
        wrong.push([i / 4 % width, Math.floor(i / 4 / width)]);
      }
    }
    assert(!wrong.length, `${file}: ${wrong.length} pixels differ, the first at ${wrong[0]}`);
  }
}

/** Leaves only upright tile objects: the rasterizer outlines shapes, and turns pictures in its own way. */
const withoutShapes = (tmx) =>
  tmx.replace(
    /<object\b([^>]*?)(\/>|>[^]*?<\/object>)/g,
    (object, keys) => / (gid|template)=/.test(keys) && !/ rotation=/.test(keys) ? object : "",
  );

Deno.test("the orthogonal maps that come with Tiled look as they do there, and the others are refused by name", async (t) => {
  using dir = folder();
  cpSync(EXAMPLES, dir.root, { recursive: true });
  for (const name of dir.list().filter((name) => name.endsWith(".gz"))) {
    dir.write(name.slice(0, -3), gunzipSync(dir.bytes(name)));
  }
  await run(
    dir,
    "tiled",
    "--export-map",
    "tmx",
    ...["json", "tmx"].map((end) => dir.path(`sticker-knight/ui/title.${end}`)),
  );
  const maps = dir.list().filter((name) => name.endsWith(".tmx"));
  assert(maps.length >= 20);
  for (const name of maps) {
    await t.step(name, async () => {
      const [, orientation] = /orientation="(\w+)"/.exec(dir.text(name));
      dir.write(name, withoutShapes(dir.text(name)));
      if (orientation === "orthogonal") return await compare(dir, name);
      dir.write("s.json", { stage: { width: 1, height: 1 }, duration: 1, maps: { m: name } });
      await assert.rejects(loadScenario(dir.path("s.json")), new RegExp(`only orthogonal .* "${orientation}"`));
    });
  }
});

Deno.test("maps that use what those do not look as they do in Tiled", async (t) => {
  const random = seeded(5);
  const below = (count) => Math.floor(random() * count);
  // Qt loses a tint's alpha on an image that has none of its own.
  const noise = (x, y) =>
    x + y === 0 ? [0, 0, 0, 0] : random() < 0.2 ? [255, 0, 255, 255] : [below(256), below(256), below(256), 255];
  using dir = folder({
    "sheet.png": png(43, 33, noise),
    "tall.png": png(6, 20, noise),
    "wide.png": png(18, 10, noise),
  });
  const tilesets = (keys = "") => `
    <tileset firstgid="1" name="a" tilewidth="8" tileheight="8" margin="2" spacing="2" ${keys}>
      <image source="sheet.png" trans="ff00ff" width="43" height="33"/>
      <tile id="3"><animation><frame tileid="5" duration="100"/><frame tileid="7" duration="200"/></animation></tile>
    </tileset>
    <tileset firstgid="13" name="b" tilewidth="18" tileheight="20" ${keys}>
      <tileoffset x="-3" y="2"/>
      <tile id="0"><image source="tall.png" width="6" height="20"/></tile>
      <tile id="1"><image source="wide.png" width="18" height="10"/></tile>
    </tileset>`;
  const gid = () => random() < 0.3 ? 0 : 1 + below(14) + below(8) * 0x20000000;
  const PACK = { zlib: deflateSync, gzip: gzipSync, zstd: zstdCompressSync, "": (bytes) => bytes };
  const cells = (count, compression) =>
    PACK[compression](Buffer.from(Uint32Array.from({ length: count }, gid).buffer)).toString("base64");
  const layer = (keys = "", compression = "zlib") =>
    `<layer width="12" height="10" ${keys}><data encoding="base64" compression="${compression}">${
      cells(120, compression)
    }</data></layer>`;
  const map = (body, keys = "", tilesetKeys) =>
    `<map version="1.8" orientation="orthogonal" width="12" height="10" tilewidth="8" tileheight="8" ${keys}>${
      tilesets(tilesetKeys)
    }${body}</map>`;
  const objects = (order) =>
    `<objectgroup draworder="${order}">${
      Array.from({ length: 30 }, (_, i) => {
        const [id, [width, height]] = [[1, [8, 8]], [13, [6, 20]], [14, [36, 20]]][i % 3];
        return `<object id="${i + 1}" gid="${id + below(4) * 0x40000000}" x="${below(96)}" y="${
          below(80)
        }" width="${width}" height="${height}"/>`;
      }).join("")
    }</objectgroup>`;
  const chunk = (x, y) => `<chunk x="${x}" y="${y}" width="16" height="16">${cells(256, "gzip")}</chunk>`;
  const cases = {
    compressions: [map(Object.keys(PACK).map((compression) => layer("", compression)).join(""))],
    ...Object.fromEntries(
      ["right-up", "left-down", "left-up"].map((order) => [order, [map(layer(), `renderorder="${order}"`)]]),
    ),
    animation: [map(layer()), { time: 150 }],
    groups: [
      map(
        `${layer()}<group opacity="0.8" tintcolor="#ff80c0" offsetx="3"><group offsety="-5">${
          layer('opacity="0.5" tintcolor="#c0ffff40"')
        }</group></group><group visible="0">${layer()}</group>`,
      ),
      { corner: [0, 5] },
    ],
    images: [
      map(
        `<imagelayer repeatx="1" offsetx="5" offsety="9"><image source="wide.png"/></imagelayer><imagelayer offsetx="4" opacity="0.5"><image source="sheet.png" trans="ff00ff"/></imagelayer>`,
      ),
    ],
    objects: [map(objects("topdown") + objects("index"))],
    ...Object.fromEntries(
      ["center", "topright"].map((to) => [to, [map(objects("index"), "", `objectalignment="${to}"`)]]),
    ),
    infinite: [
      map(
        `<layer width="12" height="10"><data encoding="base64" compression="gzip">${chunk(-16, -16)}${
          chunk(16, 0)
        }</data></layer>`,
        'infinite="1"',
      ),
      { corner: [128, 128] },
    ],
  };
  for (const [name, [tmx, options]] of Object.entries(cases)) {
    dir.write(`${name}.tmx`, tmx);
    await t.step(name, () => compare(dir, `${name}.tmx`, options));
  }
});
