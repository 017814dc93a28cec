# Only the gateway takes calls from outside the product. The others also let a scraper in.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: commonwatt-behind-the-gateway
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [metering, market, billing]}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: commonwatt}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports:
        - port: 8080
