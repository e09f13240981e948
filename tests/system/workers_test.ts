import assert from "node:assert/strict";
import { InputError } from "../../lib/base/errors.ts";
import { Workers } from "../../lib/system/workers.ts";
import task from "./square_task.ts";

function* naturals() {
  for (let n = 0; true; n++) yield n;
}

Deno.test("workers share an endless job, and its outputs come in order", async () => {
  using workers = new Workers(3).expect(Infinity);
  for (let run = 0; run < 2; run++) {
    let [n, shared] = [0, 0];
    for await (const { square, onWorker } of workers.map(task, -1, naturals())) {
      assert.equal(square, n * n++);
      if (onWorker && ++shared === 30) break;
    }
  }
});

Deno.test("an error keeps its class, whichever thread met it", async () => {
  using workers = new Workers(2).expect(Infinity);
  for await (const { onWorker } of workers.map(task, -1, naturals())) if (onWorker) break;
  for (let forbidden = 20; forbidden < 26; forbidden++) {
    await assert.rejects(
      Array.fromAsync(workers.map(task, forbidden, naturals())),
      (error) => error instanceof InputError && error.message === `not ${forbidden}`,
    );
  }
});
