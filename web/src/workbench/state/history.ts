import { type Draft, same } from "./documents";

const mostSteps = 100;

/** What the browser keeps for a reload. A tab has its own; a new tab starts from the last that any wrote. */
export function kept<T>(name: string): { read(): T | undefined; write(value: T): void } {
  const key = `outplant 1 ${name}`;
  return {
    read() {
      try {
        return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? "null") ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        const text = JSON.stringify(value);
        sessionStorage.setItem(key, text);
        localStorage.setItem(key, text);
      } catch {
        // Storage may be full or forbidden. The page still works, and the scenario can be downloaded.
      }
    },
  };
}

export const blank = (scenario: string): Draft => ({ scenario, set: {}, status: {}, added: [], off: [] });

/** The draft, with those before and after it. */
export class History {
  private readonly storage;
  private drafts: Draft[];
  private at: number;
  /** By scenario, so that a look at an example costs no work. */
  private readonly latest: Record<string, Draft>;
  private gesture?: string;

  constructor(served: string | null) {
    this.storage = kept<{ drafts: Draft[]; at: number; latest: Record<string, Draft> }>(`edits ${served}`);
    const { drafts = served ? [blank("served")] : [], at = drafts.length - 1, latest = {} } = this.storage.read() ?? {};
    [this.drafts, this.at, this.latest] = [drafts, at, latest];
  }

  /** None until a scenario has been chosen. */
  get draft(): Draft | undefined {
    return this.drafts[this.at];
  }

  /** The last draft of each scenario that has been opened. */
  get recent(): Draft[] {
    return Object.values(this.latest);
  }

  lastOf(scenario: string): Draft {
    return this.latest[scenario] ?? blank(scenario);
  }

  /** Changes of one gesture, such as a slider's drag, are one step. */
  push(draft: Draft, gesture?: string): void {
    if (same(draft, this.draft)) return;
    const goesOn = gesture !== undefined && gesture === this.gesture;
    this.drafts = [...this.drafts.slice(0, this.at + (goesOn ? 0 : 1)), draft].slice(-mostSteps);
    this.moveTo(this.drafts.length - 1, gesture);
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  canStep(by: 1 | -1): boolean {
    return this.drafts[this.at + by] !== undefined;
  }

  step(by: 1 | -1): void {
    if (this.canStep(by)) this.moveTo(this.at + by);
  }

  private moveTo(at: number, gesture?: string): void {
    [this.at, this.gesture] = [at, gesture];
    if (this.draft) this.latest[this.draft.scenario] = this.draft;
    this.storage.write({ drafts: this.drafts, at, latest: this.latest });
  }
}
