import assert from "node:assert/strict";
import { pack } from "../../mod.ts";
import { readPackArguments } from "../../lib/cli/pack_arguments.ts";
import { parseIni } from "../../lib/pack/settings/ini.ts";
import { parseSpriteConf } from "../../lib/pack/settings/sprite_conf.ts";
import { folder, png, RED } from "../support.ts";

/** glue's settings map: the flag, the variable, the key of sprite.conf, and the setting that each must give. */
const MAP = [
  ["--source=a", "SOURCE=a", "", { source: "a" }],
  ["--output=a", "OUTPUT=a", "", { output: "a" }],
  ["-q", "QUIET=1", "", { quiet: true }],
  ["-w", "WATCH=1", "", { watch: true }],
  ["--project", "PROJECT=1", "", { project: true }],
  ["-r", "RECURSIVE=1", "recursive=yes", { recursive: true }],
  ["--follow-links", "FOLLOW_LINKS=1", "follow_links=on", { followLinks: true }],
  ["-f", "FORCE=1", "force=true", { force: true }],
  ["-a diagonal", "ALGORITHM=diagonal", "algorithm=diagonal", { algorithm: "diagonal" }],
  ["--ordering -area", "ORDERING=-area", "algorithm_ordering=-area", { ordering: "-area" }],
  ...["css", "less", "scss", "html", "cocos2d", "json", "caat", "atlas"].map((
    name,
  ) => [`--${name} a/b`, `${name.toUpperCase()}=a/b`, `${name}_dir=a\\b`, { [name]: "a/b" }]),
  ["--scss=a/b", "SCSS=a/b", "scss_format=a/b", { scss: "a/b" }],
  ...["css", "less", "scss"].map((
    name,
  ) => [`--${name}-template=t`, `${name.toUpperCase()}_TEMPLATE=t`, `${name}_template=t`, {
    [`${name}Template`]: "t",
  }]),
  ["--namespace=", "CSS_NAMESPACE=", "css_namespace=", { namespace: "" }],
  ["--sprite-namespace=%(sprite)s", "CSS_SPRITE_NAMESPACE=%(sprite)s", "css_sprite_namespace=%(sprite)s", {
    spriteNamespace: "%(sprite)s",
  }],
  ["-u //a/#b", "CSS_URL=//a/#b", "css_url: //a/#b", { url: "//a/#b" }],
  ["--cachebuster", "CSS_CACHEBUSTER=1", "css_cachebuster=true", { cachebuster: true, cachebusterFilename: false }],
  ["--cachebuster-filename", "CSS_CACHEBUSTER_FILENAME=1", "css_cachebuster_filename=true", {
    cachebusterFilename: true,
  }],
  ["--separator=--", "CSS_SEPARATOR=--", "css_separator=--", { separator: "--" }],
  ["--pseudo-class-separator=_", "CSS_PSEUDO_CLASS_SEPARATOR=_", "css_pseudo_class_separator=_", {
    pseudoClassSeparator: "_",
  }],
  ["--img=a", "IMG=a", "img_dir=a", { img: "a" }],
  ["--no-img", "GENERATE_IMG=false", "generate_image=false", { noImg: true }],
  ["--no-css", "GENERATE_CSS=0", "no-css=true", { noCss: true }],
  ["-c", "CROP=true", "Crop: True", { crop: true }],
  ["--padding=10 20", "PADDING=10 20", "padding=10,20", { padding: [10, 20, 10, 20] }],
  ["--margin 1 2 3", "MARGIN=1,2,3", "margin=1 2\n  3", { margin: [1, 2, 3, 2] }],
  ["--png8", "PNG8=1", "png8=1", { png8: true }],
  ["--ratios=2,1.5", "RATIOS=2,1.5", "ratios=2, 1.5", { ratios: [1, 1.5, 2] }],
  ["--retina", "RETINA=1", "retina=1", { ratios: [1, 2] }],
  ["--json-format=hash", "JSON_FORMAT=hash", "json_format=hash", { jsonFormat: "hash" }],
  ["--max-size=64", "MAX_SIZE=64", "max_size=64", { maxSize: { width: 64, height: 64 } }],
  ["--extrude=2", "EXTRUDE=2", "extrude=2", { extrude: 2 }],
  ["--transparent=bleed", "TRANSPARENT=bleed", "transparent=bleed", { transparent: "bleed" }],
  ["--include=a --include=*.{b,c}", "INCLUDE=a,*.{b,c}", "include=a\n *.{b,c}", { include: ["a", "*.{b,c}"] }],
  ...["pot", "dedupe", "rotate", "atlas", "multiatlas", "webp", "optimize"].map((
    name,
  ) => [`--${name}`, `${name.toUpperCase()}=1`, `${name}=true`, { [name]: true }]),
];

Deno.test("every row of the settings map works as a flag, a variable and a key", () => {
  for (const [flags, variable, line, expected] of MAP) {
    const { sprite, folders, warnings } = parseSpriteConf(`[sprite]\n${line}`, "f");
    const environment = new Map([`GLUE_${variable}`.split("=")]);
    for (
      const settings of [
        readPackArguments(flags.split(" "), new Map()),
        readPackArguments([], environment),
        line ? { ...sprite, ...folders } : expected,
      ]
    ) {
      assert.deepEqual(Object.keys(expected).map((key) => settings[key]), Object.values(expected), flags);
    }
    assert.deepEqual(warnings, []);
  }
});

Deno.test("a setting that does nothing for the chosen formats says so, unless some sprite uses it", async () => {
  using dir = folder({
    "p/a/x.png": png(1, 1, RED),
    "p/b/x.png": png(1, 1, RED),
    "p/b/sprite.conf": "[sprite]\nless=1",
  });
  const warned = async (source, options) =>
    (await pack(dir.path(source), dir.path("out"), options)).warnings.map(({ message }) => message);
  const url = "--url does nothing without --css, --less or --scss";
  assert.deepEqual(await warned("p/a", { atlas: true, url: "/x/", cachebuster: true, pivot: "0,1" }), [url]);
  assert.deepEqual(await warned("p", { atlas: true, url: "/x/", project: true }), []);
  assert.deepEqual(await warned("p/a", { noImg: true, optimize: true, jsonFormat: "hash" }), [
    "--optimize does nothing with --no-img",
    "--json-format does nothing without --json",
  ]);
  dir.write("p/a/sprite.conf", "[x.png]\npivot = 0, 1");
  assert.deepEqual(await warned("p/a", { cocos2d: true }), ["--pivot does nothing without --atlas or --multiatlas"]);
});

Deno.test("false, 0, no and off are false in a variable", () => {
  for (const word of ["false", "0", "no", "OFF"]) {
    assert.equal(readPackArguments([], new Map([["GLUE_CROP", word]])).crop, false);
  }
});

Deno.test("an image's section beats the sprite's, then the project's, then flags, then variables", async () => {
  const image = png(10, 10, RED);
  using dir = folder({
    "src/a/plain.png": image,
    "src/a/own.png": image,
    "src/b/plain.png": image,
    "src/sprite.conf": "[sprite]\npadding=3\n",
    "src/a/sprite.conf": "[sprite]\npadding=4\n[own.png]\npadding=5\n",
  });
  const widths = async (source, ...flags) => {
    await dir.flipbook(["pack", source, "out", "--caat", ...flags], { env: { GLUE_PADDING: "1" } });
    return dir.list("out").filter((name) => name.endsWith(".json")).flatMap((name) =>
      Object.values(dir.json(`out/${name}`).sprites).map(({ width }) => width)
    );
  };
  assert.deepEqual([await widths("src/b"), await widths("src/b", "-p2"), await widths("src", "--project", "-p", "2")], [
    [12],
    [14],
    [20, 18, 16],
  ]);
});

Deno.test("sprite.conf is configparser's dialect", () => {
  const sections = parseIni(
    "; note\n[a.png]\n# note\nURL: http://x/#y ; z\nlong = one\n  two\n\n[DEFAULT]\n  k = =\n  j =",
    "f",
  );
  const values = [...sections].map((
    [name, { entries }],
  ) => [name, Object.fromEntries([...entries].map(([key, { value }]) => [key, value]))]);
  assert.deepEqual(values, [["a.png", { url: "http://x/#y ; z", long: "one\ntwo" }], ["DEFAULT", { k: "=", j: "" }]]);
  const conf = parseSpriteConf("[DEFAULT]\nmargin=2\nalgorithm=vertical\n[sprite]\n[a.png]\n", "f");
  assert.deepEqual([conf.sprite.algorithm, conf.images.get("a.png").layer, conf.warnings], ["vertical", {
    margin: [2, 2, 2, 2],
  }, []]);
});

Deno.test("every fault of a sprite.conf is listed with its line", () => {
  assert.throws(
    () => parseSpriteConf("crop=1\n[sprite]\nwhat\na=1\nA=2", "f"),
    ({ problems }) => problems.map(({ line }) => line).join() === "1,3,5",
  );
  assert.throws(
    () => parseSpriteConf("[sprite]\nalgorithm=sqare\n\npadding=1.5", "f"),
    /^InputError: f:2:1: .*did you mean "square"\?\nf:4:1: .*"1.5" for padding/,
  );
});

Deno.test("namespace works in sprite.conf, and an unknown key or section is a warning", async () => {
  using dir = folder({
    "icons/a.png": png(2, 2, RED),
    "icons/b.webp": "",
    "icons/sprite.conf": "\uFEFF[sprite]\r\nnamespace=mine\r\npading=2\r\nless_dir=elsewhere\r\n[A.pgn]\r\n",
  });
  const { warnings } = await pack(dir.path("icons"), dir.path("out"));
  assert.deepEqual([dir.list("out"), /\.mine-icons-a /.test(dir.text("out/icons.css"))], [
    ["icons.css", "icons.png"],
    true,
  ]);
  assert.deepEqual(warnings.map(({ line, message }) => [line, message]), [
    [3, 'unknown key "pading" is ignored; did you mean "padding"?'],
    [5, '[A.pgn] names no image in this folder; did you mean "a.png"?'],
    [undefined, `left out b.webp; add --include='*.webp', or "include = *.webp" to sprite.conf`],
  ]);
});

Deno.test("bad flags and options are refused by name", async () => {
  const cases = {
    "--corp": /Unknown flag "--corp"; did you mean "--crop"/,
    "--optipng": /--optipng was retired/,
    "--padding": /--padding needs a value/,
    "--margin=-1": /"-1" for --margin/,
    "--ratios=0": /for --ratios/,
    "--cachebuster --cachebuster-filename": /choose one/,
    "a b c": /Unexpected argument "c"/,
  };
  for (const [flags, message] of Object.entries(cases)) {
    assert.throws(() => readPackArguments(flags.split(" "), new Map()), message);
  }
  await assert.rejects(pack("a", "b", { maxsize: 4 }), /Unknown option "maxsize"; did you mean "maxSize"/);
});

Deno.test("as in glue, the last of --retina and --ratios wins, and false is no text", () => {
  assert.deepEqual(
    ["--retina --ratios=3,", "--ratios=3 --retina", "--ratios="].map((flags) =>
      readPackArguments(flags.split(" "), new Map()).ratios
    ),
    [[1, 3], [1, 2], [1]],
  );
  assert.deepEqual(parseSpriteConf("[sprite]\ncss_namespace=false\ncss_template=", "f").sprite, {
    namespace: "",
    cssTemplate: undefined,
  });
});
