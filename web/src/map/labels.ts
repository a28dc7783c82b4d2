import { color, format, svgEl } from "../kit";
import type { Shape, Spot } from "./ground";
import { Lettering } from "./lettering";
import type { Room } from "./room";
import type { FacilityMark, PlainMark, Scene } from "./scene";
import { backgroundInk } from "./terrain";
import type { View } from "./view";
import { around, type Point, span } from "./world";

const mostFacilities = 40;
const mostSites = 60;
const mostOfBackground = 20;
const pixelsPerTown = 24_000;
const townsApartPx = 60;
const townInk = "#7a746c";

const isNear = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]) < townsApartPx;
const isOpen = (mark: FacilityMark | PlainMark) => mark.kind === "facility" && mark.place.open;

/**
 * The names on a map, in order of their claim to room: facilities and ports, sites, the background, towns. None lies on a mark
 * or on another name. One with no room is left out until zooming makes some.
 */
export function labels(scene: Scene, view: View, room: Room, withTowns: boolean): SVGElement {
  const lettering = new Lettering(room, scene.lines, view);
  nameFacilities(lettering, scene, view);
  nameSites(lettering, scene, view);
  nameBackground(lettering, scene, view);
  if (withTowns) nameTowns(lettering, otherTowns(scene, view), view, room, (view.width * view.height) / pixelsPerTown);
  return lettering.drawing;
}

function nameFacilities(lettering: Lettering, scene: Scene, view: View): void {
  const inSight = [...scene.facilities, ...scene.ports].filter((mark) => view.shows(view.pixel(mark.at)));
  const named = inSight.length > mostFacilities ? inSight.filter(isOpen).slice(0, mostFacilities) : inSight;
  const roomySize = view.width < 500 ? 12 : 13;
  const opened = { size: named.length > 20 ? 11 : roomySize, weight: 600, fill: color.ink, reaches: [3, 16, 34, 60, 100] };
  const other = { size: 11, fill: color.muted, reaches: [3, 14] };
  for (const mark of named) {
    lettering.write({
      text: mark.place.name,
      // The left-to-right mark keeps the share in one piece after a name in Arabic or Hebrew.
      suffix: mark.kind === "facility" && mark.open ? `\u200e\u00a0·\u00a0${format.wholeShare(mark.share)}` : "",
      pixel: view.pixel(mark.at),
      radius: scene.radius(mark, view),
      longest: Math.min(190, view.width * 0.36),
      ...(isOpen(mark) ? opened : other),
    });
  }
}

function nameSites(lettering: Lettering, scene: Scene, view: View): void {
  const inSight = scene.sites.filter((site) => site.place.demand > 0 && view.shows(view.pixel(site.at)));
  if (inSight.length > mostSites) return;
  const spacing = inSight.length > 25 ? { reaches: [3], level: true } : { reaches: [3, 14, 26] };
  const style = { size: 10.5, fill: color.ink, ...spacing, longest: Math.min(150, view.width * 0.3) };
  for (const site of inSight)
    lettering.write({ text: site.place.name, pixel: view.pixel(site.at), radius: scene.radius(site, view), ...style });
}

function nameBackground(lettering: Lettering, { ground: { background } }: Scene, view: View): void {
  const areas = background.areas.filter(({ box }) => span(box) * view.scale > 40).flatMap(middleOf);
  const named = new Set<string>();
  for (const { at, name } of [...areas, ...background.points]) {
    const pixel = view.pixel(at);
    if (name === null || named.has(name) || !view.shows(pixel)) continue;
    const style = { size: 10.5, fill: backgroundInk, italic: true, radius: 2, reaches: [2], longest: 190 };
    if (lettering.write({ text: name, pixel, ...style })) named.add(name);
    if (named.size === mostOfBackground) return;
  }
}

/** The middle of the widest stretch of a polygon along the line through its middle, which is inside it whatever its shape. */
function middleOf({ box, paths, name }: Shape): Spot[] {
  const y = (box.top + box.bottom) / 2;
  const crossings = paths.flatMap((ring) =>
    ring.flatMap(([toX, toY], index) => {
      const [fromX, fromY] = ring.at(index - 1) ?? [toX, toY];
      return fromY > y === toY > y ? [] : fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY);
    }),
  );
  crossings.sort((a, b) => a - b);
  const stretches = crossings.flatMap((left, index) => (index % 2 === 0 ? { left, width: (crossings[index + 1] ?? left) - left } : []));
  const [widest] = stretches.sort((a, b) => b.width - a.width);
  return widest ? [{ at: [widest.left + widest.width / 2, y], name }] : [];
}

/** The towns in sight, less each that a facility or port nearby is named for, and so stands for. */
function otherTowns(scene: Scene, view: View): Spot[] {
  const markers = [...scene.facilities, ...scene.ports].slice(0, 5 * mostFacilities);
  return scene.ground.towns.filter(({ at, name }) => {
    const pixel = view.pixel(at);
    return view.shows(pixel) && !markers.some((mark) => mark.place.name.includes(name ?? "") && isNear(pixel, view.pixel(mark.at)));
  });
}

/** Marks and names the first towns that have room, keeping them apart. */
export function nameTowns(lettering: Lettering, towns: readonly Spot[], view: View, room: Room, most: number): void {
  const shown: Point[] = [];
  for (const { at, name } of towns) {
    const pixel = view.pixel(at);
    if (name === null || shown.some((other) => isNear(pixel, other))) continue;
    const dot = around(pixel, 2.5);
    if (!room.isFree(dot)) continue;
    if (!lettering.write({ text: name, pixel, radius: 1.5, reaches: [2], size: 10, fill: townInk, italic: true, longest: 130 })) continue;
    room.takeBox(dot);
    lettering.drawing.append(svgEl("rect", { class: "town", x: pixel[0] - 1.5, y: pixel[1] - 1.5, width: 3, height: 3, fill: townInk }));
    shown.push(pixel);
    if (shown.length >= most) return;
  }
}
