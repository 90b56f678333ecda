// Shows the view that the address names.
import { hasKey, keepKey, Refusal } from "./api.js";
import { compareView } from "./compare.js";
import { datasetsView, datasetView } from "./datasets.js";
import { button, complaint, element, fill } from "./dom.js";
import { modelsView } from "./models.js";
import { runsView } from "./runs.js";
import { finishSignIn, signInView } from "./signin.js";
import { modelView, runView } from "./workbench.js";

/** For each section, its view without an id and with one. @type {Map<string, ((place: Place) => Promise<Content>)[]>} */
const VIEWS = new Map([
  ["", [modelsView]],
  ["models", [modelsView, modelView]],
  ["runs", [runsView, runView]],
  ["compare", [compareView]],
  ["datasets", [datasetsView, datasetView]],
]);
const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const signOut = button("Sign out", () => {
  keepKey("");
  location.reload();
});
signOut.hidden = true;
document.querySelector("header")?.append(signOut);
let leaving = new AbortController();

/** @param {Event} [move] */
async function show(move) {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  /** @type {Content} */
  let content;
  try {
    await finishSignIn();
    const address = new URL(location.hash.slice(1), location.origin);
    const [, section = "", id = ""] = address.pathname.split("/");
    const view = VIEWS.get(section)?.[id ? 1 : 0];
    if (!view) throw new Error("There is no page at this address.");
    content = await view({ id: decodeURIComponent(id), query: address.searchParams, signal });
  } catch (failure) {
    const needsKey = failure instanceof Refusal && failure.problem.status === 401;
    content = needsKey ? await signInView().catch(apology) : apology(failure);
  }
  if (signal.aborted) return;
  fill(main, content);
  signOut.hidden = !hasKey();
  const heading = main.querySelector("h1");
  document.title = `${heading?.textContent} · Pigou`;
  if (move && heading) {
    // Keyboards and screen readers start at the new view.
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}

/** @param {unknown} failure */
function apology(failure) {
  return [element("h1", {}, "This cannot be shown"), complaint(failure)];
}

addEventListener("hashchange", show);
await show();
