# For Strimzi 1.x. The services create their own topics.
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: pigou
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: { type: scram-sha-512 }
        networkPolicyPeers:
          - podSelector:
              matchLabels: { app.kubernetes.io/part-of: pigou-services }
          - namespaceSelector:
              matchLabels: { pigou.org/subscriber: "true" }
    authorization: { type: simple }
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      offsets.topic.replication.factor: 3
      min.insync.replicas: 2
    template:
      kafkaContainer:
        securityContext:
          allowPrivilegeEscalation: false
          capabilities: { drop: [ALL] }
          runAsNonRoot: true
          seccompProfile: { type: RuntimeDefault }
  entityOperator:
    userOperator: {}
    template:
      userOperatorContainer:
        securityContext:
          allowPrivilegeEscalation: false
          capabilities: { drop: [ALL] }
          runAsNonRoot: true
          seccompProfile: { type: RuntimeDefault }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: { strimzi.io/cluster: pigou }
spec:
  replicas: 3
  roles: [controller, broker]
  storage: { type: persistent-claim, size: 100Gi, deleteClaim: false }
  resources:
    requests: { cpu: 500m, memory: 2Gi }
    limits: { memory: 2Gi }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: pigou-services
  labels: { strimzi.io/cluster: pigou }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: pigou., patternType: prefix }
        operations: [Create, Describe, Read, Write]
      - resource: { type: group, name: pigou., patternType: prefix }
        operations: [Describe, Read]
---
# It reads every user's results.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: pigou-subscriber
  labels: { strimzi.io/cluster: pigou }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: pigou.results, patternType: literal }
        operations: [Describe, Read]
      - resource: { type: group, name: subscriber., patternType: prefix }
        operations: [Read]
