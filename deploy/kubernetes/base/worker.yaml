apiVersion: apps/v1
kind: Deployment
metadata:
  name: multivarcorr-worker
  labels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: worker }
spec:
  # No replicas: the scaler sets them, and each apply would reset its count.
  selector:
    matchLabels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: worker }
  template:
    metadata:
      labels: { app.kubernetes.io/name: multivarcorr, app.kubernetes.io/component: worker }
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
        - name: worker
          image: multivarcorr:local
          args: [worker, --threads, $(THREADS)]
          envFrom:
            - configMapRef: { name: multivarcorr-settings }
            - secretRef: { name: multivarcorr-servers }
          env:
            - { name: ASPNETCORE_URLS, value: "http://+:8080" }
            # A thread for each processor requested. Without a CPU limit the default would be all those of the node.
            - name: THREADS
              valueFrom:
                resourceFieldRef: { resource: requests.cpu }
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
            requests: { cpu: "2", memory: 1Gi }
            limits: { memory: 4Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
