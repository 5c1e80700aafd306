apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gham-deny-all
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gham-dns
spec:
  podSelector: {}
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
# Ingest and report take requests from the ingress controller, and both relay some to report.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gham-requests
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gham}
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [ingest, report]}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {gham/ingress: "true"}
      ports:
        - {port: http}
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: report}
      ports:
        - {port: 8080}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gham-relayed
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: report}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gham}
            matchExpressions:
              - {key: app.kubernetes.io/component, operator: In, values: [ingest, report]}
      ports:
        - {port: http}
