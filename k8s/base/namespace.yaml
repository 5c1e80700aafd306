apiVersion: v1
kind: Namespace
metadata:
  name: gham
  labels:
    pod-security.kubernetes.io/enforce: restricted
