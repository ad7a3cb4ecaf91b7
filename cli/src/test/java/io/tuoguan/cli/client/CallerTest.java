package io.tuoguan.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.support.StubStack;
import io.tuoguan.cli.support.StubStack.Answer;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line sends, when it sends again, and what each failure becomes. */
class CallerTest {

    private static final String GET = "GET /valuation/v1/funds/F1";
    private static final Call<FundJson> FUND = ValuationCalls.getFund("F1");
    private static final Answer FOUND = Answer.ok("{'name': '示例'}");

    @RegisterExtension
    final StubStack stack = new StubStack();

    @RegisterExtension
    final StubStack other = new StubStack();

    private final Caller caller = new Caller(stack.url(), "secret\n");
    private final Caller patient = caller.waiting(Duration.ofSeconds(30));

    @Test
    void aModelGoesAsJsonWithTheToken() throws IOException {
        stack.on("PUT /valuation/v1/funds/F1", FOUND);
        FundParticularsJson particulars = new FundParticularsJson().name("示例").effectiveDate(LocalDate.of(2026, 3, 2));

        assertThat(caller.send(ValuationCalls.registerFund("F1", particulars)).getName())
                .isEqualTo("示例");

        StubStack.Request request = stack.requests().get(0);
        assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer secret");
        assertThat(request.headers().getFirst("Content-Type")).isEqualTo("application/json");
        assertThat(request.body()).isEqualTo("{\"name\":\"示例\",\"effectiveDate\":\"2026-03-02\"}");
    }

    @Test
    void eachServiceIsCalledAtItsOwnAddressWhichMayHaveAPath() throws IOException {
        stack.on(GET, FOUND);
        other.on("POST /behind/compliance/v1/funds/F1/lists", "{'items': []}");
        Caller apart = new Caller(
                Map.of(
                        Service.VALUATION,
                        stack.url(),
                        Service.COMPLIANCE,
                        other.url().resolve("/behind/")),
                () -> "t");

        apart.send(FUND);
        apart.send(ComplianceCalls.proposeLists("F1", "a,b".getBytes(UTF_8)).name("l.csv"));

        assertThat(stack.lines()).containsExactly(GET);
        assertThat(other.lines()).containsExactly("POST /behind/compliance/v1/funds/F1/lists?name=l.csv");
        assertThat(other.requests().get(0).body()).isEqualTo("a,b");
    }

    @Test
    void aProblemWithFaultsIsARefusalAndIsNotSentAgain() {
        stack.on(
                GET,
                Answer.problem(
                        422,
                        "wrong",
                        "{'code': 'oversale', 'message': 'too many', 'file': 't.csv', 'row': 3, 'field': 'quantity'}"));

        assertThatThrownBy(() -> patient.send(FUND))
                .isInstanceOf(Refusal.class)
                .hasMessage("t.csv row 3, quantity: too many [oversale]");
        assertThat(stack.lines()).hasSize(1);
    }

    @Test
    void aProblemWithoutFaultsIsNotBlamedOnTheInput() {
        stack.on(GET, Answer.problem(403, "not your role", ""));

        assertThatThrownBy(() -> caller.send(FUND))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("the service answered 403: not your role");
    }

    @Test
    void anAnswerThatIsNoProblemNamesTheRequest() {
        assertThatThrownBy(() -> caller.send(FUND))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("GET " + stack.url() + "/valuation/v1/funds/F1 answered 404");
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 502, 503, 504})
    void aServiceThatIsAwayIsWaitedFor(int status) throws IOException {
        Answer away = Answer.problem(status, "later", "");
        stack.on(GET, away, away, away, away, FOUND);

        assertThat(patient.send(FUND).getName()).isEqualTo("示例");
        assertThat(stack.lines()).hasSize(5);
    }

    @Test
    void anotherWriteToTheFundIsWaitedForEvenWithoutPatience() throws IOException {
        Answer busy = new Answer(503, Answer.problem(503, "", "").headers(), "{'status': 503, 'code': 'busy'}");
        stack.on(GET, busy, busy, FOUND);

        assertThat(caller.send(FUND).getName()).isEqualTo("示例");
    }

    @Test
    void aWaitThatWouldOutlastThePatienceIsNotBegun() {
        stack.on(GET, new Answer(503, Map.of("Retry-After", "60"), "busy"), FOUND);

        assertThatThrownBy(() -> patient.send(FUND))
                .isInstanceOf(Unavailable.class)
                .hasMessageEndingWith("answered 503");
        assertThat(stack.lines()).hasSize(1);
    }

    @Test
    void aFaultOfTheServiceIsTriedOnceOrWithPatienceThreeTimes() {
        stack.on(GET, Answer.problem(500, "see the log", ""));

        assertThatThrownBy(() -> caller.send(FUND)).hasMessage("the service answered 500: see the log");
        assertThat(stack.lines()).hasSize(1);
        assertThatThrownBy(() -> patient.send(FUND)).hasMessage("the service answered 500: see the log");
        assertThat(stack.lines()).hasSize(1 + 3);
    }

    @Test
    void aFixedTokenThatIsRefusedIsNotSentAgain() {
        stack.on(GET, Answer.problem(401, "who", ""));

        assertThatThrownBy(() -> patient.send(FUND))
                .hasMessageStartingWith(stack.url() + "/ does not accept the token");
        assertThat(stack.lines()).hasSize(1);
    }

    @Test
    void aStackThatHasStoppedIsUnavailable() {
        stack.stop();

        assertThatThrownBy(() -> caller.send(FUND))
                .isInstanceOf(Unavailable.class)
                .hasMessageStartingWith("nothing answers at " + stack.url() + "/;");
    }

    @Test
    void aClientsTokenIsKeptUntilAServiceRefusesIt() throws IOException {
        issuer().on("POST /token", "{'access_token': 'first', 'expires_in': 600}", "{'access_token': 'second'}");
        stack.on(GET, FOUND, Answer.problem(401, "expired", ""), FOUND);
        Caller client = withCredentials();

        client.send(FUND);
        client.send(FUND);

        assertThat(stack.requests())
                .extracting(request -> request.headers().getFirst("Authorization"))
                .containsExactly("Bearer first", "Bearer first", "Bearer second");
        StubStack.Request grant = other.requests().get(1);
        assertThat(grant.body()).isEqualTo("grant_type=client_credentials");
        // RFC 6749 has the id and the secret form-encoded first, so this is batch:a%3Ab.
        assertThat(grant.headers().getFirst("Authorization")).isEqualTo("Basic YmF0Y2g6YSUzQWI=");
    }

    @Test
    void aWrongSecretIsNamedAndAnIssuerThatFailsIsUnavailable() {
        issuer().on("POST /token", new Answer(401, Map.of(), "no"), new Answer(503, Map.of(), "down"));

        assertThatThrownBy(() -> withCredentials().send(FUND))
                .isExactlyInstanceOf(IOException.class)
                .hasMessageEndingWith("check the client's id and secret");
        assertThatThrownBy(() -> withCredentials().send(FUND)).isInstanceOf(Unavailable.class);
        assertThat(stack.lines()).isEmpty();
    }

    private StubStack issuer() {
        return other.on(
                "GET /realm/.well-known/openid-configuration", "{'token_endpoint': '" + other.url() + "/token'}");
    }

    private Caller withCredentials() {
        return new Caller(
                Map.of(Service.VALUATION, stack.url()), new ClientCredentials(other.url() + "/realm/", "batch", "a:b"));
    }
}
