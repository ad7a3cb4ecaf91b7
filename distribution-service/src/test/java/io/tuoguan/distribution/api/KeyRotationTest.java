package io.tuoguan.distribution.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Users.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.local.DataFolder;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.ServiceUnderTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeyRotationTest {

    private static final String ID_NUMBER = "990101199001011234";

    private final Path file = Path.of(ConfigProvider.getConfig().getValue("tuoguan.register.key.file", String.class));

    @Test
    void everyNumberMovesToTheNewKeyWhileItIsServedAndTheOldKeyCanThenGo() throws IOException {
        TestFund earlier = TestFund.navFund();
        ServiceUnderTest.sql("update holder set key_id = '' where fund = '" + earlier.code() + "'");
        TestFund fund = TestFund.navFund();
        String old = row(status(), "current");

        new DataFolder(file.getParent()).addRegisterKey();

        String fresh = row(status(), "current");
        assertThat(fresh).isNotEqualTo(old);
        assertThat(status().get("remaining").asLong()).isGreaterThanOrEqualTo(2);
        assertThat(idNumber(fund)).isEqualTo(ID_NUMBER);
        ADMIN.put("register-keys/rotation", "{'keyId': '" + old + "'}").refused(409, "other-key");

        assertThat(row(rotate(), "unreadable", "rotation/keyId", "rotation/startedBy", "keys/1/id", "keys/1/idNumbers"))
                .isEqualTo("0 %s test-admin %s 0".formatted(fresh, old));

        Files.write(file, Files.readAllLines(file).subList(0, 1));
        assertThat(status().get("keys")).hasSize(1);
        assertThat(List.of(idNumber(earlier), idNumber(fund))).containsOnly(ID_NUMBER);
    }

    @Test
    void aNumberWhoseKeyIsMissingIsCountedAndKeptUntilTheKeyIsBack() throws IOException {
        TestFund fund = TestFund.navFund();
        new DataFolder(file.getParent()).addRegisterKey();
        List<String> all = Files.readAllLines(file);
        try {
            Files.write(file, all.subList(0, 1));
            assertThat(rotate().get("unreadable").asLong()).isPositive();
        } finally {
            Files.write(file, all);
        }

        assertThat(row(rotate(), "unreadable")).isEqualTo("0");
        assertThat(idNumber(fund)).isEqualTo(ID_NUMBER);
    }

    private static JsonNode rotate() {
        ADMIN.put("register-keys/rotation", "{'keyId': '" + row(status(), "current") + "'}")
                .ok();
        return Eventually.get(
                KeyRotationTest::status, now -> now.get("remaining").asLong() == 0);
    }

    private static JsonNode status() {
        return ADMIN.get("register-keys").ok();
    }

    private static String idNumber(TestFund fund) {
        return row(
                fund.as("registrar").post(fund.path("/holders/H1/identity"), "").ok(), "idNumber");
    }
}
