// What the server's API takes and gives. docs/api.md describes it.
import type { Candidate, Place } from "../../plan/document";

export type Value = string | number | boolean | readonly Value[] | { readonly [name: string]: Value };
export type Values = Readonly<Record<string, Value>>;

/** A scenario key, or a study's setting. */
export interface Key {
  name: string;
  kind: "number" | "integer" | "flag" | "text" | "choice" | "path" | "points" | "map";
  label: string;
  help: string;
  unit: string | null;
  required: boolean;
  primary: boolean;
  default: Value | null;
  min: number | null;
  max: number | null;
  choices: string[];
  /** The table that it names, or says how to read. */
  reads: string | null;
}

export interface StudyKind {
  name: string;
  question: string;
  settings: Key[];
}

export interface Info {
  served: string | null;
  scenarios: { id: string; name: string }[];
  uploads: string[];
  max_upload_bytes: number;
  keys: Key[];
  studies: StudyKind[];
}

export interface Issue {
  file: string | null;
  line: number | null;
  field: string | null;
  message: string;
}

export interface TableReading {
  role: string;
  path: string;
  kind: string | null;
  part: string | null;
  parts: string[];
  rows: number;
  headings: string[];
  columns: { name: string; heading: string | null; detail: string | null; candidates: string[] }[];
  skipped: { line: number; reason: string }[];
}

export interface Reading {
  given: Values;
  placeholders: Values;
  files: string[];
  inputs: { role: string; sha256: string }[];
  tables: TableReading[];
  samples: Record<string, string[][]>;
  warnings: Issue[];
}

export interface Progress {
  job: string;
  phase: string;
  seconds: number;
  best_cost: number | null;
  gap: number | null;
  done: number | null;
  total: number | null;
}

/** A scenario and every edit to it. It is never changed in place, so that undo can keep the old ones. */
export interface Draft {
  readonly scenario: string;
  /** Null takes a key away. */
  readonly set: Readonly<Record<string, Value | null>>;
  readonly status: Readonly<Record<string, Candidate["status"]>>;
  readonly added: readonly { id: string; name: string; latitude: number; longitude: number; inland: boolean }[];
  /** Whole places, since a plan does not hold the sites that are off and the map still shows them. */
  readonly off: readonly Place[];
}

export const isNumeric = (key: Key) => key.kind === "number" || key.kind === "integer";

export const isTable = (value: Value | null | undefined): value is Values =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const same = (a: unknown, b: unknown) => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

export const without = <T>(table: Readonly<Record<string, T>>, ...names: string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(table).filter(([name]) => !names.includes(name)));

export const fileName = (path: string) => path.slice(path.lastIndexOf("/") + 1);
