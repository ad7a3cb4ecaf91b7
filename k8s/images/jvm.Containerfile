# A service or the console on the JVM. The context is its target/quarkus-app.
FROM eclipse-temurin:25-jre
COPY lib /app/lib
COPY quarkus /app/quarkus
COPY app /app/app
COPY quarkus-run.jar /app/
ENV LC_ALL=C.UTF-8
USER 10001
WORKDIR /tmp
EXPOSE 8080
# Half of the memory limit is left for what is not heap: code, metadata, stacks and buffers.
ENTRYPOINT ["java", "-XX:+UseParallelGC", "-XX:MaxTenuringThreshold=1", "-XX:+UseTransparentHugePages", "-XX:InitialRAMPercentage=50", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
