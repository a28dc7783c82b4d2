import { el, setChildren, svgEl } from "../kit";
import { Camera } from "./camera";
import { details } from "./details";
import { credits, scales } from "./foot";
import type { Ground } from "./ground";
import { drawPlan } from "./layers";
import { overlay } from "./overlay";
import { actionFor, type MapActions, markAt, Tip } from "./pointer";
import type { Mark, Scene } from "./scene";
import { canvasSurface } from "./surface";
import { drawBackground, drawTerrain, sea } from "./terrain";
import { Tiles } from "./tiles";
import type { View } from "./view";
import type { Point } from "./world";

/** With more marks than this, a gesture slides and stretches the last picture, and it is drawn again in the next pause. */
const smoothMarks = 2500;
const pauseMs = 120;
const mostTabStops = 40;
const buttonsPx = 104;
/** About the height of the scales and credits. */
export const footPx = 50;

/** A scene on the screen: its canvases, and what the pointer and keyboard do with them. */
export class Screen {
  private readonly groundCanvas = el("canvas");
  private readonly planCanvas = el("canvas");
  private readonly canvases = el("div", { class: "map-canvases" }, this.groundCanvas, this.planCanvas);
  private readonly top = svgEl("svg");
  private readonly tip = new Tip();
  private readonly frame = el(
    "div",
    { class: "map-frame", tabindex: 0, role: "group", "aria-label": "Map. Arrow keys move it; plus and minus zoom." },
    this.canvases,
    this.top,
  );
  private readonly foot = el("div", { class: "map-foot" });
  private readonly credits = el("p", { class: "map-credits" });
  readonly tiles = new Tiles(() => this.tilesChanged());
  readonly camera = new Camera(
    this.frame,
    (byGesture) => this.moved(byGesture),
    () => this.actions.tallest && this.actions.tallest() - footPx,
  );
  readonly parts = [this.frame, this.foot, this.tiles.control, this.credits, this.tip.box];
  scene?: Scene;
  /** The name of the year that the scene shows. */
  year?: string;
  private painted?: { view: View; ground: Ground; hasTiles: boolean };
  private look: unknown[] = [];
  private markers = new Map<string, SVGElement>();
  private hasWidth = false;
  private timer?: number;

  constructor(private readonly actions: MapActions) {
    this.frame.style.background = sea;
    this.frame.addEventListener("pointermove", (event) => event.buttons === 0 && this.point(this.under(event).mark));
    this.frame.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.point());
    this.frame.addEventListener("click", (event) => this.click(event));
    this.frame.addEventListener("keydown", (event) => event.key === "Escape" && this.point());
  }

  resize(width: number): void {
    this.hasWidth = true;
    this.camera.resize(width);
  }

  paint(): void {
    const { scene } = this;
    const { view } = this.camera;
    if (!scene || !this.hasWidth) return;
    clearTimeout(this.timer);
    this.tip.hide();
    this.frame.style.height = `${view.height}px`;
    this.top.style.transform = "";
    this.canvases.style.transform = "";
    if (this.painted?.view !== view || this.painted.ground !== scene.ground) this.paintGround(scene.ground, view);
    // Many moves of a slider change only costs, which the map does not show.
    const look = scene.look(view);
    look.push(this.tiles.isOn);
    if (look.length !== this.look.length || look.some((part, index) => part !== this.look[index])) {
      drawPlan(canvasSurface(this.planCanvas, view), scene, view);
      this.paintOverlay(scene, view);
    }
    this.look = look;
    for (const mark of [...scene.facilities, ...scene.ports])
      this.markers.get(mark.place.id)?.setAttribute("aria-label", details(mark, scene).join(". "));
    setChildren(this.foot, scales(scene, view, Math.max(0, view.width - buttonsPx), this.year), this.camera.buttons);
    this.credits.textContent = credits(scene, this.tiles.isOn);
  }

  private paintGround(ground: Ground, view: View): void {
    const surface = canvasSurface(this.groundCanvas, view);
    const context = this.groundCanvas.getContext("2d");
    drawTerrain(surface, ground, view);
    if (context) this.tiles.draw(context, ground.world, view);
    drawBackground(surface, ground, view);
    this.painted = { view, ground, hasTiles: this.tiles.isOn };
  }

  private paintOverlay(scene: Scene, view: View): void {
    const focused = this.top.contains(document.activeElement) && document.activeElement?.getAttribute("data-id");
    this.markers = new Map();
    const drawing = overlay(scene, view, !this.tiles.isOn, (marker, mark) => {
      if (scene.facilities.length > mostTabStops && !(mark.kind === "facility" && mark.open)) return;
      this.markers.set(mark.place.id, this.reachable(marker, mark));
    });
    setChildren(this.top, this.tip.outline, drawing);
    if (typeof focused === "string") (this.markers.get(focused) ?? this.frame).focus({ preventScroll: true });
  }

  /** A tile that comes changes only the ground. Switching them changes the names and credits too. */
  private tilesChanged(): void {
    if (!this.painted) return;
    const { ground, view, hasTiles } = this.painted;
    this.paintGround(ground, view);
    if (hasTiles !== this.tiles.isOn) this.paint();
  }

  private moved(byGesture: boolean): void {
    const { scene, painted } = this;
    const { view } = this.camera;
    if (!byGesture || !scene || !painted || scene.sites.length + scene.lines.length < smoothMarks) {
      this.paint();
      return;
    }
    const [x, y] = view.pixel(painted.view.point([0, 0]));
    const transform = `translate(${x}px, ${y}px) scale(${view.scale / painted.view.scale})`;
    this.top.style.transform = transform;
    this.canvases.style.transform = transform;
    this.tip.hide();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.paint(), pauseMs);
  }

  /** Gives the keyboard and screen readers what the pointer has. */
  private reachable(marker: SVGElement, mark: Mark): SVGElement {
    const act = actionFor(mark, this.actions);
    marker.tabIndex = 0;
    marker.role = act ? "button" : "img";
    marker.dataset.id = mark.place.id;
    // The marker may outlast its scene.
    const latest = () => this.scene?.facilities.find(({ place }) => place.id === mark.place.id) ?? mark;
    marker.addEventListener("focus", () => this.point(latest()));
    marker.addEventListener("blur", () => this.point());
    marker.addEventListener("keydown", (event) => {
      if (!act || (event.key !== "Enter" && event.key !== " ")) return;
      event.preventDefault();
      act(mark.place.id);
    });
    return marker;
  }

  private under(event: MouseEvent): { pixel: Point; mark?: Mark } {
    const { left, top } = this.frame.getBoundingClientRect();
    const pixel: Point = [event.clientX - left, event.clientY - top];
    return { pixel, mark: this.scene && markAt(this.scene, this.camera.view, pixel) };
  }

  private point(mark?: Mark): void {
    if (mark && this.scene) this.tip.show(mark, this.scene, this.camera.view);
    else this.tip.hide();
    this.frame.style.cursor = mark ? (actionFor(mark, this.actions) ? "pointer" : "default") : "";
  }

  private click(event: MouseEvent): void {
    const { pixel, mark } = this.under(event);
    this.point(mark);
    if (mark) actionFor(mark, this.actions)?.(mark.place.id);
    else if (this.scene) {
      const [longitude, latitude] = this.scene.world.position(this.camera.view.point(pixel));
      this.actions.onPlace?.(latitude, longitude);
    }
  }
}
