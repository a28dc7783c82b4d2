import type { PlanDocument } from "../../report";

const longTables = ["sites", "clusters", "shipments", "routes"] as const;

type Row = Record<string, unknown>;
type Tables = Partial<Record<(typeof longTables)[number], Row[] | Record<string, unknown[]>>>;

/** A plan that was asked for with `since`. A long table may be only the columns that differ from that earlier plan's. */
export type Changes = Tables & { kind: "plan"; answer: string };

/** A whole plan, and what the server calls it. */
export interface Known {
  plan: PlanDocument;
  answer: string;
}

export function applied({ answer, ...plan }: Changes, earlier: Known | undefined): Known {
  for (const name of longTables) {
    const table = plan[name];
    if (!table || Array.isArray(table)) continue;
    const rows = (earlier?.plan as Tables | undefined)?.[name] as Row[];
    const columns = Object.entries(table);
    const changed = (old: Row, index: number) => {
      const row = { ...old };
      for (const [column, cells] of columns) row[column] = cells[index];
      return row;
    };
    plan[name] = columns.length === 0 ? rows : rows.map(changed);
  }
  return { plan: plan as unknown as PlanDocument, answer };
}
