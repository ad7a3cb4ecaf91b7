package io.tuoguan.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.local.Waiting;
import io.tuoguan.contract.model.CloseJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.DayJson;
import io.tuoguan.contract.model.DayPageJson;
import io.tuoguan.contract.model.FaultJson;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.contract.model.OpeningJson;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.ReviewJson;
import io.tuoguan.contract.model.ReviewPageJson;
import io.tuoguan.contract.model.TermsVersionJson;
import io.tuoguan.contract.model.TrialBalanceJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The valuation service's operations that a run uses, in the contract's generated types. A refusal is thrown as one. */
public final class ValuationClient {

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final String base;
    private final String token;

    public ValuationClient(URI stack, String token) {
        this.base = stack.toString().replaceFirst("/+$", "");
        this.token = token.strip();
    }

    public FundJson register(String fund, FundParticularsJson particulars) throws IOException {
        return parse(send("PUT", fund, json(particulars)), FundJson.class);
    }

    public FundJson correct(String fund, FundParticularsJson particulars) throws IOException {
        return parse(send("PUT", fund + "/particulars", json(particulars)), FundJson.class);
    }

    public TermsVersionJson proposeTerms(String fund, String name, byte[] terms) throws IOException {
        return parse(send("POST", fund + "/terms?name=" + encode(name), terms), TermsVersionJson.class);
    }

    public TermsVersionJson approveTerms(String fund, int version) throws IOException {
        return parse(send("PUT", fund + "/terms/" + version + "/approval", new byte[0]), TermsVersionJson.class);
    }

    public ReceiptJson importFile(String fund, String kind, Path file) throws IOException {
        return upload("POST", fund + "/inputs/" + kind + "?", file, ReceiptJson.class);
    }

    public OpeningJson open(String fund, @Nullable LocalDate date, Path file) throws IOException {
        return upload("PUT", fund + "/opening?" + (date == null ? "" : "date=" + date + "&"), file, OpeningJson.class);
    }

    public CloseJson startClose(String fund, CloseRequestJson request) throws IOException {
        return parse(send("POST", fund + "/closes", json(request)), CloseJson.class);
    }

    public CloseJson close(String fund, int number) throws IOException {
        return parse(get(fund + "/closes/" + number), CloseJson.class);
    }

    public List<DayJson> days(String fund, LocalDate from, LocalDate to) throws IOException {
        List<DayJson> days = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            DayPageJson page =
                    parse(get(fund + "/days?from=" + from + "&to=" + to + "&cursor=" + cursor), DayPageJson.class);
            days.addAll(page.getItems());
            cursor = page.getNext();
        }
        return days;
    }

    public List<ReviewJson> reviewNavs(String fund, Path file) throws IOException {
        return upload("POST", fund + "/manager-navs?", file, ReviewPageJson.class)
                .getItems();
    }

    public ReviewJson reviewTable(String fund, LocalDate date, Path file) throws IOException {
        return upload("POST", fund + "/days/" + date + "/manager-table?", file, ReviewJson.class);
    }

    /** With {@code from} after {@code to}, the balances as they stand at {@code to}. */
    public TrialBalanceJson trialBalance(String fund, LocalDate from, LocalDate to) throws IOException {
        return parse(
                get(fund + "/trial-balance?from=" + from + "&to=" + (to.isBefore(from) ? from : to)),
                TrialBalanceJson.class);
    }

    public byte[] beancount(String fund, LocalDate to) throws IOException {
        return get(fund + "/ledger.beancount?to=" + to);
    }

    public byte[] table(String fund, LocalDate date) throws IOException {
        return get(fund + "/days/" + date + "/table");
    }

    public static Fault fault(FaultJson fault) {
        return new Fault(fault.getCode(), fault.getMessage(), fault.getFile(), fault.getRow(), fault.getField());
    }

    /** Throws a refusal, or an I/O failure if the fault is not the input's. */
    public static void raise(ProblemJson problem) throws IOException {
        if (problem.getFaults().isEmpty()) {
            throw new IOException("the service answered %d: %s".formatted(problem.getStatus(), problem.getDetail()));
        }
        throw new Refusal(
                Refusal.Kind.INVALID,
                problem.getFaults().stream().map(ValuationClient::fault).toList());
    }

    private <T> T upload(String method, String path, Path file, Class<T> type) throws IOException {
        return parse(
                send(method, path + "name=" + encode(String.valueOf(file.getFileName())), Files.readAllBytes(file)),
                type);
    }

    private byte[] get(String path) throws IOException {
        return send("GET", path, new byte[0]);
    }

    private byte[] send(String method, String path, byte[] body) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + "/valuation/v1/funds/" + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", path.contains("name=") ? "application/octet-stream" : "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(Duration.ofMinutes(10))
                .build();
        HttpResponse<byte[]> response;
        try {
            response = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
        } catch (ConnectException e) {
            throw new IOException("nothing answers at " + base + "; start a stack with ./tuoguan up", e);
        } catch (InterruptedException e) {
            throw Waiting.interrupted();
        }
        if (response.statusCode() / 100 == 2) {
            return response.body();
        }
        if (response.statusCode() == 401) {
            throw new IOException(
                    base + " does not accept the token; give the --data that the stack runs on, or set TUOGUAN_TOKEN");
        }
        if (response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")) {
            raise(parse(response.body(), ProblemJson.class));
        }
        throw new IOException("%s %s answered %d".formatted(method, request.uri(), response.statusCode()));
    }

    private static <T> T parse(byte[] body, Class<T> type) {
        return Json.read(new String(body, UTF_8), type);
    }

    private static byte[] json(Object body) {
        return Json.write(body).getBytes(UTF_8);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
