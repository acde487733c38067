# One image for each service: docker build --build-arg SERVICE=settlement .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -q -Dquick -DskipTests -pl registration-service,dispatch-service,settlement-service -am package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system busbar
ARG SERVICE
COPY --from=build /source/${SERVICE}-service/target/${SERVICE}-service-*-app.jar /opt/busbar/service.jar
USER busbar
ENV BUSBAR_ADDRESS=0.0.0.0 SERVICE=${SERVICE}
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=15s --start-period=90s \
    CMD curl -fsS "http://127.0.0.1:8080/$SERVICE/health/readiness"
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/busbar/service.jar"]
