package io.tuoguan.distribution.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdCipherTest {

    /** The bytes 0 to 31. */
    private static final String KEY = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";

    private static final String ID_NUMBER = "990101199001011234";

    /** As release 0.1.0 stored that number for holder 持有人1 of fund F1. Never regenerate it. */
    private static final String STORED = "1:W3/Nh8TUs7Fww55ONSfejcEmbzWk7IwmklNwceC1NwyhMu/QbVAhAbYg0b55NA==";

    private final IdCipher cipher = new IdCipher(KEY);
    private final RegisterKeys keys = new RegisterKeys(() -> KEY);

    @ParameterizedTest
    @ValueSource(strings = {ID_NUMBER, "99010119900101123X", "军字第001号", ""})
    void aNumberComesBackAsItWentInEvenAfterARestart(String idNumber) {
        String stored = cipher.encrypt("F1", "H1", idNumber);

        assertThat(new RegisterKeys(() -> KEY + "\n").decrypt("F1", "H1", stored))
                .isEqualTo(idNumber);
    }

    @Test
    void aNumberThatAnEarlierReleaseStoredStillOpens() {
        assertThat(keys.decrypt("F1", "持有人1", STORED)).isEqualTo(ID_NUMBER);
    }

    @Test
    void theSameNumberIsNeverStoredTheSameWayTwice() {
        assertThat(Stream.generate(() -> cipher.encrypt("F1", "H1", ID_NUMBER)).limit(100))
                .doesNotHaveDuplicates()
                .allMatch(stored -> stored.startsWith("1:"))
                .noneMatch(stored -> new String(sealed(stored), UTF_8).contains("19900101"));
    }

    @Test
    void anotherKeyDoesNotOpenItAndTheErrorNamesTheSetting() {
        RegisterKeys other = new RegisterKeys(() -> Base64.getEncoder().encodeToString(new byte[32]));

        assertThatThrownBy(() -> other.decrypt("F1", "持有人1", STORED))
                .hasMessage("An ID number of fund F1 does not open with TUOGUAN_REGISTER_KEY");
    }

    @ParameterizedTest
    @CsvSource({"F2, 持有人1", "F1, 持有人2"})
    void itDoesNotOpenInAnotherHoldersRow(String fund, String holder) {
        assertThatThrownBy(() -> keys.decrypt(fund, holder, STORED)).hasMessageContaining("does not open");
    }

    @Test
    void aChangeToAnyByteOrALostLastByteIsNoticed() {
        byte[] whole = sealed(STORED);
        List<byte[]> damaged = new ArrayList<>();
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 1;
            damaged.add(changed);
        }
        damaged.add(Arrays.copyOf(whole, whole.length - 1));

        // A nonce of 12 bytes, 18 digits and a tag of 16 bytes.
        assertThat(whole).hasSize(46);
        for (byte[] bytes : damaged) {
            String stored = "1:" + Base64.getEncoder().encodeToString(bytes);
            assertThatThrownBy(() -> keys.decrypt("F1", "持有人1", stored)).hasMessageContaining("does not open");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 16, 31, 33})
    void aKeyOfAnotherLengthIsRefusedAtTheStart(int bytes) {
        assertThatThrownBy(() -> new RegisterKeys(() -> Base64.getEncoder().encodeToString(new byte[bytes])))
                .hasMessage("TUOGUAN_REGISTER_KEY must be 32 random bytes in Base64");
    }

    @Test
    void theFirstKeyEncryptsAndAnyOpensAndAFileThatGoesBadChangesNothing() {
        String zeros = Base64.getEncoder().encodeToString(new byte[32]);
        AtomicReference<String> file = new AtomicReference<>(zeros + ", " + KEY);
        RegisterKeys both = new RegisterKeys(file::get);

        file.set("half a k");
        both.reload();

        // The SHA-256 of 32 zero bytes begins so.
        assertThat(both.current().id()).isEqualTo("66687aadf862bd77");
        assertThat(both.decrypt("F1", "持有人1", STORED)).isEqualTo(ID_NUMBER);
    }

    private static byte[] sealed(String stored) {
        return Base64.getDecoder().decode(stored.substring("1:".length()));
    }
}
