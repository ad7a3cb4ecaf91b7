package io.tuoguan.local;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** The key pair that signs local tokens. It is made on first use, and the services get only its public half. */
public final class LocalKey {

    public static final String ISSUER = "tuoguan-local";

    /** What a token says. {@code funds} and {@code party} confine a manager or a registrar. */
    public record Claims(
            String user,
            String role,
            List<String> funds,
            @Nullable String party,
            Duration lifetime) {

        public static Claims staff(String user, String role) {
            return new Claims(user, role, List.of(), null, Duration.ofHours(12));
        }
    }

    private final PublicJsonWebKey pair;

    private LocalKey(PublicJsonWebKey pair) {
        this.pair = pair;
    }

    public static LocalKey of(DataFolder folder) throws IOException {
        try {
            return new LocalKey(
                    PublicJsonWebKey.Factory.newPublicJwk(folder.secret("token-key.json", LocalKey::generate)));
        } catch (JoseException e) {
            throw new IOException(
                    folder.resolve("token-key.json") + " is damaged; delete it to have a new key made", e);
        }
    }

    public String sign(Claims claims) {
        return sign(claims, Map.of());
    }

    /** {@code more} are further claims, as an identity provider might add them. Each replaces ours of that name. */
    public String sign(Claims claims, Map<String, ?> more) {
        JwtClaims payload = new JwtClaims();
        payload.setIssuer(ISSUER);
        payload.setAudience("tuoguan");
        payload.setSubject(claims.user());
        payload.setIssuedAtToNow();
        payload.setExpirationTime(
                NumericDate.fromSeconds(Instant.now().plus(claims.lifetime()).getEpochSecond()));
        payload.setStringListClaim("groups", claims.role());
        payload.setStringListClaim("funds", claims.funds());
        if (claims.party() != null) {
            payload.setClaim("party", claims.party());
        }
        more.forEach(payload::setClaim);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setKey(pair.getPrivateKey());
        signature.setPayload(payload.toJson());
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** X.509, in Base64. */
    public String publicKey() {
        return Base64.getEncoder().encodeToString(pair.getPublicKey().getEncoded());
    }

    private static String generate() {
        try {
            return RsaJwkGenerator.generateJwk(2048).toJson(JsonWebKey.OutputControlLevel.INCLUDE_PRIVATE);
        } catch (JoseException e) {
            throw new IllegalStateException("Every JDK has RSA", e);
        }
    }
}
