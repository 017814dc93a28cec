# What the four services have in common. Each folder beside this one gives it a name and an image.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: commonwatt
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    metadata:
      annotations:
        prometheus.io/path: /actuator/prometheus
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add variables that begin with COMMONWATT_.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {}}
      containers:
        - name: service
          image: commonwatt
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: commonwatt-settings}
          env:
            - name: SPRING_DATASOURCE_PASSWORD
              valueFrom: {secretKeyRef: {name: commonwatt, key: COMMONWATT_DATABASE_PASSWORD}}
            - name: COMMONWATT_SERVICE_SECRET
              valueFrom: {secretKeyRef: {name: commonwatt, key: COMMONWATT_SERVICE_SECRET}}
            - name: COMMONWATT_METRICS_TOKEN
              valueFrom: {secretKeyRef: {name: commonwatt, key: COMMONWATT_METRICS_TOKEN}}
          # No probe asks the database or another service: in their outage, a replica that stays answers 503 with the cause.
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            # Calls still arrive until every node knows that the replica is leaving.
            preStop: {exec: {command: [sleep, "5"]}}
          resources:
            requests: {cpu: 500m, memory: 1536Mi, ephemeral-storage: 1Gi}
            limits: {cpu: "2", memory: 1536Mi, ephemeral-storage: 24Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: commonwatt
spec:
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: commonwatt
spec:
  maxUnavailable: 1
  selector: {matchLabels: {}}
