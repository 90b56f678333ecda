// What is offered to programs: the examples of clients, and the AsyncAPI document.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import specs from "@asyncapi/specs";
import Ajv from "ajv";
import { parse } from "yaml";

const clients = new URL("../../examples/clients/", import.meta.url).pathname;

for (const [program, file] of [
  ["python3", "client.py"],
  ["Rscript", "client.R"],
]) {
  test(`${file} prints the social cost of carbon under a cap`, () => {
    assert.match(execFileSync(program, [clients + file], { encoding: "utf8", timeout: 120_000 }), /2020 +75\.68/);
  });
}

test("the AsyncAPI document follows its standard", async () => {
  const document = parse(await (await fetch(`${process.env.PIGOU_URL}/asyncapi.yaml`)).text());
  const ajv = new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false });
  const follows = ajv.compile(specs.schemas[document.asyncapi]);
  assert.ok(follows(document), ajv.errorsText(follows.errors));
  assert.ok(!follows({ ...document, operations: { odd: { action: "publish" } } }));
});
