apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gham-ingest
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: ingest}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gham-model
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: model}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gham-stats
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: stats}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gham-report
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: report}
