apiVersion: batch/v1
kind: CronJob
metadata:
  name: backup-and-tools
spec:
  jobTemplate:
    spec:
      template:
        metadata:
          # The network policies let this name reach Kafka. The name "gham" would select the pod as a service.
          labels: {app.kubernetes.io/name: gham-cli}
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 10001
            runAsGroup: 10001
            fsGroup: 10001
            fsGroupChangePolicy: OnRootMismatch
            seccompProfile: {type: RuntimeDefault}
          initContainers:
            - name: kafka-config
              image: gham/cli:0.3.0
              command:
                - sh
                - /etc/gham/scripts/kafka-config.sh
                - /etc/gham/operator/kafka.properties
                - /etc/gham/registry/registry.properties
              envFrom:
                - configMapRef: {name: gham-settings}
              env:
                - name: KAFKA_SASL_JAAS_CONFIG
                  valueFrom:
                    secretKeyRef: {name: gham-operator, key: sasl.jaas.config}
              resources:
                requests: {cpu: 100m, memory: 64Mi}
                limits: {cpu: "1", memory: 64Mi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities:
                  drop: [ALL]
              volumeMounts:
                - {name: scripts, mountPath: /etc/gham/scripts, readOnly: true}
                - {name: registry, mountPath: /etc/gham/registry, readOnly: true}
                - {name: operator, mountPath: /etc/gham/operator}
          containers:
            - name: gham
              image: gham/cli:0.3.0
              resources:
                requests: {cpu: 250m, memory: 1Gi}
                limits: {cpu: "1", memory: 1Gi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities:
                  drop: [ALL]
              volumeMounts:
                - {name: backups, mountPath: /backups}
                - {name: tmp, mountPath: /tmp}
                - {name: scripts, mountPath: /etc/gham/scripts, readOnly: true}
                - {name: operator, mountPath: /etc/gham/operator, readOnly: true}
                - {name: kafka-ca, mountPath: /etc/gham/kafka, readOnly: true}
          volumes:
            - name: backups
              persistentVolumeClaim: {claimName: gham-backups}
            # For the native compression libraries.
            - name: tmp
              emptyDir: {sizeLimit: 256Mi}
            - name: scripts
              configMap: {name: gham-backup-scripts}
            # In memory, because the file that is written here holds a password.
            - name: operator
              emptyDir: {medium: Memory, sizeLimit: 1Mi}
            - name: registry
              secret: {secretName: gham-backup-registry, optional: true}
            - name: kafka-ca
              secret: {secretName: gham-cluster-ca-cert}
