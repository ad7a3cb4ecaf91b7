package io.tuoguan.platform;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.tuoguan.core.Json;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;

/** The business clock, and how JSON looks on the wire. */
@Singleton
public class PlatformBeans implements ObjectMapperCustomizer {

    public static final ZoneId BUSINESS_ZONE = ZoneId.of("Asia/Shanghai");

    /** In microseconds, which is what PostgreSQL keeps, so that a time reads back as it was written. */
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tick(Clock.system(BUSINESS_ZONE), Duration.ofNanos(1000));
    }

    public static OffsetDateTime inBusinessTime(Instant instant) {
        return instant.atZone(BUSINESS_ZONE).toOffsetDateTime();
    }

    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
        // A misspelt field would otherwise be dropped without a word.
        mapper.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }
}
