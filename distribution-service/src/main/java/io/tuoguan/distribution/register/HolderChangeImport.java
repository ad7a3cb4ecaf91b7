package io.tuoguan.distribution.register;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.holder.HolderChange;
import io.tuoguan.distribution.domain.holder.HolderFile;
import io.tuoguan.distribution.store.HolderStore;
import io.tuoguan.distribution.store.ImportLog;
import io.tuoguan.distribution.store.RegisterStore;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Imports holders' choices and freezes. Its caller holds the fund's lock. */
@ApplicationScoped
class HolderChangeImport {

    private final RegisterStore registers;
    private final HolderStore holders;
    private final ImportLog imports;
    private final Workers workers;

    HolderChangeImport(RegisterStore registers, HolderStore holders, ImportLog imports, Workers workers) {
        this.registers = registers;
        this.holders = holders;
        this.imports = imports;
        this.workers = workers;
    }

    Uni<ReceiptJson> receive(Fund fund, Upload upload) {
        String code = fund.code();
        return registers.open(code).flatMap(register -> read(fund, upload).flatMap(file -> InTurn.inBatches(
                        file.rows(), batch -> newChanges(code, batch, register.appliedThrough(), upload.name()))
                .flatMap(fresh -> store(code, upload, file, fresh))));
    }

    private Uni<HolderFile<HolderChange>> read(Fund fund, Upload upload) {
        return workers.compute(() -> HolderChange.read(upload.name(), upload.bytes(), fund.classes()));
    }

    /** The rows that are not stored yet. Refuses those of an unknown holder or a closed day. */
    private Uni<List<HolderChange>> newChanges(
            String fund, List<HolderChange> rows, LocalDate appliedThrough, String file) {
        List<String> named = rows.stream().map(HolderChange::holder).distinct().toList();
        return Uni.combine()
                .all()
                .unis(holders.choices(fund, named), holders.known(fund, named))
                .usingConcurrencyOf(1)
                .with((choices, known) -> {
                    List<HolderChange> fresh =
                            rows.stream().filter(change -> !choices.has(change)).toList();
                    Refusal.ifAny(fresh.stream()
                            .flatMap(change -> fault(change, known, appliedThrough, file).stream())
                            .toList());
                    return fresh;
                });
    }

    private Uni<ReceiptJson> store(
            String fund, Upload upload, HolderFile<HolderChange> file, List<HolderChange> fresh) {
        return holders.put(fund, file.identities())
                .chain(() -> imports.receive(
                        fund,
                        "holder-changes",
                        upload,
                        file.rows().size(),
                        fresh.size(),
                        number -> holders.add(fund, number, fresh)));
    }

    private static Optional<Fault> fault(
            HolderChange change, Set<String> known, LocalDate appliedThrough, String file) {
        if (!known.contains(change.holder())) {
            return Optional.of(new Fault(
                    "unknown-holder",
                    say("distribution.holder.not-known", change.holder()),
                    file,
                    change.row(),
                    "holder"));
        }
        return change.date().isAfter(appliedThrough)
                ? Optional.empty()
                : Optional.of(new Fault(
                        "day-closed",
                        say("distribution.holder.day-closed", change.date(), appliedThrough),
                        file,
                        change.row(),
                        "date"));
    }
}
