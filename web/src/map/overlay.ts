import { color, svgEl } from "../kit";
import { font } from "../kit/palette";
import { graticule, scales } from "./furniture";
import { labels } from "./labels";
import { drawLand, drawPlan, sea } from "./layers";
import type { FacilityMark, PlainMark, Scene } from "./scene";
import { svgSurface } from "./surface";
import type { View } from "./view";
import type { Land } from "./world";

type Decorate = (marker: SVGElement, mark: FacilityMark | PlainMark) => void;

/** What stays sharp above the sites and routes: facilities, ports, their labels and the scales. */
export function overlay(scene: Scene, view: View, decorate?: Decorate): SVGElement {
  const markers = [...scene.facilities, ...scene.ports]
    .filter((mark) => view.shows(view.pixel(mark.at), 20))
    .sort((a, b) => Number(a.kind === "facility" && a.place.open) - Number(b.kind === "facility" && b.place.open))
    .map((mark) => {
      const marker = svgEl("path", { transform: `translate(${view.pixel(mark.at)})`, ...look(mark, scene.radius(mark, view)) });
      decorate?.(marker, mark);
      return marker;
    });
  const pieces = [...graticule(scene.world, view), scales(scene, view)];
  const buttons = { left: view.width - 46, top: 0, right: view.width, bottom: 108 };
  return svgEl(
    "g",
    { "font-family": font },
    markers,
    svgEl("g", { class: "map-labels" }, labels(scene, view, [buttons, ...pieces.map((piece) => piece.box)])),
    pieces.map((piece) => piece.drawing),
  );
}

/** The whole map as one drawing, for paper and downloads. */
export function picture(scene: Scene, land: Land | null, view: View): SVGSVGElement {
  const size = { width: view.width, height: view.height };
  const svg = svgEl("svg", { ...size, viewBox: `0 0 ${view.width} ${view.height}` }, svgEl("rect", { ...size, fill: sea }));
  if (land) drawLand(svgSurface(svg), scene.world, land, view);
  drawPlan(svgSurface(svg), scene, view);
  svg.append(overlay(scene, view));
  return svg;
}

function look(mark: FacilityMark | PlainMark, r: number) {
  if (mark.kind !== "facility") return { d: `M0,${-r}L${r * 0.9},${r * 0.65}h${-r * 1.8}z`, fill: color.ink, stroke: "white" };
  const diamond = `M0,${-r}L${r},0L0,${r}L${-r},0z`;
  if (mark.open) return { d: diamond, fill: mark.color, stroke: color.ink, "stroke-width": 1.3, "stroke-linejoin": "round" };
  const struck = mark.place.status === "excluded" ? `M${-r},${r}L${r},${-r}` : "";
  return { d: diamond + struck, fill: "white", stroke: color.muted, "stroke-width": 1.2 };
}
