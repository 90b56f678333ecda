apiVersion: builtin
kind: ReplacementTransformer
metadata:
  name: naming
replacements:
  - source: { kind: Deployment, fieldPath: metadata.name }
    targets:
      - select: { kind: Deployment }
        fieldPaths:
          - spec.selector.matchLabels.[app.kubernetes.io/name]
          - spec.template.metadata.labels.[app.kubernetes.io/name]
      - select: { kind: Deployment }
        fieldPaths: [spec.template.spec.containers.0.workingDir]
        options: { delimiter: /, index: 4 }
      - select: { kind: PodDisruptionBudget }
        fieldPaths:
          - spec.selector.matchLabels.[app.kubernetes.io/name]
      - select: { kind: ScaledObject }
        fieldPaths: [spec.scaleTargetRef.name]
      - select: { kind: ScaledObject }
        fieldPaths: [spec.triggers.0.metadata.url]
        options: { delimiter: /, index: 5 }
