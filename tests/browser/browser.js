// A headless Chromium on the gateway at PIGOU_URL. SCREENSHOTS names a folder for pictures.
import assert from "node:assert/strict";
import { after } from "node:test";
import axe from "axe-core";
import { chromium } from "playwright-core";

const url = process.env.PIGOU_URL;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
after(() => browser.close());

/** The test fails on any error in a script, breach of the security policy, or dialog. */
export async function open(test, address, options = {}, key = process.env.PIGOU_API_KEY) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, baseURL: url, ...options });
  if (key) await context.addInitScript((secret) => sessionStorage.setItem("pigou-key", secret), key);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on(
    "console",
    (line) => line.type() === "error" && !/status of 4\d\d/.test(line.text()) && faults.push(line.text()),
  );
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  await page.locator("h1").waitFor();
  return page;
}

export const MARKUP = `<img src=x onerror=alert(1)>'"$(id)&{a|b}</svg>`;

export function example(test, model, file, options) {
  return open(test, `/#/models/${model}?example=examples/${file}.json`, options);
}

export function run(page) {
  return page.getByRole("button", { name: "Run", exact: true }).click();
}

export async function tabTo(page, target) {
  for (let presses = 0; !(await target.evaluate((one) => one === document.activeElement)); presses++) {
    assert.ok(presses < 20, "Too many presses of Tab");
    await page.keyboard.press("Tab");
  }
}

export function call(path, options = {}) {
  return fetch(url + path, {
    ...options,
    headers: { Authorization: `Bearer ${process.env.PIGOU_API_KEY}`, ...options.headers },
  });
}

export async function submit(request, wait = 60) {
  const answer = await call("/v1/runs", {
    method: "POST",
    headers: { Prefer: `wait=${wait}` },
    body: JSON.stringify(request),
  });
  assert.ok(answer.ok);
  return answer.json();
}

/** What the library drew in the chart of this title. */
export async function chart(page, title) {
  const figure = page.locator("figure", { has: page.getByRole("heading", { name: title, exact: true }) });
  await figure.locator("canvas").first().waitFor({ timeout: 90_000 });
  return figure.locator(".plot").evaluate((plot) => {
    const options = echarts.getInstanceByDom(plot).getOption();
    return {
      paper: options.backgroundColor,
      texts: options.title.map((one) => one.text),
      series: options.series.map(({ name, type, data }) => ({ name, type, data })),
    };
  });
}

/** Checks the page for accessibility and for overflow, and saves its picture. */
export async function look(page, name) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }));
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: name !== "fan" });
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "The page scrolls sideways");
}
