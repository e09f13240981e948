import assert from "node:assert/strict";
import { pngText } from "../../lib/image/png_chunks.ts";
import { BLUE, CLEAR, colorsOf, cut, folder, GREEN, pattern, picture, pixel, png, readPng, RED } from "../support.ts";
import { packed } from "./helpers.ts";

const solids = (...names) => Object.fromEntries(names.map((name) => [name, picture(4, 4, RED)]));
const selectors = (css) =>
  [...css.matchAll(/^(\S.*) \{\n {2}background-position/gm)].map(([, selector]) => selector).sort();
const block = (width, height, left, top, w, h) =>
  picture(width, height, (x, y) => x >= left && x < left + w && y >= top && y < top + h ? RED : CLEAR);
const plistValues = (text, key) =>
  [...text.matchAll(new RegExp(`<key>${key}</key>\\s*<string>(.*)</string>`, "g"))].map(([, value]) =>
    value.match(/-?[\d.]+/g).map(Number)
  );

Deno.test("class names are those of glue's manual", async () => {
  const { text } = await packed(
    solids("cat.png", "dog2.png", "cat_blue.png", "dog-red.png", "dog_(white).png", "pay__hover__before.png"),
    { name: "animals" },
  );
  const names = ["cat", "cat_blue", "dog-red", "dog2", "dog_white", "pay:hover:before"];
  assert.deepEqual(selectors(text("animals.css")), names.map((name) => `.sprite-animals-${name}`));
});

Deno.test("namespaces and separators shape the class", async () => {
  const cases = [
    [{ separator: "camelcase" }, ".spriteIconsPay_hover"],
    [{ separator: "_", namespace: "my" }, ".my_icons_pay_hover"],
    [{ namespace: "", spriteNamespace: "a{sprite_name}b%(sprite)s" }, ".aiconsbicons-pay_hover"],
    [{ pseudoClassSeparator: "_" }, ".sprite-icons-pay:hover"],
  ];
  for (const [options, selector] of cases) {
    assert.deepEqual(selectors((await packed(solids("pay_hover.png"), options)).text("icons.css")), [selector]);
  }
});

Deno.test("accents and leading digits give valid, distinct selectors, and JSON and plist keep the names", async () => {
  const names = ["1.png", "café.png", "größe 2.png"];
  const { text, json } = await packed(solids(...names), {
    namespace: "",
    spriteNamespace: "",
    css: true,
    json: true,
    cocos2d: true,
  });
  assert.deepEqual(selectors(text("icons.css")), [".\\31 ", ".café", ".größe2"]);
  assert(text("icons.css").startsWith('@charset "UTF-8";'));
  assert.deepEqual(json("icons.json").frames.map(({ filename }) => filename).sort(), names);
  assert(names.every((name) => text("icons.plist").includes(`<key>${name}</key>`)));
});

Deno.test("names stay text in selectors, URLs, HTML and plist", async () => {
  const { text } = await packed(solids("<b>&'.png"), {
    name: "a') #?%",
    css: true,
    html: true,
    cocos2d: true,
  });
  assert.match(text("a') #?%.css"), /\.sprite-a-b \{\n {2}background-image: url\('a%27%29%20%23%3F%25\.png'\)/);
  for (const name of ["a') #?%.html", "a') #?%.plist"]) {
    assert(text(name).includes("&lt;b&gt;&amp;&#39;.png") && !text(name).includes("<b>"));
  }
});

Deno.test("an atlas's links are URLs: what would end one is escaped, and --cachebuster follows them", async () => {
  const options = { name: "a #1?%", atlas: true, multiatlas: true, maxSize: 4, cachebuster: true };
  const { json, hash } = await packed(solids("a.png", "b.png"), options);
  const { image, related_multi_packs: related } = json("a #1?%.atlas.json").meta;
  assert.deepEqual([image, related], [`a %231%3F%25.png?${hash}`, [`a %231%3F%25-1.atlas.json?${hash}`]]);
  assert.equal(json("a #1?%.multiatlas.json").textures[0].image, image);
});

Deno.test("--multiatlas has every page of a ratio, and the 1x atlas also goes by a name with @1x", async () => {
  const options = { atlas: true, multiatlas: true, maxSize: 4, retina: true, pivot: [0.5, 1] };
  const { json, names } = await packed(solids("w1.png", "w2.png"), options);
  assert.deepEqual(names.filter((name) => /multi|1x/.test(name)), [
    "icons.multiatlas.json",
    "icons@1x.atlas.json",
    "icons@2x.multiatlas.json",
  ]);
  assert.deepEqual(json("icons@1x.atlas.json"), json("icons.atlas.json"));
  const { textures, animations } = json("icons@2x.multiatlas.json");
  assert.deepEqual(animations, { w: ["w1.png", "w2.png"] });
  assert.deepEqual(textures.map(({ image, scale }) => [image, scale]), [["icons@2x.png", 2], ["icons-1@2x.png", 2]]);
  const { filename, ...frame } = textures[1].frames[0];
  assert.deepEqual({ [filename]: frame }, json("icons-1@2x.atlas.json").frames);
  await assert.rejects(packed(solids("a.png"), { multiatlas: true, rotate: true }), /cannot express --rotate/);
});

Deno.test("padding counts in an image's size, and margin does not", async () => {
  const { text, json, picture: sheet } = await packed(solids("a.png"), {
    padding: [1, 2, 3, 4],
    margin: "5 6",
    css: true,
    json: true,
    caat: "maps",
  });
  assert.match(text("icons.css"), /background-position: -6px -5px;\s+width: 10px;\s+height: 8px;/);
  assert.deepEqual([json("icons.json").frames[0].frame, json("maps/icons.json").sprites["a.png"]], [{
    x: -6,
    y: -5,
    w: 10,
    h: 8,
  }, { x: 6, y: 5, width: 10, height: 8 }]);
  assert.deepEqual(sheet("icons.png"), block(22, 18, 10, 6, 4, 4));
});

Deno.test("each ordering sorts as glue's does, with ties in reverse", async () => {
  const images = {
    "a10.png": picture(6, 1, RED),
    "a2.png": picture(2, 5, RED),
    "b.png": picture(2, 5, RED),
    "c.png": picture(4, 4, RED),
  };
  const orders = {
    maxside: "a10 b a2 c",
    width: "a10 c b a2",
    height: "b a2 c a10",
    area: "c b a2 a10",
    "-area": "a10 b a2 c",
    filename: "a10 a2 b c",
    "-filename": "c b a2 a10",
    natural: "a2 a10 b c",
  };
  for (const [ordering, order] of Object.entries(orders)) {
    assert.equal(
      (await packed(images, { ordering })).sheets[0].frames.map(({ name }) => name.slice(0, -4)).join(" "),
      order,
      ordering,
    );
  }
});

const ODD = { "r.png": picture(20, 20, RED), "g.png": picture(21, 21, GREEN), "b.png": picture(20, 20, BLUE) };
const COLORS = { "r.png": RED, "g.png": GREEN, "b.png": BLUE };

Deno.test("odd sizes land on whole pixels, nothing bleeds, and each ratio's file describes its own sheet", async () => {
  const { json, picture: sheet, names } = await packed(ODD, { ratios: [2, 1.25], algorithm: "vertical", caat: true });
  assert(names.includes("icons@1.25x.png"));
  const retina = await packed(ODD, { retina: true, algorithm: "vertical", caat: true });
  assert.deepEqual(
    ["icons.json", "icons@2x.json"].map((name) => Object.values(retina.json(name).sprites).map(({ y }) => y)),
    [[0, 11, 21], [0, 22, 42]],
  );
  for (
    const [read, open, name] of [[json, sheet, "icons@1.25x"], [retina.json, retina.picture, "icons"], [
      retina.json,
      retina.picture,
      "icons@2x",
    ]]
  ) {
    const { sprites, meta } = read(`${name}.json`);
    const bitmap = open(`${name}.png`);
    assert.deepEqual([meta.sprite_filename, meta.width, meta.height], [`${name}.png`, bitmap.width, bitmap.height]);
    for (const [image, { x, y, width, height }] of Object.entries(sprites)) {
      assert.deepEqual(colorsOf(cut(bitmap, x, y, width, height)), [String(COLORS[image])]);
    }
  }
});

Deno.test("each plist has its own sheet's size, and frames that cut the right pixels", async () => {
  const { text, picture: sheet } = await packed(ODD, {
    cocos2d: true,
    ratios: "1.5,1",
    margin: 10,
    ordering: "filename",
  });
  for (const name of ["icons", "icons@1.5x"]) {
    const bitmap = sheet(`${name}.png`);
    assert.deepEqual(plistValues(text(`${name}.plist`), "size"), [[bitmap.width, bitmap.height]]);
    assert.deepEqual(
      plistValues(text(`${name}.plist`), "frame").flatMap((frame) => colorsOf(cut(bitmap, ...frame))),
      [BLUE, GREEN, RED].map(String),
    );
  }
});

Deno.test("a cropped frame's plist has its true offset and source size", async () => {
  const plist = (await packed({ "a.png": block(100, 50, 5, 4, 33, 34) }, { crop: true, cocos2d: true })).text(
    "icons.plist",
  );
  assert.deepEqual(["sourceSize", "offset", "sourceColorRect"].flatMap((key) => plistValues(plist, key)), [[100, 50], [
    -28.5,
    4,
  ], [5, 4, 33, 34]]);
});

Deno.test("under each cache buster, every link names a file that was written", async () => {
  for (const buster of ["cachebuster", "cachebusterFilename", "cachebusterFilenameOnlySprites"]) {
    const { names, text, hash, files } = await packed(ODD, { [buster]: true, retina: true, html: true, img: "img" });
    const [css, html] = [".css", ".html"].map((end) => names.find((name) => name.endsWith(end)));
    const urls = [...new Set(text(css).match(/(?<=url\(')[^']+/g))];
    assert.deepEqual(
      urls,
      buster === "cachebuster"
        ? [`img/icons.png?${hash}`, `img/icons@2x.png?${hash}`]
        : [`img/icons_${hash}.png`, `img/icons@2x_${hash}.png`],
    );
    assert(
      urls.every((url) => pngText(files.get(url.split("?")[0]), "Comment") === hash) && /^[0-9a-f]{10}$/.test(hash),
    );
    assert.deepEqual([text(html).match(/(?<=href=")[^"]+/)[0], css.includes(hash)], [
      css,
      buster === "cachebusterFilename",
    ]);
  }
});

Deno.test("CSS is the default, and is off once another format is named", async () => {
  const cases = [
    [{}, "css png"],
    [{ less: true }, "less png"],
    [{ scss: true, css: true }, "css png scss"],
    [{ html: true }, "css html png"],
    [{ noCss: true }, "png"],
    [{ noImg: true }, "css"],
  ];
  for (const [options, kinds] of cases) {
    assert.equal((await packed(ODD, options)).names.map((name) => name.slice(6)).join(" "), kinds);
  }
  assert.match(
    (await packed(ODD, { url: "//cdn.example.com/", img: "elsewhere" })).text("icons.css"),
    /url\('\/\/cdn\.example\.com\/icons\.png'\)/,
  );
});

Deno.test("settings that contradict each other are refused by name", async () => {
  await assert.rejects(packed(ODD, { json: true, caat: true }), /--json and --caat would both write icons\.json/);
  await assert.rejects(packed(ODD, { rotate: true }), /--css cannot express --rotate/);
  await assert.rejects(packed(ODD, { html: true, json: true }), /--html needs --css/);
  await assert.rejects(packed(ODD, { extrude: 1, padding: 1 }), /--extrude would show in the --padding/);
});

Deno.test("png8 is a palette PNG that keeps alpha", async () => {
  const image = picture(16, 8, (x) => x ? [200, 10, 10, x * 16] : CLEAR);
  const { files, picture: sheet } = await packed({ "a.png": image }, { png8: true });
  assert.deepEqual([files.get("icons.png")[25], sheet("icons.png")], [3, image]);
});

Deno.test("a template gets glue's context, and Python's ways", async () => {
  using dir = folder({
    "t.jinja":
      "{{ name }} {{ width }}\r\n{% for i in images %}{{ i.label ~ i.pseudo }} {{ i.filename[:-4]|upper }} {{ '%03d|%.1f|%s'|format(i.abs_y, i.y, i.original_width) }} {{ i.ratios[2.0].width }} {{ i.last }}\n{% endfor %}{% for r, ratio in ratios.items() %}{{ r }} {{ ratio.fraction }} {{ ratio.sprite_path }};{% endfor %}",
    "bad.jinja": "fine\n{{ name|nope }}",
  });
  const images = { "é__hover.png": picture(8, 8, RED), "b.png": picture(4, 4, RED) };
  for (const format of ["css", "less", "scss"]) {
    const { text } = await packed(images, {
      [format]: true,
      [`${format}Template`]: dir.path("t.jinja"),
      retina: true,
      algorithm: "vertical",
    });
    assert.equal(
      text(`icons.${format}`),
      "icons 4\nsprite-icons-é:hover É__HOVER 000|0.0|8 8 false\nsprite-icons-b B 004|-4.0|4 4 true\n1.0 100/100 icons.png;2.0 200/100 icons@2x.png;",
    );
  }
  await assert.rejects(
    packed(images, { cssTemplate: dir.path("bad.jinja") }),
    /bad\.jinja:2: cannot render the template: .*nope/,
  );
});

Deno.test("an atlas has true trim offsets, and a blank frame survives", async () => {
  const { json } = await packed({ "a.png": block(32, 32, 4, 6, 10, 20), "blank.png": picture(3, 2, CLEAR) }, {
    crop: true,
    atlas: true,
    algorithm: "vertical",
  });
  const { frames, meta } = json("icons.atlas.json");
  assert.deepEqual(frames["a.png"], {
    frame: { x: 0, y: 0, w: 10, h: 20 },
    rotated: false,
    trimmed: true,
    spriteSourceSize: { x: 4, y: 6, w: 10, h: 20 },
    sourceSize: { w: 32, h: 32 },
  });
  assert.deepEqual([frames["blank.png"].frame, frames["blank.png"].sourceSize], [{ x: 0, y: 20, w: 3, h: 2 }, {
    w: 3,
    h: 2,
  }]);
  assert.deepEqual([meta.image, meta.size, meta.scale], ["icons.png", { w: 10, h: 22 }, "1"]);
});

Deno.test("extrusion repeats the edges and corners, and the frame keeps its size", async () => {
  const { json, picture: sheet } = await packed({ "a.png": block(16, 16, 6, 6, 4, 4) }, {
    crop: true,
    extrude: 2,
    atlas: true,
  });
  assert.deepEqual([sheet("icons.png"), json("icons.atlas.json").frames["a.png"].frame], [picture(8, 8, RED), {
    x: 2,
    y: 2,
    w: 4,
    h: 4,
  }]);
});

Deno.test("images too wide for the page are turned clockwise, or else named with both sizes", async () => {
  const images = Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.png`, picture(260, 80, pattern(n))]));
  for (const algorithm of ["maxrects", "square"]) {
    const { sheets, picture: open } = await packed(images, {
      atlas: true,
      rotate: true,
      maxSize: "200x600",
      algorithm,
    });
    for (const { path, width, frames } of sheets) {
      for (const { name, rotated, rectangle: { x, y } } of frames) {
        assert(rotated && width <= 200);
        assert.deepEqual(cut(open(path), x, y, 80, 260), picture(80, 260, (u, v) => pixel(images[name], v, 79 - u)));
      }
    }
  }
  await assert.rejects(
    packed(images, { atlas: true, maxSize: 256 }),
    /^InputError: 4\.png: the image is 260x80, and --max-size allows 256x256/,
  );
});

Deno.test("only the first page lists the others, and the animations in natural order", async () => {
  const images = Object.fromEntries(
    ["walk10", "walk2", "walk1", "run/0", "run/1", "lone7"].map((name) => [`${name}.png`, picture(20, 30, RED)]),
  );
  const { names, json } = await packed(images, { atlas: true, maxSize: 50, pot: true });
  const pages = names.filter((name) => name.endsWith(".json"));
  assert.deepEqual(pages.map((name) => json(name).meta.related_multi_packs), [...Array(5), pages.slice(0, 5)]);
  assert(pages.every((name) => json(name).meta.size.w === 32 && json(name).meta.size.h === 32));
  assert.deepEqual(json("icons.atlas.json").animations, {
    run: ["run/0.png", "run/1.png"],
    walk: ["walk1.png", "walk2.png", "walk10.png"],
  });
});

Deno.test("identical pictures are stored once, and each keeps its own offset and pivot", async () => {
  const images = [{ name: "a.png", image: block(9, 9, 1, 1, 4, 4), pivot: [0.5, 1] }, {
    name: "b.png",
    image: block(6, 6, 2, 0, 4, 4),
  }, { name: "c.png", image: picture(4, 4, BLUE) }];
  const { json, sheets } = await packed(images, { atlas: true, crop: true, dedupe: true });
  const { "a.png": a, "b.png": b } = json("icons.atlas.json").frames;
  assert.deepEqual([a.frame, a.spriteSourceSize.x, b.spriteSourceSize.x, a.pivot, a.anchor, b.pivot], [
    b.frame,
    1,
    2,
    { x: 0.5, y: 1 },
    { x: 0.5, y: 1 },
    undefined,
  ]);
  assert.deepEqual([sheets[0].width * sheets[0].height, sheets[0].fill], [32, 1]);
});

Deno.test("the number of threads changes no byte", async () => {
  const images = Object.fromEntries(
    Array.from({ length: 40 }, (_, i) => [`${i}.png`, (i % 2 ? picture : png)(600, 500 + i, pattern(i))]),
  );
  const [alone, shared] = [await packed(images, { jobs: 1 }), await packed(images, { jobs: 3 })];
  assert.deepEqual(shared.files, alone.files);
  const [{ name, rectangle: { x, y, width, height } }] = alone.sheets[0].frames.slice(-1);
  assert.deepEqual(cut(shared.picture("icons.png"), x, y, width, height), readPng(images[name]));
});

Deno.test("a template may negate an attribute, format with %, and round as Python does", async () => {
  using dir = folder({
    "t":
      "{% for i in images -%}\n{{ -i.width }} {{ 9 -i.ratios[1.0].width }} {{ '%dpx' % i.width }} {{ '%s-i.x%d' % ('a', -i.width) }} {{ 2.5|round }} {{ 2.1|round(0, 'ceil') }}{% endfor %} -i.x {% raw %}{{ -i.x }}{% endraw %}",
  });
  assert.equal(
    (await packed(solids("a.png"), { cssTemplate: dir.path("t") })).text("icons.css"),
    "-4 5 4px a-i.x-4 2 3 -i.x {{ -i.x }}",
  );
});

Deno.test("cropping shifts no frame of an atlas at any ratio", async () => {
  const { json } = await packed({ "a.png": block(16, 16, 5, 5, 6, 6) }, { atlas: true, crop: true, retina: true });
  assert.deepEqual(["icons", "icons@2x"].map((name) => json(`${name}.atlas.json`).frames["a.png"].spriteSourceSize), [{
    x: 2,
    y: 2,
    w: 4,
    h: 4,
  }, { x: 4, y: 4, w: 8, h: 8 }]);
});

Deno.test("two series with one stem are two animations, and sizes are none", async () => {
  const names = ["walk-1", "walk-2", "walk_1", "walk_2", "icon_16x16", "icon_16x32", "run1@2x", "run2@2x"].map((name) =>
    `${name}.png`
  );
  assert.deepEqual((await packed(solids(...names), { atlas: true })).json("icons.atlas.json").animations, {
    run: names.slice(6),
    walk: names.slice(0, 2),
    walk_: names.slice(2, 4),
  });
});
