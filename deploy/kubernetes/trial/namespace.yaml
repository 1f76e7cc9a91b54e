apiVersion: v1
kind: Namespace
metadata:
  name: multivarcorr-trial
  labels:
    pod-security.kubernetes.io/enforce: restricted
