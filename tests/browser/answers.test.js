// The page leads with the answer, and on from it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { call, chart, example, look, MARKUP, open, run, submit, tabTo } from "./browser.js";

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };
const read = async (path) => (await call(path)).json();
const shownRun = (page) => read(`/v1/runs/${page.url().split("/").at(-1)}`);
const suggestions = (box) => box.evaluate((input) => [...(input.list?.options ?? [])].map(({ value }) => value));

/** The first headline's text, once it fits the pattern. */
async function answer(page, pattern = /./) {
  const first = page.locator(".answer dl > :first-child").first().filter({ hasText: pattern });
  return (await first.innerText({ timeout: 120_000 })).replaceAll("\n", " | ");
}

test("the first screen groups the models by question, and each opens on an example that gives an answer", async (t) => {
  const page = await open(t, "/");
  assert.equal(await page.locator("h2").first().innerText(), "What should a tonne of carbon cost?");
  const links = await page.locator("h3 a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  assert.match(links[0], /^#\/models\/dice\?/);
  assert.equal(links.length, (await read("/v1/models")).items.length);
  for (const link of links) {
    await page.goto("/#/");
    await page.locator(`h3 a[href="${link}"]`).click();
    await run(page);
    assert.match(await answer(page), /\| -?\d/, link);
    const { model, result } = await shownRun(page);
    assert.equal(await page.locator(".answer .warning").count(), Math.min(3, result.warnings.length));
    await look(page, `model-${model}`);
  }
});

test("a result opens with its number, as the command line's does, and uncertainty is one click away", async (t) => {
  const page = await example(t, "dice", "dice");
  await page.locator("#parameter-maxTemperature").fill("9");
  await page.locator("#parameter-damageCoefficient").fill("0.003467");
  assert.equal(await page.getByLabel("Label").inputValue(), "");
  await run(page);
  assert.equal(await answer(page), "Social cost of carbon in 2020 | 50.2 2019 US$/tCO₂");
  assert.match(await page.getByRole("note", { name: "Warnings" }).innerText(), /maxTemperature/);
  const printed = execFileSync("pigou", ["show", (await shownRun(page)).id], { encoding: "utf8" });
  assert.equal(printed.split("\n\n")[1].split("\n")[0], "Social cost of carbon in 2020: 50.2 2019 US$/tCO₂");

  await page.getByRole("button", { name: "Add uncertainty" }).click();
  const told = /(\d+) 2019 US\$\/tCO₂ \| median of 500 draws; 90 % of them lie from (\d+) to (\d+)$/;
  const [, ...shown] = told.exec(await answer(page, /median/));
  const { ensemble, result } = await shownRun(page);
  assert.deepEqual(ensemble.vary.toSorted(), ["carbon-intensity", "climate-sensitivity"]);
  const { quantiles } = result.tables;
  const row = quantiles.variable.indexOf("socialCostOfCarbon");
  assert.deepEqual(
    shown.map(Number),
    ["p50", "p5", "p95"].map((column) => Math.round(quantiles[column][row])),
  );
  await look(page, "ensemble");
});

test("a stored run opens with one read of its request", async (t) => {
  const { id } = await submit({ model: "dice" });
  const page = await open(t, `/#/runs/${id}`);
  await answer(page);
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.equal(fetched.filter((url) => url.endsWith("/request")).length, 1);
});

test("without published distributions the user sets the spread, and then finds what drives the result", async (t) => {
  const page = await example(t, "energy-balance", "energy-balance/doubling");
  await run(page);
  await page.getByRole("button", { name: "Add uncertainty" }).click();
  assert.equal(await page.locator(":focus").inputValue(), "2");
  await page.getByLabel("Sd").fill("0.1");
  await run(page);
  await page.getByRole("button", { name: "Find what drives it" }).click();
  assert.match(await answer(page, /drives/), /\| concentrationRatio/);
});

test("a regression feeds the impacts, which feed DICE, whose run is compared with another", async (t) => {
  const other = await submit({ model: "dice", label: `plain ${Date.now()}` });
  const page = await example(t, "regression", "impacts/regression");
  await run(page);
  await page.getByRole("link", { name: "Project this response onto countries" }).click();
  const [linear, quadratic] = ["Linear", "Quadratic"].map((name) => page.getByLabel(name, { exact: true }));
  await page.locator("datalist option").first().waitFor({ state: "attached" });
  const terms = await suggestions(linear);
  await linear.fill(terms[0]);
  await quadratic.fill(terms[1]);
  await run(page);
  await page.getByRole("link", { name: "Find the carbon tax for these damages" }).waitFor();
  const impacts = await shownRun(page);
  await page.getByRole("link", { name: "Find the carbon tax for these damages" }).click();
  await page.getByRole("heading", { name: /^DICE/ }).waitFor();
  await run(page);
  await answer(page, /Social cost/);
  assert.equal((await shownRun(page)).parameters.damageCoefficient, impacts.result.summary.damageCoefficient);

  await page.getByRole("link", { name: "Compare with another run" }).click();
  await page.getByLabel(`Compare ${other.label}`).check();
  await page.getByRole("button", { name: "Compare" }).click();
  assert.equal((await chart(page, "Warming")).series.length, 2);
  assert.equal(await answer(page), "Social cost of carbon in 2020 | 50.2 2019 US$/tCO₂");
  await look(page, "compared");
});

test("every series that a result offers to another model is one that it takes", async () => {
  for (const source of ["dice", "rice", "projection"]) {
    const { id } = await submit({ model: source });
    const { followUps } = await read(`/v1/models/${source}`);
    assert.notEqual(followUps.length, 0);
    for (const { model, parameter } of followUps)
      assert.equal((await submit({ model, parameters: { [parameter]: { run: id } } })).error, null);
  }
});

test("an example's estimates come from one run, and their spread is carried to the next model", async (t) => {
  const page = await example(t, "impacts", "impacts/impacts-uncertain");
  await run(page);
  await answer(page, /median/);
  const impacts = await shownRun(page);
  assert.equal(new Set(Object.values(impacts.ensemble.distributions).map((one) => one.run)).size, 1);
  await page.getByRole("link", { name: "Find the carbon tax for these damages" }).click();
  await page.getByText(/^Columns: .*damageCoefficient/).waitFor();
  await run(page);
  assert.match(await answer(page, /Social cost/), /median/);
});

test("by keyboard alone, a dataset's columns are written into a formula, and offered for a cluster", async (t) => {
  const page = await example(t, "regression", "damages/regression");
  await page.getByText("Columns: country, year, warming, output").waitFor();
  const rows = Array.from({ length: 30 }, (_, i) => `${3 * i + (i % 2)},${i},g${i % 5},${i}`);
  const buffer = Buffer.from([`y,mean temp,group,<b>x</b>`, ...rows].join("\n"));
  await page.getByLabel("Or upload a file").setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer });
  const buttons = page.getByRole("toolbar", { name: "Insert a column in formula" }).getByRole("button");
  await buttons.getByText("<b>x</b>").waitFor();
  const formula = page.getByLabel("Formula (required)");
  await tabTo(page, formula);
  await page.keyboard.press("Control+A");
  await page.keyboard.type("y ~ ");
  for (const key of ["Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.equal(await formula.inputValue(), "y ~ `mean temp`");

  const cluster = page.getByLabel("Cluster", { exact: true });
  await tabTo(page, cluster);
  await page.keyboard.type("y, gr");
  await page.locator("option[value='y, group']").waitFor({ state: "attached" });
  assert.deepEqual(await suggestions(cluster), ["y, group"]);
  await cluster.fill("group");
  await formula.press("Enter");
  assert.match(await answer(page), /^Coefficient `?mean temp`? \| 3\.0/);
  await look(page, "columns");

  await page.getByRole("button", { name: "Run", exact: true }).focus();
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  assert.equal(await page.locator(":focus").innerText(), "Compare with another run");
});

test("the columns of a dataset that a run made are offered to the next model", async (t) => {
  const page = await example(t, "prepare", "prepare/weather");
  await run(page);
  await answer(page);
  const { head } = (await shownRun(page)).result.tables;
  await page.getByRole("link", { name: "Fit a regression to this table" }).click();
  const buttons = page.getByRole("toolbar", { name: "Insert a column in formula" }).getByRole("button");
  await buttons.first().waitFor();
  assert.deepEqual(await buttons.allInnerTexts(), Object.keys(head));
});

test("a result's Python and R make the same request again, whatever its texts", async (t) => {
  const dataset = await (await call("/v1/datasets", { method: "POST", body: "x,y\n1,2\n2,5\n3,5\n" })).json();
  const label = `${MARKUP}\\ \n é 🌍`;
  for (const request of [
    {
      model: "prepare",
      label,
      parameters: { dataset: dataset.id, steps: [{ derive: { if: "x", "a b": "2 * y" } }, { select: ["a b"] }] },
    },
    {
      model: "dice",
      label: null,
      parameters: { policy: "prescribed", carbonPrice: [50] },
      sweep: { timePreference: { from: 1e-7, to: 0.01, steps: 2 }, vintage: ["2023"] },
    },
  ]) {
    const page = await open(t, `/#/runs/${(await submit(request)).id}`);
    await page.getByText("This request in Python, R or a terminal").click();
    const code = (name) => page.locator(".next").getByRole("group", { name, exact: true }).locator("pre").innerText();
    for (const [language, program] of Object.entries({ Python: "/usr/bin/python3", R: "Rscript" })) {
      const env = { ...process.env, LC_ALL: "C.UTF-8" };
      const printed = execFileSync(program, ["-"], {
        input: await code(language),
        env,
        encoding: "utf8",
        stdio: "pipe",
      });
      assert.deepEqual(await read(`/v1/runs/${/\(run ([\da-f-]+),/.exec(printed)[1]}/request`), request);
    }
    await look(page, "code");
  }
});

test("on a phone, the answer comes into view", async (t) => {
  const page = await open(t, "/", PHONE);
  await look(page, "phone-home");
  await page.getByRole("link", { name: /^Regression/ }).tap();
  await page.getByRole("toolbar").waitFor();
  await look(page, "phone-form");
  await run(page);
  for (const visit of ["after Run", "at its address"]) {
    await answer(page);
    await page.waitForFunction(() => {
      const { top, bottom } = document.querySelector(".answer dd").getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    });
    await page.getByText("This request in Python").tap();
    await look(page, `phone-answer ${visit}`);
    await page.reload();
  }
});
