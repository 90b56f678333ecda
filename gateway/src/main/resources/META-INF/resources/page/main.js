// The page's entry point and router: shows the view that the URL's fragment names.
import { hasKey, storeKey, Refusal } from "./api.js";
import { compareView } from "./compare.js";
import { datasetsView, datasetView } from "./datasets.js";
import { button, errorMessage, element, fill } from "./dom.js";
import { modelsView } from "./models.js";
import { runsView } from "./runs.js";
import { finishSignIn, signInView } from "./signin.js";
import { modelView, runView } from "./workbench.js";

/**
 * For each section, its view without an id and with one.
 * @type {Map<string, ((place: ViewContext) => Promise<Content>)[]>}
 */
const VIEWS = new Map([
  ["", [modelsView]],
  ["models", [modelsView, modelView]],
  ["runs", [runsView, runView]],
  ["compare", [compareView]],
  ["datasets", [datasetsView, datasetView]],
]);
const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const signOut = button("Sign out", () => {
  storeKey("");
  location.reload();
});
signOut.hidden = true;
document.querySelector("header")?.append(signOut);
let viewLifetime = new AbortController();

/** @param {Event} [navigation] */
async function show(navigation) {
  viewLifetime.abort();
  viewLifetime = new AbortController();
  const { signal } = viewLifetime;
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
    content = needsKey ? await signInView().catch(errorView) : errorView(failure);
  }
  if (signal.aborted) return;
  fill(main, content);
  signOut.hidden = !hasKey();
  const heading = main.querySelector("h1");
  document.title = `${heading?.textContent} · Pigou`;
  if (navigation && heading) {
    // Keyboards and screen readers start at the new view.
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}

/** @param {unknown} failure */
function errorView(failure) {
  return [element("h1", {}, "This cannot be shown"), errorMessage(failure)];
}

addEventListener("hashchange", show);
await show();
