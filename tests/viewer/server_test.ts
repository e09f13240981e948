import assert from "node:assert/strict";
import { createScenario, view } from "../../mod.ts";
import { box, scene, slider } from "../scenario/helpers.ts";
import { BLUE, folder, png, RED, running } from "../support.ts";
import { viewing } from "./helpers.ts";

const WITH_ART = {
  "s.json": scene({ atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a" }] }),
  "art/a.png": png(1, 1, RED),
  "secrets.json": { password: "swordfish" },
};

/** The status and the body of a request that is sent just as it is written, which `fetch` would not do. */
async function ask(url, line, headers) {
  const { hostname, port } = new URL(url);
  using connection = await Deno.connect({ hostname, port: Number(port) });
  const fields = Object.entries({ connection: "close", "content-length": 0, ...headers }).map(([name, value]) =>
    `${name}: ${value}\r\n`
  );
  await connection.write(new TextEncoder().encode(`${line} HTTP/1.1\r\n${fields.join("")}\r\n`));
  const text = await new Response(connection.readable.pipeThrough(new TransformStream(), { preventCancel: true }))
    .text();
  return [Number(text.split(" ")[1]), text];
}

Deno.test("a request with no token, a foreign Host or Origin, or a path outside is refused", async () => {
  using outside = folder({ "s.json": scene({}) });
  await using page = await viewing(WITH_ART);
  const { url } = page.viewer;
  const { host, origin, pathname, hostname } = new URL(url);
  const about = (route, file) => page.address(route, file).slice(origin.length);
  const cases = [
    [200, `GET ${pathname}`],
    [200, `GET ${about("status")}`, { host: host.replace("127.0.0.1", "localhost") }],
    [403, "GET /"],
    [403, `GET /${"0".repeat(32)}/`],
    [403, `GET ${pathname}`, { host: `example.com:${new URL(url).port}` }],
    [403, `GET ${about("status")}`, { origin: "http://example.com" }],
    [403, `POST ${about("record")}`],
    [403, `POST ${about("record")}`, { origin: "null" }],
    [403, `GET ${pathname}../secrets.json`],
    [404, `GET ${about("record")}`],
    [404, `GET ${pathname}secrets.json`],
    [404, `GET ${pathname}..%2Fsecrets.json`],
    [404, `GET ${about("status", page.dir.path("secrets.json"))}`],
    [404, `GET ${about("status", outside.path("s.json"))}`],
    [404, `POST ${about("record", outside.path("s.json"))}`, { origin }],
    [404, `GET ${about("art")}&id=../secrets.json`],
    [409, `POST ${about("edit")}`, { origin }],
  ];
  assert.equal(hostname, "127.0.0.1");
  for (const [expected, line, headers] of cases) {
    const [status, text] = await ask(url, line, { host, ...headers });
    assert.equal(status, expected, `${line} ${JSON.stringify(headers)}`);
    assert(text.includes("default-src 'none'") && !text.includes("swordfish"));
  }
  assert.deepEqual([page.dir.list(), outside.list()], [["art/a.png", "s.json", "secrets.json"], ["s.json"]]);
});

Deno.test("a save is followed, art is sent again only when it changes, and a mistake keeps the last good scene", async () => {
  await using page = await viewing(WITH_ART);
  const pixelsOf = async (
    { snapshot },
  ) => [...await (await fetch(`${page.address("art")}&id=${snapshot.art.id}`)).bytes()];
  const first = await page.get("status");
  assert.deepEqual(await pixelsOf(first), RED);
  page.dir.write("s.json", { ...WITH_ART["s.json"], duration: 500 });
  const second = await page.until(({ snapshot }) => snapshot.data.duration === 500);
  assert.equal(second.snapshot.art.id, first.snapshot.art.id);
  page.dir.write("s.json", { ...WITH_ART["s.json"], fsp: 1 });
  const broken = await page.until(({ messages }) => messages.length);
  assert.match(broken.messages[0].text, /s\.json:\d+:3: unknown key "fsp"; did you mean "fps"\?\n +\d+ \| +"fsp": 1\n/);
  assert.equal(broken.snapshot.revision, second.snapshot.revision);
  page.dir.write("art/a.png", png(1, 1, BLUE));
  page.dir.write("s.json", WITH_ART["s.json"]);
  assert.deepEqual(await pixelsOf(await page.until(({ messages }) => !messages.length)), BLUE);
});

Deno.test("art that was missing is noticed when it comes", async () => {
  await using page = await viewing({ "s.json": WITH_ART["s.json"], "art/b.png": png(1, 1, RED) });
  assert.match((await page.get("status")).messages[0].text, /Unknown sprite "art\/a"/);
  page.dir.write("art/a.png", png(1, 1, RED));
  assert.equal((await page.until(({ snapshot }) => snapshot)).messages.length, 0);
});

Deno.test("it records a golden unless an expectation fails, and gives the recorded scene as a ghost", async () => {
  const expect = [{ actor: "box", x: { max: 20 } }];
  await using page = await viewing({ "s.json": scene({ actors: [slider(20)], expect }) });
  assert.deepEqual([await page.get("checks"), await page.get("ghost")], [{
    expectations: 1,
    failures: [],
    golden: "none",
  }, null]);
  await page.post("record");
  assert.equal((await page.get("checks")).golden, "current");
  await page.drag((outlines) => outlines[0].handles[1], 10);
  const { golden, failures: [{ time, actor }] } = await page.get("checks");
  assert.deepEqual([golden, time, actor], ["stale", 700, "box"]);
  await assert.rejects(page.post("record"), /Expected "box" to have x at most 20/);
  assert.deepEqual((await page.get("ghost")).data.paths[0].shapes, [[0, 0, 20, 0]]);
});

Deno.test("a golden is current again after an undo, and art that is no longer named is not held against it", async () => {
  await using page = await viewing({
    ...WITH_ART,
    "s.json": { ...WITH_ART["s.json"], atlases: { art: "art", grid: { image: "grid.png", rows: 1, columns: 1 } } },
    "grid.png": png(1, 1, RED),
  });
  await page.post("record");
  await page.drag((outlines) => outlines[0].handles[0], 1);
  assert.equal((await page.get("checks")).golden, "stale");
  await page.post("undo");
  assert.equal((await page.get("checks")).golden, "current");
  page.dir.write("s.json", scene({}));
  await page.until(({ snapshot }) => !snapshot.outlines.length);
  await page.post("record");
  assert.equal((await page.get("checks")).golden, "current");
});

Deno.test("a scenario in TypeScript, or from code, is shown and cannot be changed", async () => {
  const json = scene({ actors: [box("a", { x: 1, timeline: [{ wait: 5 }] })] });
  await using page = await viewing({ "s.scenario.ts": `export default ${JSON.stringify(json)};` });
  const { readOnly, snapshot: { revision, text, outlines } } = await page.get("status");
  assert.match(readOnly, /TypeScript, so it is read-only/);
  assert.deepEqual([text, outlines], [undefined, [{
    bars: [{ kind: "wait", title: "wait 5", start: 0, end: 5 }],
    handles: [],
  }]]);
  await assert.rejects(page.post("edit", { revision, grip: 0, x: 1, y: 1 }), /read-only/);
  await using made = await view(await createScenario(json), { open: false });
  const [file] = await (await fetch(`${made.url}scenarios`)).json();
  assert.match((await (await fetch(`${made.url}status?file=${file}`)).json()).readOnly, /made in code/);
});

Deno.test("the command prints its address, and says what is wrong with a port or a folder", async () => {
  using dir = folder({ "game/s.json": scene({}), "empty/notes.txt": "" });
  await using command = running(["view", "game", "--no-open"], dir.root);
  await command.until(/Ctrl\+C/);
  const url = new URL(/http\S+/.exec(command.printed())[0]);
  assert.deepEqual(await (await fetch(`${url}scenarios`)).json(), ["game/s.json"]);
  const mistakes = [[["game", `--port=${url.port}`], /it is in use/], [["empty"], /no scenarios in "empty"/], [
    ["gone"],
    /no such file/,
  ]];
  for (const [args, pattern] of mistakes) {
    assert.match((await dir.flipbook(["view", "--no-open", ...args])).err, pattern);
  }
});
