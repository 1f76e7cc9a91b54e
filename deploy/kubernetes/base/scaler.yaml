apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: multivarcorr-worker
  labels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: worker }
spec:
  scaleTargetRef: { name: multivarcorr-worker }
  minReplicaCount: 0
  maxReplicaCount: 16
  pollingInterval: 10
  cooldownPeriod: 120
  triggers:
    # Not the queue's length, which leaves out the jobs being counted and those not yet sent.
    - type: postgresql
      metadata:
        query: SELECT unfinished_jobs FROM multivarcorr.backlog
        targetQueryValue: "8"
        activationTargetQueryValue: "0"
      authenticationRef: { name: multivarcorr-postgres }
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: multivarcorr-postgres
  labels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: worker }
spec:
  secretTargetRef:
    - { parameter: connection, name: multivarcorr-servers, key: ConnectionStrings__Postgres }
