# One image for all four services. The working directory chooses which one runs.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B --no-transfer-progress -Dmaven.test.skip -Darchive.skip -Pnotices -pl deploy/release -am package

FROM eclipse-temurin:17-jre
COPY --from=build /source/deploy/release/target/pigou/services /opt/pigou/services
COPY --from=build /source/deploy/release/target/notices /opt/pigou/notices
USER 10001
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
WORKDIR /opt/pigou/services/gateway
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-Dfile.encoding=UTF-8", "-jar", "quarkus-run.jar"]
