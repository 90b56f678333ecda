// Calls to the gateway.

export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

export const SIGN_IN = "/v1/sign-in";
const KEY = "pigou-key";
const REFRESH_TOKEN = "pigou-refresh-token";
const MAX_TRIES_WHILE_BUSY = 3;

/**
 * Stores the API key or token for this tab, until it is closed.
 * @param {string} key empty to sign out @param {string} [refreshToken] what gets the next token
 */
export function storeKey(key, refreshToken = "") {
  sessionStorage.setItem(KEY, key);
  sessionStorage.setItem(REFRESH_TOKEN, refreshToken);
}

/** Gets a token for a code or a refresh token, and stores it. @param {Record<string, string | null>} grant */
export async function redeem(grant) {
  /** @type {{token: string, refreshToken: string | null}} */
  const { token, refreshToken } = await json(SIGN_IN, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(grant),
  });
  storeKey(token, refreshToken ?? grant.refreshToken ?? "");
}

/** @type {Promise<void> | undefined} */
let refreshing;

/**
 * Whether there is now another token than the one refused. Calls share one refresh, since a provider may take each
 * refresh token only once. @param {string | null} refused
 */
async function renew(refused) {
  const refreshToken = sessionStorage.getItem(REFRESH_TOKEN);
  if (refreshToken && sessionStorage.getItem(KEY) === refused) {
    refreshing ??= redeem({ refreshToken }).finally(() => (refreshing = undefined));
    await refreshing;
  }
  return sessionStorage.getItem(KEY) !== refused;
}

export function hasKey() {
  return Boolean(sessionStorage.getItem(KEY));
}

/** @param {string} path @param {RequestInit} options @param {number} tries @returns {Promise<Response>} */
async function call(path, options = {}, tries = MAX_TRIES_WHILE_BUSY) {
  const headers = new Headers(options.headers);
  const key = sessionStorage.getItem(KEY);
  // A header can hold only ASCII. A valid key is ASCII too, so replacing other characters can only spoil a wrong one.
  if (key) headers.set("Authorization", `Bearer ${key.replace(/[^!-~]/g, "?")}`);
  const response = await fetch(path, { ...options, headers }).catch((failure) => {
    throw options.signal?.aborted
      ? failure
      : new Error("The gateway does not answer. Check that Pigou is up, and try again.");
  });
  if (response.ok) return response;
  if (response.status === 401 && path !== SIGN_IN && tries > 1 && (await renew(key)))
    return call(path, options, tries - 1);
  if (response.status === 429 && tries > 1) {
    await pause();
    return call(path, options, tries - 1);
  }
  const fallback = {
    status: response.status,
    title: response.statusText,
    detail: `The gateway answered ${response.status}. Try again.`,
  };
  throw new Refusal(await response.json().catch(() => fallback));
}

function pause() {
  return new Promise((resolve) => setTimeout(resolve, 2000));
}

/** @template T @param {string} path @param {RequestInit} [options] @returns {Promise<T>} */
export async function json(path, options) {
  return (await call(path, options)).json();
}

/** @param {unknown} value @returns {value is Id} */
export function isId(value) {
  return typeof value === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}

/** @param {string} kind @param {string} id */
export function pathOf(kind, id) {
  return `/v1/${kind}/${encodeURIComponent(id)}`;
}

/** Submits a run, and waits up to a second for it to end. @param {RunRequest} request @returns {Promise<Run>} */
export function submit(request) {
  return json("/v1/runs", { method: "POST", headers: { Prefer: "wait=1" }, body: JSON.stringify(request) });
}

/** @param {Run} run @returns {Promise<Run>} */
export function cancel(run) {
  return json(`${pathOf("runs", run.id)}/cancel`, { method: "POST" });
}

/** @param {string} path */
export function remove(path) {
  return call(path, { method: "DELETE" });
}

/** @param {Blob} file @param {string} query the name, and any options @returns {Promise<Dataset>} */
export function upload(file, query) {
  return json(`/v1/datasets${query}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: file,
  });
}

/** @param {Run} run */
export function hasEnded(run) {
  return run.state !== "queued" && run.state !== "running";
}

/**
 * Reports each change of a run, and returns the run once it has ended. Reconnects if the gateway restarts.
 * @param {Run} run @param {(run: Run) => void} changed @param {AbortSignal} signal
 */
export async function follow(run, changed, signal) {
  const path = pathOf("runs", run.id);
  while (!hasEnded(run)) {
    try {
      // The stream is read by hand, because EventSource cannot send an Authorization header.
      await readEvents(await call(`${path}/events`, { signal }), changed);
      run = await json(path, { signal });
    } catch (failure) {
      if (signal.aborted || (failure instanceof Refusal && failure.problem.status < 500)) throw failure;
      await pause();
    }
  }
  return run;
}

/** @param {Response} response @param {(run: Run) => void} changed */
async function readEvents(response, changed) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    lines.filter((line) => line.startsWith("data:")).forEach((line) => changed(JSON.parse(line.slice("data:".length))));
  }
}

/** Downloads a response as a file, under the name that the gateway gives it. @param {string} path */
export async function download(path) {
  const response = await call(path);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  const disposition = response.headers.get("Content-Disposition") ?? "";
  link.download = decodeURIComponent(
    /filename\*=UTF-8''(.*)/.exec(disposition)?.[1] ?? /filename="(.*)"/.exec(disposition)?.[1] ?? "",
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
