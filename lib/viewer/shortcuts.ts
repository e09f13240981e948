/** What to do for each key, by `KeyboardEvent.key`. A letter is given in lower case. */
export type Shortcuts = Record<string, (event: KeyboardEvent) => void>;

/** Obeys some keys anywhere on the page, until `signal` aborts. Those that the browser or a control needs are left alone. */
export function listenForKeys(shortcuts: Shortcuts, signal?: AbortSignal): void {
  addEventListener("keydown", (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const isTyping = event.target instanceof Element && event.target.matches("input, select, textarea");
    const isPress = key === " " && event.target instanceof Element &&
      event.target.matches(":focus-visible:is(button, summary)");
    if (event.ctrlKey || event.metaKey || event.altKey || isTyping || isPress || !Object.hasOwn(shortcuts, key)) return;
    event.preventDefault();
    shortcuts[key](event);
  }, { signal });
}
