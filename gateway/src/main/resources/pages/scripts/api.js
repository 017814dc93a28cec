/** The gateway's public API, as the signed-in caller. */
import { t } from "./text.js";

const POLL_MILLIS = 300;

/** Who is signed in, and to which community. */
export const visit = { caller: null, community: null, csrfToken: null, hasProvider: false, clockOffset: 0 };

export class Problem extends Error {
  constructor({ detail, code, status }) {
    super(detail);
    this.code = code;
    this.status = status;
  }
}

export const now = () => new Date(Date.now() + visit.clockOffset);

/** A path under the community. As a template tag, it escapes what is put into it. */
export function at(parts, ...values) {
  return `/api/v1/communities/${encodeURIComponent(visit.community.id)}${String.raw({ raw: parts }, ...values.map(encodeURIComponent))}`;
}

/** A file is sent as it is, and anything else as JSON. */
export async function send(method, path, body) {
  const isFile = body instanceof Blob;
  const response = await fetch(path, {
    method,
    headers: {
      "X-CSRF-Token": visit.csrfToken ?? "none",
      "Content-Type": isFile ? "application/octet-stream" : "application/json",
    },
    body: isFile ? body : JSON.stringify(body),
  }).catch(() => {
    throw new Problem({ detail: t("common.the-server-cannot-be") });
  });
  const answer = await response.json().catch(() => null);
  if (response.status === 401 && path.startsWith("/api/")) {
    location.reload();
  }
  if (!response.ok) {
    throw new Problem(answer ?? { detail: t("common.the-server-answered-status", { status: response.status }) });
  }
  return answer;
}

export const get = (path) => send("GET", path);

/** Every item of a list, following its pages. */
export async function items(path) {
  const all = [];
  for (let next = path; next; ) {
    const page = await get(next);
    all.push(...page.items);
    next = page.next;
  }
  return all;
}

/** Starts a job and waits for its result. `watch` is told its progress, and how to cancel it. */
export async function job(path, body, watch) {
  let state = await send("POST", path, body);
  const own = at`/jobs/${state.id}`;
  while (!state.finishedAt) {
    watch(state.progress, () => send("POST", `${own}/cancellation`));
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
    state = await get(own);
  }
  if (state.problem) {
    throw new Problem(state.problem);
  }
  return { ...state.result, jobId: state.id };
}

/** An administrator belongs to no community, and works in the one last chosen. */
export async function loadVisit() {
  const session = await get("/auth/session");
  Object.assign(visit, session, { community: null, clockOffset: Date.parse(session.now) - Date.now() });
  if (visit.caller) {
    const communities = await items("/api/v1/communities");
    visit.community =
      communities.find(({ id }) => id === (visit.caller.communityId ?? sessionStorage.getItem("community"))) ?? null;
  }
}
