const onWorker = "WorkerGlobalScope" in globalThis;

export default {
  url: import.meta.url,
  prepare(mainOnly) {
    if (mainOnly && onWorker) throw new Error("not here");
    return async (n) => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      return { bytes: new Uint8Array(1000).fill(n), onWorker };
    };
  },
  transient: ({ bytes }) => [bytes],
};
