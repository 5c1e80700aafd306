apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gham
resources:
  - namespace.yaml
  - statefulsets.yaml
  - services.yaml
  - disruption-budgets.yaml
  - network-policies.yaml
  - ingress.yaml
patches:
  - path: replica.yaml
    target: {kind: StatefulSet}
configMapGenerator:
  - name: gham-settings
    envs: [settings.env]
