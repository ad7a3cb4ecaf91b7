# A service as a native binary, built on a Linux whose C library is no newer than this one's. The context is its target.
FROM debian:stable-slim
COPY --chmod=755 *-runner /app/service
ENV LC_ALL=C.UTF-8
USER 10001
WORKDIR /tmp
EXPOSE 8080
# Half of the memory limit is left for what is not heap: code, metadata, stacks and buffers.
ENTRYPOINT ["/app/service", "-XX:MaximumHeapSizePercent=50"]
