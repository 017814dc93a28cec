apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -market
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: commonwatt, app.kubernetes.io/component: market}
images:
  - {name: commonwatt, newName: commonwatt/market, newTag: 0.1.0}
