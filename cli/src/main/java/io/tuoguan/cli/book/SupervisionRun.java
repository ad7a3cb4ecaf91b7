package io.tuoguan.cli.book;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.cli.client.ComplianceClient;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.model.BreachJson;
import io.tuoguan.contract.model.FactsReceiptJson;
import io.tuoguan.contract.model.JudgementJson;
import io.tuoguan.contract.model.ListVersionJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;

/** The part of a run that compliance sees. */
final class SupervisionRun {

    private final Book book;
    private final Closing closing;
    private final ComplianceClient accountant;
    private final ComplianceClient supervisor;
    private final Consumer<String> progress;

    SupervisionRun(Book book, Operators operators, Closing closing, Consumer<String> progress) {
        String code = book.fund().code();
        this.book = book;
        this.closing = closing;
        this.accountant = new ComplianceClient(operators.accountant(), code);
        this.supervisor = new ComplianceClient(operators.supervisor(), code);
        this.progress = progress;
    }

    /** Before the days are closed, so that each is judged once. */
    void sendFactsAndLists() throws IOException {
        send("security-facts", "facts/securities");
        send("party-facts", "facts/parties");
        send("outside-holdings", "outside-holdings");
        Path lists = book.files().get("lists");
        if (lists != null) {
            awaitDeliveries();
            List<ListVersionJson> versions = accountant.proposeLists(lists);
            LocalDate today = LocalDate.now(ZoneId.of("Asia/Shanghai"));
            for (ListVersionJson version : versions) {
                // A run replays facts, so a list of the past was confirmed on its own date.
                supervisor.confirmList(
                        version.getNumber(),
                        version.getEffectiveFrom().isBefore(today) ? version.getEffectiveFrom() : null);
            }
            progress.accept("%s: %d lists".formatted(Book.name(lists), versions.size()));
        }
    }

    List<JudgementJson> judgements(LocalDate through) throws IOException {
        awaitDeliveries();
        List<JudgementJson> judgements = accountant.judgements(through);
        progress.accept("Days supervised: " + judgements.size());
        return judgements;
    }

    List<BreachJson> breaches(LocalDate through) throws IOException {
        return accountant.breaches().stream()
                .filter(breach -> breach.getStatus() != BreachJson.StatusEnum.WITHDRAWN
                        && !breach.getOpened().isAfter(through))
                .toList();
    }

    private void send(String name, String kind) throws IOException {
        Path file = book.files().get(name);
        if (file != null) {
            awaitDeliveries();
            FactsReceiptJson receipt = accountant.importFile(kind, file);
            progress.accept(
                    "%s: %d new, %d unchanged".formatted(Book.name(file), receipt.getAdded(), receipt.getUnchanged()));
            requireNonNullElse(receipt.getIgnoredColumns(), List.<String>of())
                    .forEach(column -> progress.accept(
                            "%s: the column '%s' is not a fact, and was ignored".formatted(Book.name(file), column)));
        }
    }

    private void awaitDeliveries() throws IOException {
        closing.awaitDeliveries(Service.COMPLIANCE);
    }
}
