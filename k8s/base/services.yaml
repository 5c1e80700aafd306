# Names each pod, ready or not.
apiVersion: v1
kind: Service
metadata:
  name: gham-replicas
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: gham}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: gham-ingest
spec:
  selector: {app.kubernetes.io/name: gham, app.kubernetes.io/component: ingest}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: gham-report
spec:
  selector: {app.kubernetes.io/name: gham, app.kubernetes.io/component: report}
  ports:
    - {name: http, port: 8080, targetPort: http}
