/// <reference lib="dom" />

/** A new element. Text among its children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** A new element of an SVG picture. */
export function shape(tag: string, attributes: Record<string, string | number>, ...children: Node[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** An icon, from a path in a box of 16 by 16. */
export function icon(path: string): SVGElement {
  return shape("svg", { viewBox: "0 0 16 16", class: "icon", "aria-hidden": "true" }, shape("path", { d: path }));
}

/** Calls `drag` for a press on an element, and for each move until it is let go. */
export function onDrag(target: HTMLElement, drag: (event: PointerEvent) => void): void {
  target.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    event.stopPropagation();
    target.setPointerCapture(event.pointerId);
    drag(event);
  });
  target.addEventListener("pointermove", (event) => target.hasPointerCapture(event.pointerId) && drag(event));
}

/** How far across an element the pointer is, from 0 to 1. */
export function shareAcross(target: Element, { clientX }: PointerEvent): number {
  const { left, width } = target.getBoundingClientRect();
  return Math.min(Math.max((clientX - left) / width, 0), 1);
}
