apiVersion: v1
kind: Secret
metadata:
  name: multivarcorr-servers
stringData:
  # With its namespace, because KEDA connects from another.
  ConnectionStrings__Postgres: postgres://multivarcorr:trial-only@postgres.multivarcorr-trial.svc:5432/multivarcorr
  ConnectionStrings__RabbitMq: amqp://multivarcorr:trial-only@rabbitmq.multivarcorr-trial.svc:5672
---
apiVersion: v1
kind: Secret
metadata:
  name: postgres
stringData:
  POSTGRES_USER: multivarcorr
  POSTGRES_PASSWORD: trial-only
  POSTGRES_DB: multivarcorr
---
apiVersion: v1
kind: Secret
metadata:
  name: rabbitmq
stringData:
  RABBITMQ_DEFAULT_USER: multivarcorr
  RABBITMQ_DEFAULT_PASS: trial-only
