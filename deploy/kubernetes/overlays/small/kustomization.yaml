# One of everything, to try Pigou on a small cluster. The loss of a disk loses its data.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
images:
  - { name: pigou, newTag: latest }
replicas:
  - { name: gateway, count: 1 }
patches:
  - target: { kind: Deployment }
    patch: |
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests, value: { cpu: 250m, memory: 512Mi } }
      - { op: add, path: /spec/template/spec/containers/0/imagePullPolicy, value: IfNotPresent }
  - target: { kind: ScaledObject }
    patch: |
      - { op: replace, path: /spec/maxReplicaCount, value: 3 }
  - target: { kind: Kafka }
    patch: |
      - { op: replace, path: /spec/kafka/config/default.replication.factor, value: 1 }
      - { op: replace, path: /spec/kafka/config/offsets.topic.replication.factor, value: 1 }
      - { op: replace, path: /spec/kafka/config/min.insync.replicas, value: 1 }
  - target: { kind: KafkaNodePool }
    patch: |
      - { op: replace, path: /spec/replicas, value: 1 }
      - { op: replace, path: /spec/storage/size, value: 10Gi }
  - target: { kind: Cluster }
    patch: |
      - { op: replace, path: /spec/instances, value: 1 }
      - { op: remove, path: /spec/postgresql/synchronous }
      - { op: replace, path: /spec/storage/size, value: 10Gi }
