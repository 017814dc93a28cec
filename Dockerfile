# One image for each service: docker build --build-arg MODULE=gateway --tag commonwatt/gateway .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --quiet -Dunchecked -Dmaven.test.skip -pl metering-service,market-service,billing-service,gateway -am package

FROM build AS layers
ARG MODULE
RUN java -Djarmode=tools -jar ${MODULE}/target/${MODULE}-exec.jar extract --layers --application-filename service.jar --destination /layers

FROM eclipse-temurin:17-jre
WORKDIR /app
COPY deploy/healthcheck ./
# The libraries change least often, so they come first.
COPY --from=layers /layers/dependencies/ ./
COPY --from=layers /layers/application/ ./
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=180s CMD ["./healthcheck"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-jar", "service.jar"]
