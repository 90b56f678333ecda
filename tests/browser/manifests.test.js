// The Kubernetes manifests against their schemas. Strimzi's are checked in Java, by KubernetesIT.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { parseAllDocuments } from "yaml";

const here = new URL(".", import.meta.url).pathname;
const PACKAGES = { "keda.sh": "@kubernetes-models/keda", "postgresql.cnpg.io": "@kubernetes-models/cloudnative-pg" };

function render(overlay) {
  const text = execFileSync("kubectl", ["kustomize", `${here}../../deploy/kubernetes/${overlay}`], {
    encoding: "utf8",
    env: { ...process.env, KUBECONFIG: "/dev/null" },
  });
  return parseAllDocuments(text).map((document) => document.toJS());
}

const moduleOf = ({ apiVersion }) => `${PACKAGES[apiVersion.split("/")[0]] ?? "kubernetes-models"}/${apiVersion}`;

/** The compiler's complaints. Unlike the schemas, the types refuse a misspelt field. */
function typeErrors(objects) {
  const folder = `${here}node_modules/.cache`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/manifests.ts`,
    objects
      .map(
        (object, i) => `export const m${i}: import("${moduleOf(object)}").I${object.kind} = ${JSON.stringify(object)};`,
      )
      .join("\n"),
  );
  const options = [
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "es2022",
    "--moduleResolution",
    "bundler",
    "--types",
    "node",
  ];
  return spawnSync(`${here}node_modules/.bin/tsc`, [...options, `${folder}/manifests.ts`], {
    encoding: "utf8",
    cwd: here,
  })
    .stdout.split("\n")
    .filter((line) => line.includes("error"));
}

const overlays = ["overlays/small", "overlays/production"].map(render);

test("every object follows its schema, and has no unknown field", async () => {
  const objects = overlays.flat().filter(({ apiVersion }) => !apiVersion.includes("strimzi"));
  for (const object of objects) new (await import(moduleOf(object)))[object.kind](object).validate();
  const errors = typeErrors([...objects, { apiVersion: "v1", kind: "Service", spec: { misspelt: 1 } }]);
  assert.deepEqual(
    errors.map((error) => (error.includes("misspelt") ? "planted" : error)),
    ["planted"],
  );
});

test("pods keep to the restricted profile, and selectors and ports lead to them", () => {
  for (const objects of overlays) {
    const of = (kind) => objects.filter((object) => object.kind === kind);
    const pods = of("Deployment").map(({ spec }) => spec.template);
    const selected = (labels) =>
      pods.filter((pod) => Object.entries(labels).every(([name, value]) => pod.metadata.labels[name] === value));
    for (const { spec } of pods) {
      assert.deepEqual(spec.securityContext, {
        runAsNonRoot: true,
        runAsUser: 10001,
        seccompProfile: { type: "RuntimeDefault" },
      });
      assert.ok(
        spec.containers.every(
          ({ securityContext: { allowPrivilegeEscalation, capabilities } }) =>
            allowPrivilegeEscalation === false && capabilities.drop[0] === "ALL",
        ),
      );
      assert.ok(spec.volumes.every((volume) => volume.emptyDir ?? volume.secret));
    }
    assert.deepEqual(
      new Set(of("PodDisruptionBudget").flatMap(({ spec }) => selected(spec.selector.matchLabels))),
      new Set(pods),
    );
    const [gateway] = selected(of("Service")[0].spec.selector);
    const { name, containerPort } = gateway.spec.containers[0].ports[0];
    assert.equal(of("Service")[0].spec.ports[0].targetPort, name);
    const policies = Object.fromEntries(of("NetworkPolicy").map(({ metadata, spec }) => [metadata.name, spec]));
    assert.deepEqual(selected(policies.gateway.podSelector.matchLabels), [gateway]);
    assert.equal(selected(policies.gateway.ingress[0].from[0].podSelector.matchLabels).length, pods.length - 1);
    for (const { spec } of of("ScaledObject"))
      assert.equal(
        spec.triggers[0].metadata.url,
        `http://gateway.pigou.svc:${containerPort}/q/backlog/${spec.scaleTargetRef.name}`,
      );
    const listener = of("Kafka")[0].spec.kafka.listeners[0];
    assert.equal(selected(listener.networkPolicyPeers[0].podSelector.matchLabels).length, pods.length);
    assert.deepEqual(
      [policies.gateway.ingress[0], ...policies.workers.egress.slice(0, 2)].map(({ ports }) => ports[0].port),
      [containerPort, containerPort, listener.port],
    );
  }
});
