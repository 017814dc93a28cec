# docs/deployment.md says how to start it.
x-environment: &environment
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/commonwatt
  SPRING_DATASOURCE_USERNAME: commonwatt
  SPRING_DATASOURCE_PASSWORD: ${COMMONWATT_DATABASE_PASSWORD:?run deploy/new-secrets > .env}
  COMMONWATT_SERVICE_SECRET: ${COMMONWATT_SERVICE_SECRET:?run deploy/new-secrets > .env}
  COMMONWATT_METRICS_TOKEN: ${COMMONWATT_METRICS_TOKEN:?run deploy/new-secrets > .env}
  COMMONWATT_URLS_METERING: http://metering:8080
  COMMONWATT_URLS_MARKET: http://market:8080
  COMMONWATT_URLS_BILLING: http://billing:8080

x-service: &service
  environment: *environment
  depends_on:
    postgres:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 40s
  mem_limit: 1536m
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Uploads wait here, and the solver's native code is unpacked here.
  volumes: [/tmp]

services:
  postgres:
    image: postgres:17
    command: [postgres, -c, max_connections=200, -c, jit=off, -c, tcp_keepalives_idle=30, -c, tcp_keepalives_interval=5]
    environment:
      POSTGRES_USER: commonwatt
      POSTGRES_PASSWORD: ${COMMONWATT_DATABASE_PASSWORD:?run deploy/new-secrets > .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=commonwatt]
      interval: 5s
      retries: 20
    restart: unless-stopped
    shm_size: 256m
    volumes: ["database:/var/lib/postgresql/data"]

  metering:
    <<: *service
    image: commonwatt/metering
    build: {context: ., args: {MODULE: metering-service}}

  market:
    <<: *service
    image: commonwatt/market
    build: {context: ., args: {MODULE: market-service}}

  billing:
    <<: *service
    image: commonwatt/billing
    build: {context: ., args: {MODULE: billing-service}}

  gateway:
    <<: *service
    image: commonwatt/gateway
    build: {context: ., args: {MODULE: gateway}}
    mem_limit: 768m
    environment:
      <<: *environment
      SERVER_FORWARDHEADERSSTRATEGY: native
      COMMONWATT_ADMIN_TOKEN: ${COMMONWATT_ADMIN_TOKEN:?run deploy/new-secrets > .env}
    # There is no TLS, so only a proxy on this machine can reach it.
    ports: ["127.0.0.1:8080:8080"]

volumes:
  database:
