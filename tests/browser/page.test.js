import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { call, chart, example, look, MARKUP, open, run, submit, tabTo } from "./browser.js";

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await download.path(), "utf8");
}

test("a newcomer gets a fan chart and a histogram in two clicks, at an address that lasts", async (t) => {
  const page = await open(t, "/");
  await look(page, "home");
  await page.getByRole("link", { name: "The distribution of the social cost of carbon" }).first().click();
  await run(page);
  const fan = await chart(page, "Warming");
  assert.deepEqual(
    fan.series.map(({ name }) => name),
    ["1 to 99 %", "5 to 95 %", "25 to 75 %", "Median"],
  );
  assert.ok(fan.texts.includes("Temperature (°C above 1765)"));
  const [bins] = (await chart(page, "Social cost of carbon over the draws")).series;
  assert.ok(Math.abs(bins.data.reduce((area, [from, to, height]) => area + (to - from) * height, 0) - 1) < 1e-9);
  await look(page, "fan");
  assert.match(page.url(), /#\/runs\/[\da-f-]{36}$/);
  await page.reload();
  assert.deepEqual(await chart(page, "Warming"), fan);
});

test("a coalition is typed as a list of regions, and each region's gain is drawn", async (t) => {
  const page = await example(t, "rice", "rice/rich-coalition");
  await page.locator("#parameter-coalition").fill("CHI, LI");
  await run(page);
  const [bars] = (await chart(page, "Gain from leaving or joining the coalition")).series;
  assert.equal(bars.data.length, 8);
  await page.waitForURL(/#\/runs\//);
  const { parameters } = await (await call(`/v1/runs/${page.url().split("/").at(-1)}`)).json();
  assert.deepEqual(parameters.coalition, ["CHI", "LI"]);
  await look(page, "coalition");
});

test("dragging a slider redraws, and only the run at which it is let go stays", async (t) => {
  const page = await open(t, "/#/models/dice");
  const label = `slider ${Date.now()}`;
  await page.getByLabel("Label").fill(label);
  const box = await page.getByRole("slider", { name: "Climate sensitivity slider" }).boundingBox();
  await page.mouse.move(box.x + 0.1 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  const cool = (await chart(page, "Warming")).series[0].data[5][1];
  await page.mouse.move(box.x + 0.3 * box.width, box.y + box.height / 2, { steps: 5 });
  await page.waitForFunction(
    (before) => echarts.getInstanceByDom(document.querySelector(".plot")).getOption().series[0].data[5][1] > before,
    cool,
  );
  await page.mouse.up();
  await page.waitForURL(/#\/runs\//);
  const { items } = await (await call(`/v1/runs?label=${label}`)).json();
  assert.equal(items.length, 1);
  assert.equal(
    items[0].parameters.climateSensitivity,
    Number(await page.locator("#parameter-climateSensitivity").inputValue()),
  );
  await look(page, "slider");
});

test("the keyboard alone runs a model, and errors stand beside their fields", async (t) => {
  const page = await open(t, "/#/models/dice");
  const field = page.locator("#parameter-timePreference");
  await tabTo(page, field);
  await page.keyboard.type("0,01");
  await page.keyboard.press("Enter");
  await page.locator("#parameter-timePreference-error", { hasText: 'from 0 to 0.1, not "0,01"' }).waitFor();
  await look(page, "error");
  await page.keyboard.press("Control+A");
  await page.keyboard.type("0.01");
  await page.keyboard.press("Enter");
  await chart(page, "Warming");
  assert.equal(await field.getAttribute("aria-invalid"), "false");

  // A fault that only the model can find also opens the group that holds its field.
  await page.locator("#parameter-warmingSpeed").evaluate((box) => {
    box.value = "0.1";
    box.dispatchEvent(new Event("input"));
  });
  await run(page);
  await page.locator("#parameter-warmingSpeed-error", { hasText: "does not apply" }).waitFor();
  await page.locator("#parameter-vintage").selectOption("2016R");
  assert.equal(await page.locator("#parameter-climateSensitivity").getAttribute("placeholder"), "3.1");
});

test("a number becomes a sweep, a distribution, and a part of a sensitivity analysis", async (t) => {
  const page = await open(t, "/#/models/dice");
  await page.getByLabel("How climate sensitivity varies").selectOption("sweep");
  await page.getByLabel("Steps").fill("4");
  await run(page);
  assert.equal((await chart(page, "Peak temperature")).series[0].data.length, 4);
  await page.getByLabel("How climate sensitivity varies").selectOption("distribution");
  await page.getByLabel("How damage coefficient varies").selectOption("distribution");
  await page.getByLabel("Uncertainty").selectOption("sensitivity");
  await page.getByLabel("Draws", { exact: true }).fill("32");
  await page.waitForURL(/sensitivity.*32/);
  await page.reload();
  await run(page);
  assert.equal((await chart(page, "Social cost of carbon: what drives it")).series[0].data.length, 2);
  await look(page, "sensitivity");
});

test("a file is uploaded, previewed and fitted, and its markup stays text", async (t) => {
  const page = await open(t, "/#/models/regression");
  const rows = Array.from({ length: 40 }, (_, i) => `${2 * i + (i % 3)};${i};${i % 2 ? "=1+1" : "<b>a</b>"}`);
  await page
    .getByLabel("Or upload a file")
    .setInputFiles({ name: "<i>panel.csv", mimeType: "text/csv", buffer: Buffer.from(["y;x;g", ...rows].join("\n")) });
  await page.getByText("Preview").click();
  await page.getByRole("cell", { name: "<b>a</b>" }).first().waitFor();
  await page.getByLabel("Formula (required)").fill("y ~ x + g");
  await run(page);
  assert.ok(Math.abs((await chart(page, "Coefficients")).series[1].data[1][0] - 2) < 0.01);
  await page.getByText("Table coefficients").click();
  assert.match(await saved(page, page.getByRole("button", { name: "CSV", exact: true })), /^term,estimate/);
  await look(page, "regression");
  await page.getByRole("link", { name: "Datasets" }).click();
  await page.getByRole("link", { name: "<i>panel.csv" }).first().click();
  await page.getByRole("cell", { name: "=1+1" }).first().waitFor();
  await look(page, "dataset");
});

test("a refusal that asks for an option is answered at the field, and under Datasets", async (t) => {
  const file = {
    name: "doubt.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("year;co2 (GtC/yr)\n2020;1,234\n2021;a&b=c\n2022;<i>\n2023;1,456\n"),
  };
  const marks = "a&b=c\n<i>";
  const page = await open(t, "/#/models/projection");
  const field = page.locator(".field", { has: page.getByLabel("Emissions", { exact: true }) });
  await field.getByLabel("Emissions", { exact: true }).selectOption("dataset");
  await field.getByLabel("Or upload a file").setInputFiles({ ...file, buffer: Buffer.from("year;co2\n2020;1,234\n") });
  assert.match(await field.getByRole("alert").textContent(), /decimal/);
  await field.getByLabel("Decimal").selectOption("comma");
  await field.getByLabel("Name", { exact: true }).fill(MARKUP);
  await field.getByLabel("Name", { exact: true }).press("Enter");
  await field.getByText("Columns: year, co2").waitFor();
  await look(page, "options");
  await field.getByLabel("Missing").fill(marks);
  await field.getByLabel("Or upload a file").setInputFiles(file);
  await field.getByText("Columns: year, co2 (GtC/yr)").waitFor();
  await run(page);
  await page.getByText("Table path").click();
  assert.match(await saved(page, page.getByRole("button", { name: "pyam" })), /Emissions\|CO2,Gt CO2\/yr,4\.521/);

  await page.getByRole("link", { name: "Datasets" }).click();
  await page.getByRole("link", { name: MARKUP }).first().waitFor();
  await page.getByLabel("CSV, Excel").setInputFiles(file);
  await page.getByText("Options, if").click();
  await page.getByLabel("Decimal").selectOption("point");
  await page.getByLabel("Missing").fill(marks);
  await page.getByRole("button", { name: "Upload" }).click();
  await page.getByRole("cell", { name: "1234", exact: true }).waitFor();
});

test("a response curve and a local projection are drawn in their bands, and their tables export", async (t) => {
  const curve = await example(t, "regression", "climate-equations/burke-hsiang-miguel");
  await run(curve);
  const [band, line] = (await chart(curve, "Response, relative to the reference")).series;
  assert.equal(line.data.length, 27);
  assert.deepEqual(
    band.data.find(([value]) => value === 13),
    [13, 0, 0],
  );
  assert.ok(band.data.every(([, lower, upper], i) => lower <= line.data[i][1] && line.data[i][1] <= upper));
  await curve.getByText("Table response").click();
  assert.match(await saved(curve, curve.getByRole("button", { name: "CSV", exact: true })), /^value,estimate/);
  await look(curve, "response");

  const projection = await example(t, "regression", "climate-equations/bilal-kaenzig");
  await run(projection);
  const panels = await chart(projection, "Local projection");
  assert.ok(panels.texts.includes("l(shock, 0)"));
  assert.ok(panels.series.every(({ data }) => data.length === 11));
  await look(projection, "projection");
});

test("examples bring their files, and regions, latitudes and event studies are drawn", async (t) => {
  const chained = await example(t, "dice", "damages/social-cost");
  await run(chained);
  assert.equal((await chart(chained, "Warming")).series.at(-1).data.length, 3);
  for (const [model, file, title, series] of [
    ["rice", "rice/optimal", "Output by region", 8],
    ["spatial-tax", "spatial-tax/equal-weights", "Carbon tax by latitude", 3],
    ["staggered-did", "staggered-did/adoption", "Effect by time since treatment", 2],
  ]) {
    const page = await example(t, model, file);
    await run(page);
    assert.equal((await chart(page, title)).series.length, series);
    await look(page, model);
  }
});

test("a scenario's warming is drawn with its range and its agents, and a series and a pulse are added", async (t) => {
  const page = await example(t, "all-gases", "all-gases/category");
  await page.getByLabel("Scenario", { exact: true }).first().fill("Current policies");
  await run(page);
  assert.deepEqual(
    (await chart(page, "Warming")).series.map(({ name }) => name),
    ["5 to 95 %", "17 to 83 %", "Median"],
  );
  const gases = await chart(page, "Forcing by agent: greenhouse gases");
  assert.deepEqual(
    gases.series.slice(0, 3).map(({ name }) => name),
    ["CO₂", "CH₄", "N₂O"],
  );
  await page.getByRole("region", { name: "Answer" }).getByText("C6", { exact: true }).waitFor();
  await look(page, "all-gases");

  await page.getByRole("group", { name: "More of one gas" }).getByLabel("Year").fill("2030");
  await page.locator("#parameter-series").selectOption("ch4");
  const methane = page.getByRole("group", { name: "ch4" });
  await methane.getByLabel("ch4").selectOption("values");
  await methane.getByLabel("Year", { exact: true }).fill("2022, 2100");
  await methane.getByLabel("Value", { exact: true }).fill("378, 100");
  await methane.getByLabel("Unit").fill("Mt CH4/yr");
  await run(page);
  assert.ok((await chart(page, "Warming from the pulse")).texts.includes("Temperature (K)"));
  assert.ok(
    (await chart(page, "Forcing by agent: greenhouse gases")).series[1].data[350][1] < gases.series[1].data[350][1],
  );
  await look(page, "pulse");
});

test("countries are drawn in order of their change, and a social cost with its distribution", async (t) => {
  const impacts = await example(t, "impacts", "impacts/impacts");
  await run(impacts);
  const changes = (await chart(impacts, "Change in income, by country, in 2099")).series[0].data.map(([bar]) => bar);
  assert.equal(changes.length, 40);
  assert.ok(changes[0] < 0 && changes.at(-1) > 0 && changes.every((bar, i) => i === 0 || bar >= changes[i - 1]));
  await look(impacts, "impacts");

  const cost = await example(t, "social-cost", "social-cost/ensemble");
  await run(cost);
  const histogram = await chart(cost, "Certainty equivalent over the draws");
  assert.ok(histogram.texts.includes("Certainty equivalent (2020 US$/tCO₂)"));
  const mean = histogram.series[0].data.reduce(
    (sum, [from, to, density]) => sum + ((to ** 2 - from ** 2) / 2) * density,
    0,
  );
  assert.ok(Math.abs(mean - 172) < 1);
  await look(cost, "social-cost");
});

test("runs are filtered, compared and cloned, with a label full of markup", async (t) => {
  const label = MARKUP + Date.now();
  for (const vintage of ["2016R", "2023"]) await submit({ model: "dice", label, parameters: { vintage } });
  const page = await open(t, "/#/runs");
  await page.getByLabel("Whole label").fill(label);
  await page.keyboard.press("Enter");
  await page.waitForFunction(
    () => document.querySelectorAll("tbody tr").length === 2 && location.hash.includes("label"),
  );
  await look(page, "runs");
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await page.getByRole("button", { name: "Compare" }).click();
  assert.deepEqual(
    (await chart(page, "Warming")).series.map(({ name }) => name),
    [`1. ${label} (°C above 1900)`, `2. ${label} (°C above 1765)`],
  );
  await page.locator(".plot").first().hover();
  await page.locator(".plot").first().getByText(label).first().waitFor();
  const differences = page.getByRole("region", { name: "Parameters that differ" });
  assert.match(await differences.innerText(), /Vintage\s+2016R\s+2023/);
  assert.doesNotMatch(await differences.innerText(), /Policy/);
  await look(page, "compare");
  const svg = await saved(page, page.getByRole("button", { name: "Save as SVG: Warming" }));
  const tags = await page.evaluate((text) => {
    // The SVG's style attributes are removed, since the page's security policy would report them.
    const file = new DOMParser().parseFromString(text.replace(/ style="[^"]*"/g, ""), "image/svg+xml");
    return { odd: file.querySelectorAll("img, parsererror").length, text: file.documentElement.textContent };
  }, svg);
  assert.ok(tags.odd === 0 && tags.text.includes(MARKUP));
  assert.equal(await page.locator("img").count(), 0);

  await page.goBack();
  await page.getByRole("link", { name: "Clone" }).last().click();
  assert.equal(await page.locator("#parameter-vintage").inputValue(), "2016R");
  await page.getByText("Submit this from Python, R or a terminal").click();
  const commands = await page.getByRole("group", { name: "Terminal" }).locator("pre").allInnerTexts();
  assert.equal(commands.length, 2);
  for (const command of commands)
    assert.ok(
      execFileSync("sh", ["-c", command], { encoding: "utf8", stdio: "pipe" }).replace('\\"', '"').includes(label),
    );
});

test("progress is live, and a run can be cancelled", async (t) => {
  const request = { model: "rice", ensemble: { draws: 300_000, preset: "thesis", outputs: { path: ["temperature"] } } };
  const { id } = await submit(request, 0);
  t.after(() => call(`/v1/runs/${id}`, { method: "DELETE" }));
  const page = await open(t, `/#/runs/${id}`);
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0, null, { timeout: 90_000 });
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("status").getByText("cancelled").waitFor();
});

test("it fits a phone, in the dark", async (t) => {
  const page = await example(t, "rice", "rice/baseline", {
    viewport: { width: 360, height: 700 },
    colorScheme: "dark",
    hasTouch: true,
  });
  await run(page);
  assert.notEqual((await chart(page, "Warming")).paper, "#ffffff");
  await look(page, "phone");
  await page.getByRole("link", { name: "Runs" }).click();
  await page.getByRole("region", { name: "Runs" }).waitFor();
  await look(page, "phone-runs");
});

test("the page forbids all but its own files", async () => {
  const policy = (await call("/")).headers.get("Content-Security-Policy");
  assert.match(policy, /default-src 'none'; script-src 'self'; style-src 'self'/);
  assert.doesNotMatch(policy, /unsafe|\*/);
});
