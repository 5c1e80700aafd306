# Gham on a Kafka that is already there, with TLS and SASL. The services create the topics that are missing.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gham
resources:
  - ../../base
  - network-policies.yaml
configMapGenerator:
  - name: gham-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - GHAM_TOPICS_PARTITIONS=12
