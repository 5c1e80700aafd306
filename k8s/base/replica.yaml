apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: every-service
spec:
  serviceName: gham-replicas
  # A replica that is restoring its state must not keep the others from starting.
  podManagementPolicy: Parallel
  # Lets a standby catch up before the next replica is replaced.
  minReadySeconds: 30
  template:
    spec:
      automountServiceAccountToken: false
      # Their variables would be taken for settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gham}
          matchLabelKeys: [app.kubernetes.io/component]
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: gham-settings}
          env:
            # The static member's id: a pod that restarts in time takes up its tasks with no rebalance.
            - name: GHAM_INSTANCE
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            # A name and not the pod's address, since without a rebalance the others would never learn a new one.
            - name: QUARKUS_KAFKA_STREAMS_APPLICATION_SERVER
              value: $(GHAM_INSTANCE).gham-replicas:8080
          # Up once the topics have been checked, which does not wait for a restore.
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 36
          # Up all through a restore, however long.
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          # Down during a restore. A rebalance is usually over before this takes the pod out of its Service.
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          lifecycle:
            # Requests go on arriving until every proxy has heard that the pod is ending.
            preStop:
              sleep: {seconds: 5}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: state, mountPath: /var/lib/gham}
            - {name: tmp, mountPath: /tmp}
            - {name: access, mountPath: /etc/gham/access, readOnly: true}
            - {name: kafka-ca, mountPath: /etc/gham/kafka, readOnly: true}
      volumes:
        # For RocksDB's native library, and for uploads as they are unpacked.
        - name: tmp
          emptyDir: {sizeLimit: 8Gi}
        - name: access
          secret: {secretName: gham-access}
        - name: kafka-ca
          secret: {secretName: gham-cluster-ca-cert}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 10Gi}
