asyncapi: 3.0.0
info:
  title: Pigou's results
  version: "1"
  description: Every run that ends is published here, at least once. Pigou's other topics are internal.
defaultContentType: application/json
channels:
  results:
    address: pigou.results
    messages:
      runEnded:
        $ref: "#/components/messages/runEnded"
operations:
  publishResult:
    action: send
    channel:
      $ref: "#/channels/results"
components:
  messages:
    runEnded:
      summary: A CloudEvent in binary mode, whose value is the run.
      bindings:
        kafka:
          key: { type: string, description: The run's id }
      headers:
        $ref: "#/components/schemas/headers"
      payload:
        $ref: "#/components/schemas/run"
  schemas:
    id:
      type: string
      pattern: ^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$
    headers:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_subject, ce_time, content-type]
      properties:
        ce_specversion: { const: "1.0" }
        ce_id:
          description: The run's id. A repeat has the same.
          allOf: [{ $ref: "#/components/schemas/id" }]
        ce_source: { const: "urn:pigou:gateway" }
        ce_type: { enum: [pigou.run.succeeded, pigou.run.failed, pigou.run.cancelled] }
        ce_subject: { $ref: "#/components/schemas/id" }
        ce_time: { type: string, format: date-time }
        content-type: { const: application/json }
    run:
      type: object
      description: As GET /v1/runs/{id} gives it. Later versions may add members.
      required:
        [id, model, label, state, parameters, progress, result, error, provenance, submittedAt, startedAt, finishedAt]
      properties:
        id: { $ref: "#/components/schemas/id" }
        owner: { type: string, description: "A key's name, oidc: and a token's subject, or local." }
        model: { type: string }
        label: { type: [string, "null"] }
        state: { enum: [succeeded, failed, cancelled] }
        parameters:
          type: object
          description: >-
            Every value used, once a worker has finished. A value that would take the event past 1 MiB is an object
            whose href is the run's path on the gateway, and so is such an ensemble, sweep or sensitivity.
        ensemble: { type: object }
        sweep: { type: object }
        sensitivity: { type: object }
        progress: { type: number, minimum: 0, maximum: 1 }
        result: { oneOf: [{ $ref: "#/components/schemas/result" }, { type: "null" }] }
        error: { oneOf: [{ $ref: "#/components/schemas/problem" }, { type: "null" }] }
        provenance:
          type: object
          required: [version, commit, attempts, computeMilliseconds]
          properties:
            version: { type: [string, "null"] }
            commit: { type: [string, "null"] }
            attempts: { type: integer, minimum: 0 }
            computeMilliseconds: { type: [number, "null"] }
        submittedAt: { type: string, format: date-time }
        startedAt: { type: [string, "null"], format: date-time }
        finishedAt: { type: string, format: date-time }
    result:
      type: object
      required: [summary, tables, units, warnings]
      properties:
        summary: { type: object, additionalProperties: { $ref: "#/components/schemas/cell" } }
        tables:
          type: object
          additionalProperties:
            oneOf:
              - type: object
                description: Columns of equal length, by name.
                additionalProperties: { type: array, items: { $ref: "#/components/schemas/cell" } }
              - type: object
                description: A table that would take the event past 1 MB, by its path on the gateway.
                required: [href]
                properties:
                  href: { type: string }
        units: { type: object, additionalProperties: { type: string } }
        fullUnits: { type: object, additionalProperties: { type: string } }
        warnings: { type: array, items: { type: string } }
    cell:
      type: [number, string, boolean, "null"]
    problem:
      type: object
      description: Problem details (RFC 9457).
      required: [type, title, status, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        errors:
          type: array
          items:
            type: object
            required: [pointer, detail]
            properties:
              pointer: { type: string }
              detail: { type: string }
