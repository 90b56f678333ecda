import assert from "node:assert/strict";
import { test } from "node:test";
import specs from "@asyncapi/specs";
import Ajv from "ajv";
import { parse } from "yaml";

test("the AsyncAPI document follows its standard", async () => {
  const document = parse(await (await fetch(`${process.env.PIGOU_URL}/asyncapi.yaml`)).text());
  const ajv = new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false });
  const follows = ajv.compile(specs.schemas[document.asyncapi]);
  assert.ok(follows(document), ajv.errorsText(follows.errors));
  assert.ok(!follows({ ...document, operations: { odd: { action: "publish" } } }));
});
