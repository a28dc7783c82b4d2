import type { Draft as Body, KeptReport, ProblemDetails, Uploaded } from "@schemas/api";
import { save } from "../../kit";
import type { Draft, Info, Issue, Progress } from "./documents";

export type { Body };

const root = "/api/v1";

/** Why a request got no answer. */
export class Problem extends Error {
  readonly errors: readonly Issue[];
  /** What a study had done when it was stopped. */
  readonly finished?: ProblemDetails["finished"];

  constructor({ detail, errors = [], finished }: Pick<ProblemDetails, "detail"> & Partial<ProblemDetails>) {
    super(detail);
    this.errors = errors.length > 0 ? errors : [{ file: null, line: null, field: null, message: detail }];
    this.finished = finished;
  }
}

const unreachable = () =>
  new Problem({ detail: "The workbench has stopped. Start it again with “outplant serve”, then reload this page: your edits are kept." });

/** What to show of a failure. Any other than a problem is a broken connection. */
export const issuesOf = (failure: unknown) => (failure instanceof Problem ? failure : unreachable()).errors;

export const bodyOf = ({ scenario, preset, set, tables, status, added, off }: Draft, more: Body = {}): Body => ({
  scenario,
  preset,
  set,
  tables,
  status,
  added: [...added],
  sites_off: off.map((site) => site.id),
  ...more,
});

async function send(path: string, request?: RequestInit): Promise<Response> {
  const response = await fetch(root + path, request);
  if (!response.ok) throw new Problem(await response.json());
  return response;
}

const post = (body: Body, accept: string, signal?: AbortSignal): RequestInit => ({
  method: "POST",
  headers: { "Content-Type": "application/json", Accept: accept },
  body: JSON.stringify(body),
  signal,
});

export const describe = async (): Promise<Info> => (await send("")).json();

interface Line<T, Interim> {
  progress?: Progress;
  interim?: Interim;
  result?: T;
  problem?: ProblemDetails;
}

export interface Asking<T> {
  /** Aborting it cancels the work on the server. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Takes the best answer so far. */
  onInterim?(answer: T): void;
}

export async function ask<T, Interim = T>(path: string, body: Body, { signal, onProgress, onInterim }: Asking<Interim> = {}): Promise<T> {
  const response = await send(path, post(body, "application/x-ndjson", signal));
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let pending = "";
  let last: Line<T, Interim> = {};
  // Read to the very end, or the browser could not use the connection again.
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const [more, ...lines] = decoder.decode(chunk.value, { stream: true }).split("\n");
    pending += more;
    for (const next of lines) {
      last = JSON.parse(pending);
      pending = next;
      if (last.progress) onProgress?.(last.progress);
      if (last.interim) onInterim?.(last.interim);
    }
  }
  if (last.result === undefined) throw last.problem ? new Problem(last.problem) : unreachable();
  return last.result;
}

/** The job's own request then gets the best that it has. One that has just ended needs no stopping. */
export const stop = (job: string) => send(`/jobs/${job}`, { method: "DELETE" }).catch(() => {});

export async function download(path: string, body: Body, name: string): Promise<void> {
  save(name, await (await send(path, post(body, "*/*"))).blob());
}

/** Opens a plan's report in a tab, and the browser's dialogue for printing it or saving it as a PDF. */
export async function print(body: Body): Promise<void> {
  // At once, since a browser allows a new tab only just after a click.
  const tab = open();
  if (!tab) throw new Problem({ detail: "The browser would not open a tab. Download the report, open it, and print that." });
  tab.document.body.textContent = "Making the report…";
  try {
    const { id } = await ask<KeptReport>("/reports", body);
    tab.location.replace(`${location.origin}${root}/reports/${id}`);
  } catch (failure) {
    tab.close();
    throw failure;
  }
  // The listeners of a tab do not outlast its loading of another page.
  const timer = setInterval(() => {
    const isDrawn = !tab.closed && tab.location.href !== "about:blank" && tab.document.readyState === "complete";
    if (tab.closed || isDrawn) clearInterval(timer);
    if (isDrawn) tab.setTimeout(() => tab.print(), 300);
  }, 100);
}

export async function upload(form: FormData): Promise<string[]> {
  const uploaded: Uploaded = await (await send("/uploads", { method: "POST", body: form })).json();
  return uploaded.files;
}
