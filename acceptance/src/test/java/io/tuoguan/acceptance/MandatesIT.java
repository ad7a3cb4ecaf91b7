package io.tuoguan.acceptance;

import static io.tuoguan.acceptance.Paying.expense;
import static io.tuoguan.acceptance.Paying.outcome;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Who may instruct, how they sign, and how they send and follow many instructions. */
class MandatesIT {

    private final Paying one = Paying.opened().ready("6300000", false);

    @Test
    void aNoticeTakesEffectAtTheLaterOfItsOwnTimeAndItsConfirmation() {
        JsonNode past = one.mandate(
                "{'effectiveAt': '2026-01-01T00:00:00+08:00', 'senders': [{'sender': 'm', 'kinds': ['expense'], 'maxAmount': '100'}]}");
        assertThat(past.get("inForceAt").asText()).startsWith("2026-04-01T09");
        assertThat(outcome(one.send(expense("A", "100", "")))).isEqualTo("accepted");
        assertThat(outcome(one.send(expense("B", "100.01", "")))).isEqualTo("rejected, authority 六(一)");
        assertThat(outcome(one.send(Paying.request("C", "other", "1", "")))).isEqualTo("rejected, authority 六(一)");

        assertThat(one.mandate("{'effectiveAt': '2026-04-02T01:00:00Z', 'revokeAll': true}")
                        .get("inForceAt")
                        .asText())
                .isEqualTo("2026-04-02T09:00:00+08:00");
        JsonNode unconfirmed = one.manager()
                .post(one.path("/mandates"), "{'senders': [{'sender': 'other'}]}")
                .ok();
        assertThat(outcome(one.send(expense("D", "2", "")))).isEqualTo("accepted");
        Paying.CLERK
                .put(one.path("/mandates/" + unconfirmed.get("number") + "/confirmation"), "")
                .ok();
        assertThat(outcome(one.send(expense("E", "3", "")))).isEqualTo("rejected, authority 六(一)");
        assertThat(one.manager().all(one.path("/mandates"))).hasSize(4);
    }

    @Test
    void whereTheTermsRequireASignatureItMustBeOverThisVeryInstruction() throws GeneralSecurityException {
        Stack.ACCOUNTANT
                .upload(
                        one.fund().path("/terms?effectiveFrom=2026-04-01"),
                        TestFund.TERMS + "instructions: {authority: {signature: true}}")
                .ok();
        Stack.SUPERVISOR.put(one.fund().path("/terms/2/approval"), "").ok();
        KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        byte[] modulus = ((RSAPublicKey) keys.getPublic()).getModulus().toByteArray();
        String jwk = "{\\'kty\\': \\'RSA\\', \\'e\\': \\'AQAB\\', \\'n\\': \\'"
                + base64(Arrays.copyOfRange(modulus, 1, modulus.length)) + "\\'}";
        one.delivered().mandate("{'senders': [{'sender': 'm', 'publicKey': '" + jwk + "'}]}");
        one.manager()
                .post(one.path("/mandates"), "{'senders': [{'sender': 'm', 'publicKey': 'x'}]}")
                .refused(422, "bad-key");

        JsonNode unsigned = one.manager()
                .post(one.path("/instruction-checks"), expense("A", "5", ""))
                .ok();
        assertThat(outcome(unsigned)).isEqualTo("rejected, signature 六(一)");
        String header = base64("{\"alg\":\"RS256\"}".getBytes(UTF_8));
        Signature signer = Signature.getInstance("SHA256withRSA");
        signer.initSign(keys.getPrivate());
        signer.update((header + "." + base64(unsigned.get("signedText").asText().getBytes(UTF_8))).getBytes(UTF_8));
        String jws = header + ".." + base64(signer.sign());

        assertThat(outcome(one.manager()
                        .post(
                                one.path("/instruction-checks"),
                                expense("A", "5", "'payeeAccount': '6602', 'signature': '" + jws + "'"))
                        .ok()))
                .isEqualTo("rejected, signature 六(一)");
        assertThat(Answer.row(one.send(expense("A", "5", "'signature': '" + jws + "'")), "state", "request/signature"))
                .isEqualTo("accepted " + jws);
    }

    @Test
    void aBatchIsTheSameAsJsonOrCsvIsTakenWholeOrNotAtAllAndCanBeFollowed() {
        String csv = """
                ref,kind,purpose,amount,pay_date,payer_name,payer_account,payee_name,payee_account,payee_bank,payee_bank_code,expense,incurred_on
                A,expense,付款,"1,000.00",2026/4/1,测试基金,8800,收款人,6601,收款银行,102100099996,Audit,20260301
                B,expense,付款,2,2026/4/1,测试基金,8800,收款人,6601,收款银行,102100099996,audit,20260301
                """;
        String path = one.path("/instruction-batches?name=b.csv");
        assertThat(Answer.row(
                        one.manager().upload(path, csv.replace(",2,", ",two,")).refused(422, "bad-value"),
                        "faults/0/row",
                        "faults/0/field"))
                .isEqualTo("3 amount");
        assertThat(Answer.row(
                        one.manager().upload(path, csv.replace("\nB,", "\nA,")).refused(409, "ref-reused"),
                        "faults/0/row"))
                .isEqualTo("3");
        assertThat(one.get("/instructions").get("items")).isEmpty();

        CompletableFuture<Answer> waiting =
                CompletableFuture.supplyAsync(() -> one.manager().get(one.path("/event-stream")));
        JsonNode batch =
                one.manager().upload(path, csv.getBytes(Charset.forName("GBK"))).ok();
        assertThat(waiting.join().text()).contains("id: 1\ndata: {", "\"state\":\"received\"");
        one.await(batch.at("/items/1"), "accepted");
        assertThat(Answer.rows(
                        one.manager()
                                .upload(
                                        path,
                                        "[" + expense("A", "1000", "'attachments': []") + "," + expense("B", "2", "")
                                                + "]")
                                .ok()
                                .get("items"),
                        "number",
                        "state"))
                .containsExactly("1 accepted", "2 accepted");
        assertThat(Answer.rows(
                        one.manager().get(one.path("/events?after=2")).ok().get("items"), "id", "ref", "state"))
                .containsExactly("3 A accepted", "4 B accepted");
        assertThat(one.manager()
                        .with("Last-Event-ID", "3")
                        .get(one.path("/event-stream"))
                        .text())
                .startsWith("retry: 100\n\nid: 4\n");
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
