# Any worker. Each service gives it a prefix, and ../naming puts the whole name wherever NAME stands.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: NAME }
  template:
    metadata:
      labels: { app.kubernetes.io/name: NAME, app.kubernetes.io/component: worker }
    spec:
      containers:
        - name: pigou
          workingDir: /opt/pigou/services/NAME
          ports:
            - { name: http, containerPort: 8081 }
          env:
            - { name: PIGOU_GATEWAY_URL, value: "http://gateway:8080" }
            - { name: PIGOU_JOBS_AT_ONCE, value: "2" }
            - { name: JDK_JAVA_OPTIONS, value: "-XX:MaxRAMPercentage=70" }
          resources:
            requests: { cpu: "2", memory: 3Gi }
            limits: { memory: 3Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: NAME }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: service
spec:
  scaleTargetRef: { name: NAME }
  pollingInterval: 10
  # The first worker creates the service's topics, and announces its models.
  minReplicaCount: 1
  maxReplicaCount: 12
  triggers:
    # The runs and shards that are ready and not done. The target is what one worker computes at a time.
    - type: metrics-api
      metadata:
        url: http://gateway.pigou.svc:8080/q/backlog/NAME
        valueLocation: unfinished
        targetValue: "2"
