package io.tuoguan.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {

    @Test
    void keepsCodesAndDecimalsAsWritten() {
        JsonNode file = read("code: 000011\nrate: 0.350\nplaces: 4\nday: 2026-03-02");
        assertThat(Json.write(file))
                .isEqualTo("{\"code\":\"000011\",\"rate\":\"0.350\",\"places\":4,\"day\":\"2026-03-02\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a: 1\na: 2", "a: &x 1\nb: *x", "a: [1", "- 1", "", "a: 1\n---\nb: 2", "a:\n\tb: 1"})
    void refusesWhatWouldBeMisread(String text) {
        assertThat(catchThrowableOfType(Refusal.class, () -> read(text)).code()).isEqualTo("bad-yaml");
    }

    private static JsonNode read(String text) {
        return Yaml.read("fund.yaml", text.getBytes(UTF_8));
    }
}
