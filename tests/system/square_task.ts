import { InputError } from "../../lib/base/errors.ts";

export default {
  url: import.meta.url,
  prepare: (forbidden) => async (n) => {
    if (n === forbidden) throw new InputError(`not ${n}`);
    await new Promise((resolve) => setTimeout(resolve, n % 3));
    return { square: n * n, onWorker: "WorkerGlobalScope" in globalThis };
  },
};
