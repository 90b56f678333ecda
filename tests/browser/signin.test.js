// Signing in, with a key and at an identity provider, which this test plays at PIGOU_OIDC_ISSUER.
import assert from "node:assert/strict";
import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { chart, look, open, submit } from "./browser.js";

const issuer = process.env.PIGOU_OIDC_ISSUER;
const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
let challenge;
let refreshes = 0;

function token() {
  const claims = {
    iss: issuer,
    aud: process.env.PIGOU_OIDC_AUDIENCE,
    sub: "someone",
    exp: Math.round(Date.now() / 1000) + 600,
  };
  const signed = [{ alg: "RS256" }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return `${signed}.${sign("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
}

createServer(async (request, response) => {
  const { pathname, searchParams: query } = new URL(request.url, issuer);
  if (pathname === "/authorize") {
    challenge = query.get("code_challenge");
    return response
      .writeHead(302, { Location: `${query.get("redirect_uri")}?code=granted&state=${query.get("state")}` })
      .end();
  }
  const grant = new URLSearchParams(await text(request));
  const proven =
    createHash("sha256")
      .update(grant.get("code_verifier") ?? "")
      .digest("base64url") === challenge;
  const answers = {
    "/.well-known/openid-configuration": {
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
    },
    "/keys": { keys: [publicKey.export({ format: "jwk" })] },
    "/token":
      (proven && grant.get("code") === "granted") || (grant.get("refresh_token") === "once" && refreshes++ === 0)
        ? { access_token: token(), token_type: "Bearer", refresh_token: refreshes ? "spent" : "once" }
        : { error: "invalid_grant" },
  };
  response.end(JSON.stringify(answers[pathname]));
})
  .listen(Number(new URL(issuer).port), "127.0.0.1")
  .unref();

test("a key signs in to the view that was asked for, and is in no command shown", async (t) => {
  const { id } = await submit({ model: "dice" });
  const page = await open(t, `/#/runs/${id}`, {}, "");
  await page.getByLabel("API key").fill("wrong");
  await page.keyboard.press("Enter");
  await page.getByRole("alert").getByText("wrong or expired").waitFor();
  await look(page, "sign-in");
  await page.getByLabel("API key").fill(process.env.PIGOU_API_KEY);
  await page.keyboard.press("Enter");
  await chart(page, "Warming");
  assert.ok(!(await page.content()).includes(process.env.PIGOU_API_KEY));
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByRole("heading", { name: "Sign in" }).waitFor();
});

test("the identity provider signs in another user, whose token is refreshed while it can be", async (t) => {
  await submit({ model: "dice" });
  const page = await open(t, "/#/runs", {}, "");
  await page.getByRole("button", { name: "Sign in with your organisation" }).click();
  await page.getByText("There are no such runs.").waitFor();
  assert.doesNotMatch(page.url(), /code=/);
  await page.evaluate(() => sessionStorage.setItem("pigou-key", "expired"));
  await page.reload();
  await page.getByText("There are no such runs.").waitFor();
  assert.equal(refreshes, 1);
  await page.evaluate(() => sessionStorage.setItem("pigou-key", "expired"));
  await page.reload();
  await page.getByRole("heading", { name: "Sign in" }).waitFor();
  await page.goto("/?code=granted&state=forged");
  await page.getByText("did not begin here").waitFor();
});
