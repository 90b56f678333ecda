// Signing in: with a key, or at the team's identity provider (OAuth's code flow, with PKCE).
import { json, redeem, SIGN_IN, storeKey } from "./api.js";
import { button, element, labelled, showingErrors } from "./dom.js";

const PENDING = "pigou-sign-in";
const HOME = `${location.origin}/`;

export async function signInView() {
  /** @type {{authorizationUrl: string | null}} */
  const { authorizationUrl } = await json(SIGN_IN);
  const errors = element("div");
  const key = element("input", { type: "password", autocomplete: "current-password" });
  const form = element(
    "form",
    { class: "actions" },
    labelled("API key", key),
    element("button", { class: "primary" }, "Sign in"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void showingErrors(errors, async () => {
      storeKey(key.value.trim());
      await json("/v1/models");
      location.reload();
    })();
  });
  return [
    element("h1", {}, "Sign in"),
    authorizationUrl &&
      button(
        "Sign in with your organisation",
        showingErrors(errors, () => redirectToProvider(authorizationUrl)),
      ),
    form,
    errors,
  ];
}

/** @param {string} authorizationUrl */
async function redirectToProvider(authorizationUrl) {
  if (!isSecureContext) throw new Error("This needs the page to be served over HTTPS.");
  const pending = {
    state: crypto.randomUUID(),
    verifier: crypto.randomUUID() + crypto.randomUUID(),
    view: location.hash,
  };
  sessionStorage.setItem(PENDING, JSON.stringify(pending));
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(pending.verifier)));
  const challenge = btoa(String.fromCharCode(...digest))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const url = new URL(authorizationUrl);
  const queryPairs = {
    redirect_uri: HOME,
    state: pending.state,
    code_challenge: challenge,
    code_challenge_method: "S256",
  };
  Object.entries(queryPairs).forEach(([name, value]) => url.searchParams.set(name, value));
  location.assign(url);
}

/** If the identity provider has just sent the user back, gets the token and returns to their view. */
export async function finishSignIn() {
  const answer = new URLSearchParams(location.search);
  if (!answer.has("state")) return;
  const pending = JSON.parse(sessionStorage.getItem(PENDING) ?? "{}");
  sessionStorage.removeItem(PENDING);
  history.replaceState(null, "", HOME + (pending.view ?? ""));
  if (answer.get("state") !== pending.state)
    throw new Error("This sign-in did not begin here. Reload, and sign in again.");
  if (!answer.has("code"))
    throw new Error(`The identity provider refused: ${answer.get("error_description") ?? answer.get("error")}`);
  await redeem({ code: answer.get("code"), verifier: pending.verifier, redirectUri: HOME });
}
