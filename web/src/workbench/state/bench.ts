import { format } from "../../kit";
import type { PlanDocument } from "../../report";
import { amountOf, unmeasured } from "./amounts";
import { ask, bodyOf, issuesOf } from "./api";
import { type Draft, type Info, type Issue, idOf, type Key, type Measure, type Reading, same, type Value, without } from "./documents";
import { blank, History, hasTable } from "./history";
import { Solver } from "./solver";

const noPreset: Issue = { file: null, line: null, field: "preset", message: "Say what you are growing." };

/** All that the page knows. Its parts change the draft through this, and redraw from it when told. */
export class Bench {
  readonly history: History;
  readonly solver: Solver;
  /** The declared keys, each scale, each cell that has been met, and each column as "column NAME". */
  readonly keys: Map<string, Key>;
  reading?: Reading;
  /** The last plan of this scenario that had no errors, and the draft that gave it. */
  solved?: { plan: PlanDocument; draft: Draft };
  errors: readonly Issue[] = [];
  wantsCurve = () => false;
  /** Adds to some new values any others that must change with them. */
  follow = (values: Record<string, Value | null>) => values;
  private readonly listeners: (() => void)[] = [];
  /** Labels and help follow the scenario's stock and units, so their first wording is kept here. */
  private readonly declared: { key: Key; label: string; help: string }[];
  private wasCutOff = false;
  private checked?: { id: string; shape: string; abort: AbortController };

  constructor(readonly info: Info) {
    this.keys = new Map([...info.keys, ...info.scales].map((key) => [key.name, key]));
    const columns = info.tables.flatMap((table) => table.columns);
    for (const column of columns) this.keys.set(`column ${column.name}`, column);
    this.declared = [...info.keys, ...columns].map((key) => ({ key, label: key.label, help: key.help }));
    this.history = new History(info.served);
    this.solver = new Solver({
      onPlan: (plan, draft) => {
        this.solved = { plan, draft };
        this.errors = [];
        this.tell();
      },
      onErrors: (errors) => {
        this.errors = errors;
        this.tell();
      },
      onProgress: () => this.tell(),
      wantsCurve: () => this.wantsCurve(),
    });
  }

  get draft(): Draft {
    return this.history.draft ?? blank("new");
  }

  get currency(): string | null {
    const currency = this.value("currency");
    return typeof currency === "string" ? currency : null;
  }

  /** A new scenario is not solved with figures for something else. */
  get lacksPreset(): boolean {
    return this.draft.scenario === "new" && !this.draft.preset;
  }

  listen(listener: () => void): void {
    this.listeners.push(listener);
  }

  tell(): void {
    for (const listener of this.listeners) listener();
  }

  /** What a key is without any edit. */
  original(name: string): Value | null {
    return (this.reading?.given[name] ?? this.reading?.preset[name] ?? null) as Value | null;
  }

  value(name: string): Value | null {
    return name in this.draft.set ? (this.draft.set[name] ?? null) : this.original(name);
  }

  /** A numeric key's value in its metric unit, however it was written. */
  number(name: string): number | undefined {
    const value = this.value(name);
    const measure = this.reading?.measures[name] ?? unmeasured;
    const shown = typeof value === "string" ? amountOf(value, measure) : undefined;
    if (shown !== undefined) return shown / measure.factor;
    const known = [value, this.reading?.values[name], this.solved?.plan.scenario?.[name], this.keys.get(name)?.default];
    return known.find((each) => typeof each === "number");
  }

  /** The unit in which a key's box shows and takes a bare number. */
  measure(key: Key): Measure {
    return this.reading?.measures[key.name] ?? { ...unmeasured, unit: format.unit(key.unit, this.currency) ?? "" };
  }

  isPlaceholder(name: string): boolean {
    return this.reading?.asked.includes(name) === true && !(name in this.draft.set);
  }

  /** Why a key's value makes no difference to this scenario, if it makes none. */
  whyUnused(name: string): string | undefined {
    return this.reading?.unused[name];
  }

  /** Giving a placeholder its own value confirms it. */
  set(given: Record<string, Value | null>, gesture?: string): void {
    const values = this.follow(given);
    const isNeedless = (name: string) =>
      this.draft.scenario !== "new" && !this.reading?.asked.includes(name) && same(values[name], this.original(name));
    this.edit({ set: without({ ...this.draft.set, ...values }, ...Object.keys(values).filter(isNeedless)) }, gesture);
  }

  edit(change: Partial<Draft>, gesture?: string): void {
    this.replace({ ...this.draft, ...change }, gesture);
  }

  replace(draft: Draft, gesture?: string): void {
    const before = this.history.draft;
    this.history.push(draft, gesture);
    if (this.history.draft !== before) this.refresh();
  }

  step(by: 1 | -1): void {
    if (!this.history.canStep(by)) return;
    this.history.step(by);
    this.refresh();
  }

  /** Asks for the draft's plan, and for how its files are read where that may have changed. */
  refresh(): void {
    const { draft } = this.history;
    if (draft) {
      if (idOf(draft) !== this.checked?.id) {
        this.reading = undefined;
        this.solved = undefined;
        this.errors = [];
      }
      // Without both tables, the last plan was of other places.
      if (draft.scenario === "new" && !(hasTable(draft, "sites") && hasTable(draft, "facilities"))) this.solved = undefined;
      this.solve();
      if (this.wasCutOff || this.shape() !== this.checked?.shape) void this.check();
    }
    this.tell();
  }

  /** Asks how the files are read, and solves again if one of them has been changed on disk. */
  async check(): Promise<void> {
    const before = this.checked?.shape === this.shape() ? this.reading : undefined;
    this.checked?.abort.abort();
    const checked = { id: idOf(this.draft), shape: this.shape(), abort: new AbortController() };
    this.checked = checked;
    const answer = await ask<Reading>("/check", bodyOf(this.draft), { signal: checked.abort.signal }).catch(issuesOf);
    if (this.checked !== checked) return;
    if ("tables" in answer) {
      // What has an effect is not known while there are errors, and the form must not jump as a value is typed.
      const { asked, unused } = answer.errors.length > 0 && this.solved && this.reading ? this.reading : answer;
      this.reading = { ...answer, asked, unused };
      for (const key of answer.keys) this.keys.set(key.name, key);
      for (const { key, label, help } of this.declared) {
        key.label = answer.wording[label] ?? label;
        key.help = answer.wording[help] ?? help;
      }
      if (this.lacksPreset || this.wasCutOff || (before && !same(before.inputs, answer.inputs))) this.solve();
    } else this.errors = answer;
    this.wasCutOff = !("tables" in answer);
    this.tell();
  }

  /** Learns of a cell that the draft does not name yet, and returns its value in force. */
  async describe(name: string): Promise<Value | null> {
    const reading = await ask<Reading>("/check", bodyOf(this.draft, { describe: [name] }));
    for (const key of reading.keys) this.keys.set(key.name, key);
    if (this.reading) this.reading.measures = { ...this.reading.measures, ...reading.measures };
    return (reading.values[name] ?? null) as Value | null;
  }

  private solve(): void {
    if (!this.lacksPreset) {
      this.solver.solve(this.draft);
      return;
    }
    this.solver.cancel();
    this.solved = undefined;
    this.errors = [noPreset, ...(this.reading?.errors ?? [])];
  }

  /** The draft without the amounts that a slider gives, which change how nothing is read. */
  private shape(): string {
    const isAmount = (name: string, value: Value | null) => {
      const key = this.keys.get(name);
      return key?.reads === null && Boolean(amountOf(value, this.measure(key)));
    };
    const { set, preset, tables, added } = this.draft;
    const values = Object.entries(set).map(([name, value]) => (isAmount(name, value) ? name : [name, value]));
    return JSON.stringify([idOf(this.draft), preset, values, tables, added]);
  }
}
