apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: gham
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: gham}
  jobLabel: app.kubernetes.io/name
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 30s
      relabelings:
        - {sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_component], targetLabel: service}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gham-scraping
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gham}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {gham/monitoring: "true"}
      ports:
        - {port: http}
