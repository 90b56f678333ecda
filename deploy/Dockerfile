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
# The gateway needs about 300 MB besides its heap. A worker, which has more memory, is given a larger share.
ENV JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=50
# Fewer arenas save memory: glibc keeps what is freed in one arena for that arena alone.
ENV MALLOC_ARENA_MAX=2
WORKDIR /opt/pigou/services/gateway
# Not ENTRYPOINT: Temurin's own is what adds private certificate authorities.
CMD ["java", "-XX:+ExitOnOutOfMemoryError", "-Dfile.encoding=UTF-8", "-jar", "quarkus-run.jar"]
