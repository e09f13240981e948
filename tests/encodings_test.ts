import assert from "node:assert/strict";
import { createScenario, loadScenario, pack } from "../mod.ts";
import { atlasOf, plain } from "./atlas/helpers.ts";
import { SAMPLES, SHEET, SPRITE } from "./atlas/samples.ts";
import { drawn, layer, objects, TILES, tileset, tmx } from "./maps/helpers.ts";
import { scene } from "./scenario/helpers.ts";
import { ENCODINGS, folder, pixel, png, RED } from "./support.ts";

for (const [name, encode] of Object.entries(ENCODINGS)) {
  Deno.test(`a scenario, an atlas, sprite.conf and a template may be ${name}, with any line ends`, async () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      const saved = (text) => new Uint8Array(encode(text.replaceAll("\n", end)));
      using dir = folder({
        "mes icônes/é.png": png(2, 2, RED),
        "mes icônes/sprite.conf": saved("[sprite]\nnamespace = é€\ncss_template = t.jinja\n\n[é.png]\npadding = 1\n"),
        "mes icônes/t.jinja": saved("€\n{{ images[0].label }} {{ width }}\n"),
        "s.json": saved(
          `// €\n${
            JSON.stringify(
              scene({ atlases: { art: "out\\mes icônes.atlas.json" }, actors: [{ id: "€", sprite: "art/é.png" }] }),
              null,
              1,
            )
          }`,
        ),
        "bad.json": saved('{\n"é": 1,\n  oops }'),
      });
      await pack(dir.path("mes icônes"), dir.path("out"), { css: true, atlas: true });
      assert.equal(dir.text("out/mes icônes.css"), "€\né€-mesicônes-é 4");
      dir.write("out/mes icônes.atlas.json", saved(dir.text("out/mes icônes.atlas.json")));
      const scenario = await loadScenario(dir.path("s.json"));
      assert.deepEqual([scenario.frame(0).actors[0].id, pixel(scenario.render(0), 1, 1)], ["€", RED]);
      await assert.rejects(loadScenario(dir.path("bad.json")), /bad\.json:3:3: /);
    }
  });

  Deno.test(`a text and its labels may be ${name}, with accents composed or not`, async () => {
    const timeline = [{ wait: 100 }, { set: { text: "Zoë:\n5 €" } }, { label: "été" }];
    const keys = scene({ duration: "été", actors: [{ id: "a", text: "Ça", timeline }] });
    const pixelsOf = (scenario) => [0, 1].map((frame) => scenario.render(frame).data);
    const expected = pixelsOf(await createScenario(keys));
    for (const form of name === "Windows-1252" ? ["NFC"] : ["NFC", "NFD"]) {
      const text = JSON.stringify(keys).normalize(form).replace('"été"'.normalize(form), '"été"');
      using dir = folder({ "s.json": new Uint8Array(encode(text)) });
      const scenario = await loadScenario(dir.path("s.json"));
      assert.deepEqual([pixelsOf(scenario), scenario.frame(1).actors[0].text], [expected, "Zoë:\n5 €"]);
    }
  });

  Deno.test(`a map, its tileset and its template may be ${name}, with any line ends`, async () => {
    const object = '<object template="modèles\\é.tj" x="4" y="4"/>';
    const texts = {
      "m.tmx": tmx(layer("Sol €", [[1, 2], [0, 4]]) + objects("O", object), {
        tilesets: '<tileset firstgid="1" source="é\\t.tsx"/>',
      }),
      "é/t.tsx": `<?xml version="1.0" encoding="UTF-8"?>\n${tileset()}\n`,
      "modèles/é.tj": JSON.stringify({ tileset: { firstgid: 1, source: "..\\é\\t.tsx" }, object: { gid: 3 } }, null, 1),
    };
    const actors = [{ id: "a", map: "m/Sol €" }, { id: "b", map: "m/O" }];
    for (const end of ["\n", "\r\n", "\r"]) {
      const saved = Object.entries(texts).map((
        [file, text],
      ) => [file, new Uint8Array(encode(text.replaceAll("\n", end)))]);
      const files = { ...Object.fromEntries(saved), "é/tiles.png": TILES };
      assert.deepEqual(await drawn("", { actors }, files), ["rrgg..", "rrgg..", "..rgbb", "..bwbb"]);
    }
  });

  Deno.test(`an XML, libGDX or plist atlas may be ${name}, with any line ends`, async () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      for (const [file, text] of Object.entries(SAMPLES)) {
        const saved = new Uint8Array(encode(text.replaceAll("\n", end)));
        const atlas = await atlasOf(file, { [file]: saved, "feuille é.png": SHEET });
        assert.deepEqual(["é", "turned"].map((frame) => plain(atlas.sprite(frame))), [SPRITE, SPRITE]);
      }
    }
  });
}

Deno.test("composed and decomposed accents name the same folder, atlas and sprite", async () => {
  for (const [disk, written] of [["NFC", "NFD"], ["NFD", "NFC"]]) {
    const json = JSON.stringify(scene({ atlases: { "é": "décor/été" }, actors: [{ id: "a", sprite: "é/café.PNG" }] }));
    using dir = folder({ ["décor/été/café.PNG".normalize(disk)]: png(1, 1, RED), "s.json": json.normalize(written) });
    assert.equal((await loadScenario(dir.path("s.json"))).frame(0).actors[0].sprite, "é/café.PNG".normalize("NFC"));
  }
});

Deno.test("a stray byte of Windows-1252 does not garble a text in UTF-8, nor a chance pair one in Windows-1252", async () => {
  const [utf8, windows] = [ENCODINGS["UTF-8"], ENCODINGS["Windows-1252"]];
  const textOf = async (...parts) => {
    const [before, after] = JSON.stringify(scene({ actors: [{ id: "a", text: "@" }] })).split("@");
    using dir = folder({
      "s.json": Uint8Array.from([utf8(before), ...parts, utf8(after)].flatMap((part) => [...part])),
    });
    return (await loadScenario(dir.path("s.json"))).at(0)[0].text;
  };
  assert.equal(await textOf(utf8("Zoë paie 5 "), windows("€")), "Zoë paie 5 €");
  assert.equal(await textOf(windows("«CAFÉ» à Noël")), "«CAFÉ» à Noël");
});
