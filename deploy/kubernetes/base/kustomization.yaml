apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: pigou
resources:
  - namespace.yaml
  - kafka.yaml
  - postgres.yaml
  - gateway.yaml
  - workers/climate
  - workers/economy
  - workers/econometrics
  - network.yaml
configMapGenerator:
  # What every service needs to reach Kafka. An overlay may merge more settings into it.
  - name: pigou
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=pigou-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/pigou/kafka/ca.crt
      - PIGOU_PARTITIONS=12
patches:
  - path: service.yaml
    target: { kind: Deployment }
