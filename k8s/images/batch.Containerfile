# The tuoguan command, for the batch jobs. The context is cli/target.
FROM eclipse-temurin:25-jre
COPY lib /app/lib
COPY tuoguan.jar /app/
ENV LC_ALL=C.UTF-8
USER 10001
WORKDIR /tmp
# Half of the memory limit is left for what is not heap: code, metadata, stacks and buffers.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-cp", "/app/tuoguan.jar:/app/lib/*", "io.tuoguan.cli.Tuoguan"]
