apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -billing
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: commonwatt, app.kubernetes.io/component: billing}
images:
  - {name: commonwatt, newName: commonwatt/billing, newTag: 0.1.0}
