import { el, setChildren, svgEl } from "../kit";
import { figureHead } from "../kit/figure";
import { isPrinting, onPrint } from "../kit/print";
import { onWidth } from "../kit/responsive";
import { exists, type Place, type PlanDocument } from "../plan/document";
import { Camera } from "./camera";
import { details, key, rows } from "./details";
import { drawLand, drawPlan, sea } from "./layers";
import { overlay, picture } from "./overlay";
import { actionFor, type MapActions, markAt, Tip } from "./pointer";
import { isPlaced, type Mark, Scene } from "./scene";
import { canvasSurface } from "./surface";
import type { View } from "./view";
import { boxOf, type Land, middleLongitude, type Point, World } from "./world";

export interface Surroundings {
  /** It is projected again only when it is another object. */
  land?: Land | null;
  /** Sites that a live page has switched off. */
  off?: readonly Place[];
}

/** With more marks than this, a gesture slides and stretches the last picture, and it is drawn again in the next pause. */
const smoothMarks = 2500;
const pauseMs = 120;
const mostTabStops = 40;
/** Low enough to share the first sheet with the answer. */
const printedHeight = 540;

/** The map of a plan. It lasts from one plan to the next, and keeps its zoom. */
export class PlanMap {
  private readonly landCanvas = el("canvas");
  private readonly planCanvas = el("canvas");
  private readonly canvases = el("div", { class: "map-canvases" }, this.landCanvas, this.planCanvas);
  private readonly top = svgEl("svg");
  private readonly tip = new Tip();
  private readonly frame = el(
    "div",
    { class: "map-frame", tabindex: 0, role: "group", "aria-label": "Map. Arrow keys move it; plus and minus zoom." },
    this.canvases,
    this.top,
  );
  private readonly paper = el("div", { class: "map-paper" });
  private readonly camera = new Camera(
    this.frame,
    (byGesture) => this.moved(byGesture),
    () => this.actions.tallest?.(),
  );
  private readonly host = el("div", { class: "map" }, this.frame, this.camera.buttons, this.tip.box, this.paper);
  private readonly figure = el("figure");
  private scene?: Scene;
  private land: Land | null = null;
  private painted?: { view: View; land: Land | null };
  private hasWidth = false;
  private timer?: number;

  constructor(private readonly actions: MapActions = {}) {
    this.frame.style.background = sea;
    onWidth(this.host, (width) => {
      this.hasWidth = true;
      if (!isPrinting()) this.camera.resize(width);
    });
    onPrint(this.paper, () =>
      setChildren(
        this.paper,
        isPrinting() && this.scene && picture(this.scene, this.land, this.camera.viewAt(this.host.clientWidth, printedHeight)),
      ),
    );
    this.frame.addEventListener("pointermove", (event) => event.buttons === 0 && this.point(this.under(event).mark));
    this.frame.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.point());
    this.frame.addEventListener("click", (event) => this.click(event));
    this.frame.addEventListener("keydown", (event) => event.key === "Escape" && this.point());
  }

  get isTall(): boolean {
    return this.camera.isTall;
  }

  /** The map's figure; nothing where no place has a position. */
  show(plan: PlanDocument, { land = null, off = [] }: Surroundings, title: string): HTMLElement | false {
    const places = [...plan.sites, ...plan.candidates, ...plan.ports, ...off].filter(isPlaced);
    if (places.length === 0) return false;
    let scene = this.scene && new Scene(plan, this.scene.world, off);
    const isNew = !scene || !this.camera.suits(extent(scene));
    if (!scene || isNew) scene = new Scene(plan, new World(middleLongitude(places.map((place) => place.longitude))), off);
    [this.scene, this.land] = [scene, land];
    if (isNew) this.camera.frame(extent(scene));
    else this.paint();

    const head = figureHead({
      title,
      caption: exists(plan)
        ? "Facilities are sized by production; sites by demand, in their main supplier's colour."
        : "Sites are sized by their demand.",
      legend: key(scene),
      wide: true,
      draw: (width) => picture(scene, land, this.camera.viewAt(width)),
      data: () => rows(scene),
    });
    setChildren(this.figure, head, this.host);
    return this.figure;
  }

  private moved(byGesture: boolean): void {
    const { scene, painted } = this;
    const { view } = this.camera;
    if (!byGesture || !scene || !painted || scene.sites.length + scene.lines.length < smoothMarks) {
      this.paint();
      return;
    }
    const [x, y] = view.pixel(painted.view.point([0, 0]));
    this.top.style.transform = this.canvases.style.transform = `translate(${x}px, ${y}px) scale(${view.scale / painted.view.scale})`;
    this.tip.hide();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.paint(), pauseMs);
  }

  private paint(): void {
    const { scene, land } = this;
    const { view } = this.camera;
    if (!scene || !this.hasWidth) return;
    clearTimeout(this.timer);
    this.tip.hide();
    this.frame.style.height = `${view.height}px`;
    this.top.style.transform = this.canvases.style.transform = "";
    if (this.painted?.view !== view || this.painted.land !== land) {
      const surface = canvasSurface(this.landCanvas, view);
      if (land) drawLand(surface, scene.world, land, view);
    }
    this.painted = { view, land };
    drawPlan(canvasSurface(this.planCanvas, view), scene, view);

    const focused = this.top.contains(document.activeElement) && document.activeElement?.getAttribute("data-id");
    const markers = new Map<string, SVGElement>();
    const drawing = overlay(scene, view, (marker, mark) => {
      if (scene.facilities.length > mostTabStops && !(mark.kind === "facility" && mark.open)) return;
      markers.set(mark.place.id, this.reachable(marker, mark, scene));
    });
    setChildren(this.top, this.tip.outline, drawing);
    if (typeof focused === "string") (markers.get(focused) ?? this.frame).focus({ preventScroll: true });
  }

  /** Gives the keyboard and screen readers what the pointer has. */
  private reachable(marker: SVGElement, mark: Mark, scene: Scene): SVGElement {
    const act = actionFor(mark, this.actions);
    marker.tabIndex = 0;
    marker.role = act ? "button" : "img";
    marker.ariaLabel = details(mark, scene).join(". ");
    marker.dataset.id = mark.place.id;
    marker.addEventListener("focus", () => this.point(mark));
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

function extent({ sites, facilities, ports, off, lines }: Scene) {
  return boxOf([...sites, ...facilities, ...ports, ...off].map((mark) => mark.at).concat(lines.flatMap((line) => line.points)));
}
