# What differs between the services. replica.yaml adds what they share.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: gham-ingest
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: ingest}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: ingest}
    spec:
      containers:
        - name: service
          image: gham/ingest:0.3.0
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: gham-ingest, key: sasl.jaas.config}
          resources:
            requests: {cpu: 250m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: gham-model
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: model}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: model}
    spec:
      containers:
        - name: service
          image: gham/model:0.3.0
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: gham-model, key: sasl.jaas.config}
          resources:
            requests: {cpu: 250m, memory: 1536Mi}
            limits: {cpu: "2", memory: 1536Mi}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: gham-stats
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: stats}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: stats}
    spec:
      containers:
        - name: service
          image: gham/stats:0.3.0
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: gham-stats, key: sasl.jaas.config}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {cpu: "1", memory: 1Gi}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: gham-report
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: report}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gham, app.kubernetes.io/component: report}
    spec:
      containers:
        - name: service
          image: gham/report:0.3.0
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: gham-report, key: sasl.jaas.config}
          resources:
            requests: {cpu: 250m, memory: 1536Mi}
            limits: {cpu: "2", memory: 1536Mi}
