# For CloudNativePG, which makes the password, the certificates and the disruption budget.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: pigou-db
spec:
  instances: 3
  bootstrap:
    initdb: { database: pigou, owner: pigou }
  postgresql:
    # Otherwise a failover could lose a run that was accepted.
    synchronous: { method: any, number: 1 }
    pg_hba: ["hostnossl all all all reject"]
  storage: { size: 200Gi }
  resources:
    requests: { cpu: "1", memory: 2Gi }
    limits: { memory: 2Gi }
