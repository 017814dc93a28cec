apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -metering
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: commonwatt, app.kubernetes.io/component: metering}
images:
  - {name: commonwatt, newName: commonwatt/metering, newTag: 0.1.0}
