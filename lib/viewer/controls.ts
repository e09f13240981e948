import { element, icon } from "./dom.ts";

/** A button that shows an icon. `label` names it, and `key` is its shortcut. */
export function iconButton(path: string, label: string, key: string, act: () => void): HTMLButtonElement {
  return element(
    "button",
    { className: "quiet", ariaLabel: label, title: `${label} (${key})`, onclick: act },
    icon(path),
  );
}

/** A button that stays down until it is pressed again. */
export function toggle(label: string, key: string, isOn: boolean, change: (isOn: boolean) => void): HTMLButtonElement {
  const button = element(
    "button",
    { className: "toggle", title: `${label} (${key})`, ariaPressed: String(isOn) },
    label,
  );
  button.onclick = () => {
    button.ariaPressed = String(isOn = !isOn);
    change(isOn);
  };
  return button;
}

/** A row of buttons, of which one is down. Their shortcuts are taken to be 1, 2, and so on. */
export function choice<Name extends string>(
  names: readonly Name[],
  first: Name,
  change: (name: Name) => void,
): HTMLElement {
  const buttons = names.map((name, i) =>
    element("button", {
      title: `${name} (${i + 1})`,
      ariaPressed: String(name === first),
      onclick() {
        buttons.forEach((button, n) => button.ariaPressed = String(n === i));
        change(name);
      },
    }, name)
  );
  return element("div", { className: "choice", role: "group" }, ...buttons);
}
