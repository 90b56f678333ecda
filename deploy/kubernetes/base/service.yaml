# What the gateway and the workers have in common.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    metadata:
      labels: { app.kubernetes.io/part-of: pigou-services }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      # Their variables, such as PIGOU_KAFKA_BOOTSTRAP_PORT, could be taken for settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: pigou
          image: pigou
          envFrom:
            - configMapRef: { name: pigou }
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: { secretKeyRef: { name: pigou-services, key: sasl.jaas.config } }
            - name: PIGOU_WORKER_KEY
              valueFrom: { secretKeyRef: { name: pigou-keys, key: PIGOU_WORKER_KEY } }
          # Not /q/health/started, which waits for Kafka: a gateway accepts runs without it.
          startupProbe: { httpGet: { path: /q/health/live, port: http }, periodSeconds: 5, failureThreshold: 60 }
          readinessProbe: { httpGet: { path: /q/health/ready, port: http }, timeoutSeconds: 5 }
          livenessProbe: { httpGet: { path: /q/health/live, port: http }, timeoutSeconds: 5, failureThreshold: 6 }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: kafka-ca, mountPath: /etc/pigou/kafka, readOnly: true }
      volumes:
        # Uploads, cached datasets, and the shards of a merge.
        - { name: tmp, emptyDir: { sizeLimit: 20Gi } }
        - { name: kafka-ca, secret: { secretName: pigou-cluster-ca-cert } }
