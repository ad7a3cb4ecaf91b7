package io.tuoguan.distribution.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.core.Sha256;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Encrypts ID numbers with one key, by AES-256-GCM. Each is bound to its holder, so one cannot be copied to another's
 * row.
 */
final class IdCipher {

    /** Of the stored format. */
    private static final String VERSION = "1:";

    private static final int KEY_BYTES = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final int ID_DIGITS = 16;
    private static final String BAD_KEY = "TUOGUAN_REGISTER_KEY must be 32 random bytes in Base64";

    private final SecureRandom random = new SecureRandom();

    private final SecretKeySpec key;
    private final String id;

    IdCipher(String keyInBase64) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(keyInBase64);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException(BAD_KEY, e);
        }
        if (bytes.length != KEY_BYTES) {
            throw new IllegalStateException(BAD_KEY);
        }
        key = new SecretKeySpec(bytes, "AES");
        id = Sha256.of(bytes).substring(0, ID_DIGITS);
    }

    /** The start of the key's SHA-256. It is stored with each number. */
    String id() {
        return id;
    }

    String encrypt(String fund, String holder, String idNumber) {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        byte[] sealed = run(Cipher.ENCRYPT_MODE, nonce, fund, holder, idNumber.getBytes(UTF_8))
                .orElseThrow();
        return VERSION
                + Base64.getEncoder()
                        .encodeToString(ByteBuffer.allocate(NONCE_BYTES + sealed.length)
                                .put(nonce)
                                .put(sealed)
                                .array());
    }

    /** Empty if it was encrypted with another key or for another holder, or has been changed. */
    Optional<String> open(String fund, String holder, String stored) {
        byte[] bytes = Base64.getDecoder().decode(stored.substring(VERSION.length()));
        return run(
                        Cipher.DECRYPT_MODE,
                        Arrays.copyOf(bytes, NONCE_BYTES),
                        fund,
                        holder,
                        Arrays.copyOfRange(bytes, NONCE_BYTES, bytes.length))
                .map(clear -> new String(clear, UTF_8));
    }

    private Optional<byte[]> run(int mode, byte[] nonce, String fund, String holder, byte[] input) {
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD((fund + "/" + holder).getBytes(UTF_8));
            return Optional.of(cipher.doFinal(input));
        } catch (AEADBadTagException otherKey) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
