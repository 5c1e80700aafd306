# Gham with a Kafka of its own. Strimzi's cluster operator must watch the namespace, from outside it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gham
resources:
  - ../../base
  - kafka.yaml
  - topics.yaml
  - users.yaml
  - network-policies.yaml
patches:
  - target: {kind: KafkaTopic}
    patch: |
      - {op: add, path: /metadata/labels, value: {strimzi.io/cluster: gham}}
      - {op: add, path: /spec/partitions, value: 12}
      - {op: add, path: /spec/replicas, value: 3}
configMapGenerator:
  - name: gham-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=gham-kafka-bootstrap:9093
