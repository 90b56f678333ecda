apiVersion: v1
kind: Namespace
metadata:
  name: pigou
  labels:
    pod-security.kubernetes.io/enforce: restricted
