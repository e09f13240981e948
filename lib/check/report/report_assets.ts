/** The report's CSS. */
export const REPORT_STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; --line: #8885; }
body { margin: 0 auto; padding: 24px; max-width: 1500px; }
h1 { margin: 0; font-size: 24px; }
h2 { margin: 0; font-size: 17px; overflow-wrap: anywhere; }
h2 span { padding: 2px 8px; border-radius: 4px; background: #c62828; color: white; font-size: 13px; }
h2 .error { background: #8e24aa; }
section { margin: 20px 0; padding: 16px; border: 1px solid var(--line); border-radius: 8px; }
ul { padding-left: 20px; overflow-wrap: anywhere; }
summary { margin: 12px 0 6px; cursor: pointer; }
.controls { display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; margin-bottom: 8px; }
.controls label { display: flex; gap: 8px; align-items: center; }
[name=frame] { width: 280px; }
.panes { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 12px; }
figure { margin: 0; }
figcaption { display: flex; justify-content: space-between; text-transform: capitalize; }
output { text-transform: none; font: 13px/22px monospace; }
figure div { height: min(55vh, var(--height)); overflow: auto; border: 1px solid var(--line); }
figure p { margin: 16px; opacity: .7; }
img { display: block; image-rendering: pixelated; cursor: crosshair;
  background: repeating-conic-gradient(#8884 0 25%, transparent 0 50%) 0 0 / 16px 16px; }
img[hidden], img:not([hidden]) + p { display: none; }
.trace { max-height: 260px; overflow: auto; }
table { border-collapse: collapse; font: 13px monospace; }
th, td { padding: 3px 24px 3px 0; border-bottom: 1px solid var(--line); text-align: left; }
th { position: sticky; top: 0; background: Canvas; }
`;

/** The report's script: the scrubber, the zoom, panes that scroll together, and the colour under the pointer. */
export const REPORT_SCRIPT = `
for (const viewer of document.querySelectorAll(".viewer")) {
  const frames = JSON.parse(viewer.querySelector("script").textContent);
  const [scrubber, zoom] = viewer.querySelectorAll("input");
  const images = [...viewer.querySelectorAll("img")];
  const probe = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

  const resize = () => {
    const pane = images[1].parentNode;
    const middle = [
      (pane.scrollLeft + pane.clientWidth / 2) / pane.scrollWidth,
      (pane.scrollTop + pane.clientHeight / 2) / pane.scrollHeight,
    ];
    for (const image of images) image.style.width = image.naturalWidth * zoom.value + "px";
    viewer.style.setProperty("--height", Math.max(90, images[1].naturalHeight * zoom.value) + "px");
    pane.scrollTo(middle[0] * pane.scrollWidth - pane.clientWidth / 2, middle[1] * pane.scrollHeight - pane.clientHeight / 2);
  };
  const show = () => {
    const frame = frames[scrubber.value];
    viewer.querySelector("strong").textContent = frame.caption;
    for (const image of images) {
      image.hidden = !frame[image.dataset.pane];
      if (!image.hidden) image.src = frame[image.dataset.pane];
    }
  };
  const inspect = ({ offsetX, offsetY }) => {
    const [x, y] = [Math.floor(offsetX / zoom.value), Math.floor(offsetY / zoom.value)];
    for (const image of images.slice(0, 2)) {
      probe.clearRect(0, 0, 1, 1);
      if (!image.hidden) probe.drawImage(image, -x, -y);
      const hex = [...probe.getImageData(0, 0, 1, 1).data].map((byte) => byte.toString(16).padStart(2, "0")).join("");
      image.closest("figure").querySelector("output").value = image.hidden ? "" : "(" + x + ", " + y + ") #" + hex;
    }
  };

  images[1].addEventListener("load", () => {
    zoom.value = Math.floor(images[1].parentNode.clientWidth / images[1].naturalWidth);
  }, { once: true });
  for (const image of images) {
    image.addEventListener("load", resize);
    image.onpointermove = inspect;
    image.parentNode.onscroll = ({ target }) => {
      if (!image.hidden) for (const other of images) other.parentNode.scrollTo(target.scrollLeft, target.scrollTop);
    };
  }
  scrubber.oninput = show;
  zoom.oninput = resize;
  show();
}
`;
