/** A chart on screen as a file that stands alone. */

const INHERITED_LOOK = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linejoin",
  "paint-order",
  "text-anchor",
  "font-family",
  "font-size",
  "font-weight",
];
const MARGIN = 16;
const PNG_SCALE = 3;

function sizeOf(chart: SVGSVGElement) {
  const { width, height } = chart.viewBox.baseVal;
  return { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}

/** A copy with its styles as attributes, in the light theme whatever the screen shows, since it is meant for paper. */
function standaloneCopy(chart: SVGSVGElement): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  chart.style.colorScheme = "light";
  chart.querySelectorAll("*").forEach((element, index) => {
    const [look, twin] = [getComputedStyle(element), copies[index]!];
    for (const property of INHERITED_LOOK) twin.setAttribute(property, look.getPropertyValue(property));
    if (twin.matches(".screen-only")) twin.remove();
    twin.removeAttribute("class");
    twin.removeAttribute("style");
  });
  chart.style.colorScheme = "";
  return copy;
}

export function chartSvg(chart: SVGSVGElement): string {
  const copy = standaloneCopy(chart);
  const { width, height } = sizeOf(chart);
  const paper = document.createElementNS(copy.namespaceURI, "rect");
  const set = (element: Element, attributes: Record<string, string | number>) => {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  };
  set(paper, { x: -MARGIN, y: -MARGIN, width, height, fill: "white" });
  set(copy, { viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`, width, height });
  copy.prepend(paper);
  // XML has no way to write control characters, which a level's name might hold.
  return new XMLSerializer().serializeToString(copy).replace(/\p{Cc}/gu, " ");
}

export async function chartPng(chart: SVGSVGElement): Promise<Blob> {
  const { width, height } = sizeOf(chart);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(chartSvg(chart))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
