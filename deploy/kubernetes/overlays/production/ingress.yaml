# It leaves out /internal and /q/metrics. Let your controller pass bodies of 1 GiB, and answers that take 10 minutes.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: pigou
spec:
  tls:
    - { hosts: [pigou.example.org], secretName: pigou-tls }
  rules:
    - host: pigou.example.org
      http:
        paths:
          - { path: /, pathType: Exact, backend: &gateway { service: { name: gateway, port: { name: http } } } }
          - { path: /asyncapi.yaml, pathType: Exact, backend: *gateway }
          - { path: /q/openapi, pathType: Exact, backend: *gateway }
          - { path: /v1, pathType: Prefix, backend: *gateway }
          - { path: /page, pathType: Prefix, backend: *gateway }
          - { path: /chart, pathType: Prefix, backend: *gateway }
          - { path: /examples, pathType: Prefix, backend: *gateway }
