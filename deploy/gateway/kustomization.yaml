apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -gateway
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: commonwatt, app.kubernetes.io/component: gateway}
images:
  - {name: commonwatt, newName: commonwatt/gateway, newTag: 0.1.0}
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata:
        name: commonwatt
      spec:
        template:
          spec:
            containers:
              - name: service
                env:
                  - name: SERVER_FORWARDHEADERSSTRATEGY
                    value: native
                  - name: COMMONWATT_ADMIN_TOKEN
                    valueFrom: {secretKeyRef: {name: commonwatt, key: COMMONWATT_ADMIN_TOKEN}}
                resources:
                  requests: {memory: 768Mi}
                  limits: {memory: 768Mi, ephemeral-storage: 1Gi}
