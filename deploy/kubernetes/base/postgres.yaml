# For CloudNativePG, which makes the password, the certificates and the disruption budget.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: pigou-db
spec:
  instances: 3
  # Otherwise the image, and with it the major version, would be whichever the operator prefers.
  imageCatalogRef: { apiGroup: postgresql.cnpg.io, kind: ClusterImageCatalog, name: postgresql-standard-trixie, major: 18 }
  # The gateways keep their connections open, so by default each shutdown would wait 180 s for them in vain.
  smartShutdownTimeout: 1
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
