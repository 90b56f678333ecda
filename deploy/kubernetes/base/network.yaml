# Nothing may come in but what follows, and what Strimzi's own policies allow for Kafka.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed
spec:
  podSelector: {}
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: gateway }
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/component: worker }
        - namespaceSelector:
            matchLabels: { pigou.org/client: "true" }
        # KEDA reads each service's backlog.
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: keda }
      ports: [{ port: 8080 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: metrics
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: pigou-services }
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { pigou.org/monitoring: "true" }
      ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: { cnpg.io/cluster: pigou-db }
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
      ports: [{ port: 5432 }]
    # Its replicas, and its operator.
    - from:
        - podSelector:
            matchLabels: { cnpg.io/cluster: pigou-db }
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: cnpg-system }
---
# Workers compute on users' input, and need nothing outside the cluster. Add a rule for a collector of traces.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: workers
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/component: worker }
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
      ports: [{ port: 8080 }]
    - to:
        - podSelector:
            matchLabels: { strimzi.io/cluster: pigou }
      ports: [{ port: 9093 }]
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
