apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namePrefix: econometrics-
resources: [../template]
transformers: [../naming]
