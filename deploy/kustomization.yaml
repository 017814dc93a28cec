# kubectl apply --kustomize deploy; docs/deployment.md says what must be there first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: commonwatt
resources: [metering, market, billing, gateway, network-policy.yaml]
configMapGenerator:
  - name: commonwatt-settings
    literals:
      - SPRING_DATASOURCE_URL=jdbc:postgresql://postgres:5432/commonwatt
      - SPRING_DATASOURCE_USERNAME=commonwatt
      - COMMONWATT_URLS_METERING=http://commonwatt-metering:8080
      - COMMONWATT_URLS_MARKET=http://commonwatt-market:8080
      - COMMONWATT_URLS_BILLING=http://commonwatt-billing:8080
