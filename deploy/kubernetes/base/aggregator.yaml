apiVersion: apps/v1
kind: Deployment
metadata:
  name: multivarcorr-aggregator
  labels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: aggregator }
spec:
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: aggregator }
  template:
    metadata:
      labels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: aggregator }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /metrics
    spec:
      terminationGracePeriodSeconds: 30
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: aggregator
          image: multivarcorr:local
          args: [aggregator]
          envFrom:
            - configMapRef: { name: multivarcorr-settings }
            - secretRef: { name: multivarcorr-servers }
          env:
            - { name: ASPNETCORE_URLS, value: "http://+:8080" }
          ports:
            - { name: http, containerPort: 8080 }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 15
            timeoutSeconds: 10
            failureThreshold: 4
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            requests: { cpu: 250m, memory: 1Gi }
            limits: { memory: 4Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
