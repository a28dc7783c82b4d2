import { type Child, el, setChildren } from "../kit";
import { figureHead } from "../kit/figure";
import { isPrinting, onPrint } from "../kit/print";
import { onWidth } from "../kit/responsive";
import { facilityColors } from "../plan/colors";
import { exists, type Place, type PlanDocument } from "../plan/document";
import { key, rows } from "./details";
import { Ground } from "./ground";
import { picture } from "./picture";
import type { MapActions } from "./pointer";
import { isPlaced, Scene } from "./scene";
import { footPx, Screen } from "./screen";
import { Sizes } from "./sizes";
import { type Land, middleLongitude, World } from "./world";
import { type MapYear, planIn } from "./years";

export interface Surroundings {
  /** It is projected again only when it is another object. */
  land?: Land | null;
  /** Sites that a live page has switched off. */
  off?: readonly Place[];
}

/** Low enough to share the first sheet with the answer. */
const printedHeights = { tall: 540, wide: 400 };

/** The map of a plan, as a figure. It lasts from one plan to the next, and keeps its zoom. */
export class PlanMap {
  private readonly screen: Screen;
  private readonly paper = el("div", { class: "map-paper" });
  private readonly host: HTMLElement;
  private readonly figure = el("figure");
  private whole?: { scene: Scene; off: readonly Place[] };
  private timeline?: { years: readonly MapYear[]; plans: PlanDocument[]; sizes: Sizes };

  constructor(actions: MapActions = {}) {
    this.screen = new Screen(actions);
    this.host = el("div", { class: "map" }, this.screen.parts, this.paper);
    onWidth(this.host, (width) => {
      if (!isPrinting()) this.screen.resize(width);
    });
    onPrint(this.paper, () => {
      const { scene } = this.screen;
      const printedHeight = this.isTall ? printedHeights.tall : printedHeights.wide;
      setChildren(this.paper, isPrinting() && scene && this.picture(scene, this.host.clientWidth, printedHeight - footPx));
    });
  }

  get isTall(): boolean {
    return this.screen.camera.isTall;
  }

  /** The map's figure; nothing where no place has a position. */
  show(plan: PlanDocument, { land = null, off = [] }: Surroundings, title: string, controls?: Child): HTMLElement | false {
    const places = [...plan.sites, ...plan.candidates, ...plan.ports, ...off].filter(isPlaced);
    if (places.length === 0) return false;
    const { screen } = this;
    const sizes = new Sizes([plan]);
    const sceneOn = (ground: Ground) => new Scene(plan, ground, off, facilityColors(plan.candidates), sizes);
    const last = this.whole?.scene.ground;
    const inSameFrame = last && sceneOn(last.land === land ? last : new Ground(last.world, land));
    const keepsFrame = inSameFrame !== undefined && screen.camera.suits(inSameFrame.extent);
    const scene = keepsFrame ? inSameFrame : sceneOn(new Ground(new World(middleLongitude(places.map((place) => place.longitude))), land));

    this.whole = { scene, off };
    this.timeline = undefined;
    screen.scene = scene;
    screen.year = undefined;
    screen.tiles.offer(land?.tiles ?? null);
    if (keepsFrame) screen.paint();
    else screen.camera.frame(scene.extent);

    const head = figureHead({
      title,
      caption: exists(plan)
        ? "Facilities are sized by production; sites by demand, in their main supplier's colour."
        : "Sites are sized by their demand.",
      legend: key(scene),
      wide: true,
      draw: (width) => this.picture(screen.scene ?? scene, width),
      data: () => rows(screen.scene ?? scene),
    });
    setChildren(this.figure, head, controls, this.host);
    return this.figure;
  }

  /** Draws one of the years of the plan last shown, or with no index the whole plan again. All years share one scale. */
  showYear(years: readonly MapYear[], index: number | undefined): void {
    if (!this.whole) return;
    const { scene, off } = this.whole;
    const { plan } = scene;
    if (!exists(plan)) return;
    if (this.timeline?.years !== years) {
      const plans = years.map((year) => planIn(plan, year));
      this.timeline = { years, plans, sizes: new Sizes(plans) };
    }
    const then = this.timeline.plans[index ?? -1];
    this.screen.scene = then ? new Scene(then, scene.ground, off, facilityColors(plan.candidates), this.timeline.sizes) : scene;
    this.screen.year = years[index ?? -1]?.label;
    this.screen.paint();
  }

  private picture(scene: Scene, width: number, tallest?: number): SVGSVGElement {
    const { camera, tiles, year } = this.screen;
    const view = camera.viewAt(width, tallest);
    return picture(scene, view, { year, tiles: tiles.snapshot(scene.world, view, camera.view) });
  }
}
