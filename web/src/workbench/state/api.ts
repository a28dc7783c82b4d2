import { save } from "../../kit";
import type { Draft, Info, Issue, Progress } from "./documents";

const root = "/api/v1";

/** Why a request got no answer. */
export class Problem extends Error {
  readonly errors: readonly Issue[];

  constructor({ detail, errors = [] }: { detail: string; errors?: Issue[] }) {
    super(detail);
    this.errors = errors.length > 0 ? errors : [{ file: null, line: null, field: null, message: detail }];
  }
}

const unreachable = () =>
  new Problem({ detail: "The workbench has stopped. Start it again with “outplant serve”, then reload this page: your edits are kept." });

/** What to show of a failure. Any other than a problem is a broken connection. */
export const issuesOf = (failure: unknown) => (failure instanceof Problem ? failure : unreachable()).errors;

export const bodyOf = ({ off, ...draft }: Draft, more: object = {}) => ({ ...draft, sites_off: off.map((site) => site.id), ...more });

async function send(path: string, request?: RequestInit): Promise<Response> {
  const response = await fetch(root + path, request);
  if (!response.ok) throw new Problem(await response.json());
  return response;
}

const post = (body: object, accept: string, signal?: AbortSignal): RequestInit => ({
  method: "POST",
  headers: { "Content-Type": "application/json", Accept: accept },
  body: JSON.stringify(body),
  signal,
});

export const describe = async (): Promise<Info> => (await send("")).json();

/** Aborting it cancels the work on the server. */
export async function ask<T>(path: string, body: object, signal?: AbortSignal, onProgress?: (progress: Progress) => void): Promise<T> {
  const response = await send(path, post(body, "application/x-ndjson", signal));
  const [reader, decoder] = [response.body?.getReader(), new TextDecoder()];
  let [pending, last]: [string, { result?: T; problem?: { detail: string }; progress?: Progress }] = ["", {}];
  // Read to the very end, or the browser could not use the connection again.
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const [more, ...lines] = decoder.decode(chunk.value, { stream: true }).split("\n");
    pending += more;
    for (const next of lines) {
      [last, pending] = [JSON.parse(pending), next];
      if (last.progress) onProgress?.(last.progress);
    }
  }
  if (last.result === undefined) throw last.problem ? new Problem(last.problem) : unreachable();
  return last.result;
}

/** The job's own request then gets the best that it has. One that has just ended needs no stopping. */
export const stop = (job: string) => send(`/jobs/${job}`, { method: "DELETE" }).catch(() => {});

export async function download(path: string, body: object, name: string): Promise<void> {
  save(name, await (await send(path, post(body, "*/*"))).blob());
}

export async function upload(form: FormData): Promise<string[]> {
  return (await (await send("/uploads", { method: "POST", body: form })).json()).files;
}
