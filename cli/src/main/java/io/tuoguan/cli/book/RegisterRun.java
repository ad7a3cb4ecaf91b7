package io.tuoguan.cli.book;

import static java.util.Objects.requireNonNull;

import io.tuoguan.cli.client.DistributionClient;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.model.DividendJson;
import io.tuoguan.contract.model.DividendPlanJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The part of a run that the holder register sees. */
final class RegisterRun {

    private final Book book;
    private final Closing closing;
    private final DistributionClient accountant;
    private final DistributionClient supervisor;
    private final Consumer<String> progress;

    RegisterRun(Book book, Operators operators, Closing closing, Consumer<String> progress) {
        this.book = book;
        this.closing = closing;
        this.accountant =
                new DistributionClient(operators.accountant(), book.fund().code());
        this.supervisor =
                new DistributionClient(operators.supervisor(), book.fund().code());
        this.progress = progress;
    }

    /** Opens the register and closes the days, stopping at each dividend's base date to have its plan approved. */
    void run(LocalDate last) throws IOException {
        Path dividends = book.files().get("dividends");
        List<DividendPlanJson> plans = dividends == null ? List.of() : DividendFile.read(dividends);
        Path holders = requireNonNull(book.files().get("holders"));
        closing.awaitDeliveries(Service.DISTRIBUTION);
        RegisterStateJson register = accountant.openRegister(Book.name(holders), Files.readAllBytes(holders), false);
        progress.accept("The register was opened on " + register.getOpenedOn());
        register.getNotes().forEach(note -> progress.accept("  " + note.getMessage()));
        Integer confirmations = send("registrar", "confirmations");
        try {
            send("holder-changes", "holder-changes");
            for (DividendPlanJson plan : plans.stream()
                    .filter(each -> !each.getBaseDate().isAfter(last))
                    .toList()) {
                close(plan.getBaseDate());
                approve(plan, Book.name(requireNonNull(dividends)));
            }
            close(last);
        } catch (Refusal refusal) {
            // Some orders can be judged only by their close. Left waiting, they would contradict the corrected file.
            if (confirmations != null) {
                accountant.withdraw(confirmations, "the run was refused");
            }
            throw refusal;
        }
    }

    private void close(LocalDate through) throws IOException {
        closing.close(through);
        closing.awaitDeliveries(Service.DISTRIBUTION);
    }

    private void approve(DividendPlanJson plan, String file) throws IOException {
        DividendJson dividend = accountant.review(plan);
        Refusal.ifAny(dividend.getChecks().stream()
                .filter(check -> !check.getPassed())
                .map(check -> Fault.inFile(
                        "plan-fails",
                        "plan %s fails the check '%s': %s (%s)"
                                .formatted(plan.getRef(), check.getCheck(), check.getMessage(), check.getClause()),
                        file))
                .toList());
        progress.accept("Dividend " + plan.getRef() + " is "
                + supervisor.approve(dividend).getState());
    }

    /** The import's number, if it added anything. */
    private @Nullable Integer send(String name, String kind) throws IOException {
        Path file = book.files().get(name);
        if (file == null) {
            return null;
        }
        ReceiptJson receipt = accountant.importFile(kind, file);
        progress.accept("%s: %d rows, %d new".formatted(Book.name(file), receipt.getRows(), receipt.getAdded()));
        return receipt.getNumber();
    }
}
