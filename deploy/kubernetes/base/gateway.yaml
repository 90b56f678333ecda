apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  replicas: 2
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
  template:
    metadata:
      labels: { app.kubernetes.io/name: gateway }
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: gateway }
      containers:
        - name: pigou
          workingDir: /opt/pigou/services/gateway
          ports:
            - { name: http, containerPort: 8080 }
          env:
            - name: PIGOU_API_KEYS
              valueFrom: { secretKeyRef: { name: pigou-keys, key: PIGOU_API_KEYS, optional: true } }
            - name: PIGOU_OIDC_CLIENT_SECRET
              valueFrom: { secretKeyRef: { name: pigou-keys, key: PIGOU_OIDC_CLIENT_SECRET, optional: true } }
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://pigou-db-rw:5432/pigou?sslmode=verify-full&sslrootcert=/etc/pigou/postgres/ca.crt
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom: { secretKeyRef: { name: pigou-db-app, key: username } }
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom: { secretKeyRef: { name: pigou-db-app, key: password } }
            # For the Service to stop sending requests here.
            - { name: QUARKUS_SHUTDOWN_DELAY, value: 5s }
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 1Gi }
          volumeMounts:
            - { name: postgres-ca, mountPath: /etc/pigou/postgres, readOnly: true }
      volumes:
        # The Secret holds the authority's key too.
        - name: postgres-ca
          secret: { secretName: pigou-db-ca, items: [{ key: ca.crt, path: ca.crt }] }
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: { app.kubernetes.io/name: gateway }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: gateway }
