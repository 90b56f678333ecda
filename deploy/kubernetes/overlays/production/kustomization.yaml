# For up to 36 workers of each service, behind TLS. Put in your own image, and your host in ingress.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: pigou
resources:
  - ../../base
  - ingress.yaml
images:
  - { name: pigou, newName: images.example.org/pigou, newTag: 0.2.0 }
replicas:
  - { name: gateway, count: 3 }
configMapGenerator:
  - name: pigou
    behavior: merge
    literals:
      - PIGOU_PARTITIONS=36
patches:
  - target: { kind: ScaledObject }
    patch: |
      - { op: replace, path: /spec/maxReplicaCount, value: 36 }
