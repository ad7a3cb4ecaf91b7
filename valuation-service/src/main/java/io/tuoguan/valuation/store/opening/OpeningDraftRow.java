package io.tuoguan.valuation.store.opening;

import io.tuoguan.core.Upload;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file that is to open a fund, and how far it has come. The database refuses to change one that is approved. */
@Entity
@Table(name = "opening_draft")
public class OpeningDraftRow {
    @Id
    private String fund;

    private String name;
    private byte[] content;

    @Column(name = "read_settings")
    private @Nullable String readSettings;

    private @Nullable LocalDate day;
    private String draftedBy;
    private String editors = "";
    private @Nullable String submittedBy;
    private @Nullable String submittedDigest;
    private boolean assumptionsChecked;
    private @Nullable String returnedBy;
    private @Nullable String returnReason;
    private @Nullable String approvedBy;

    protected OpeningDraftRow() {}

    public OpeningDraftRow(
            String fund, Upload file, @Nullable String settings, @Nullable LocalDate day, String sender) {
        this.fund = fund;
        replace(file, settings, day, sender);
    }

    public final void replace(Upload file, @Nullable String settings, @Nullable LocalDate date, String sender) {
        name = file.name();
        content = file.bytes();
        readSettings = settings;
        day = date;
        draftedBy = sender;
        editBy(sender);
    }

    public final void editBy(String editor) {
        if (!editors().contains(editor)) {
            editors += editor + "\n";
        }
        reopen();
    }

    /** All who sent a file for it, or changed one of its lines. */
    public final List<String> editors() {
        return editors.lines().toList();
    }

    /** Makes it a draft again, which nobody has submitted. */
    private void reopen() {
        submittedBy = null;
        submittedDigest = null;
        assumptionsChecked = false;
    }

    public void submit(String sender, String digest, boolean checked) {
        submittedBy = sender;
        submittedDigest = digest;
        assumptionsChecked = checked;
        returnedBy = null;
        returnReason = null;
    }

    public void sendBack(String sender, String reason) {
        reopen();
        returnedBy = sender;
        returnReason = reason;
    }

    public void approve(String approver) {
        approvedBy = approver;
    }

    public Upload file() {
        return new Upload(name, content);
    }

    /** Whether it was submitted with this digest, and so with what it would book now. */
    public boolean isSubmittedAs(@Nullable String digest) {
        return digest != null && digest.equals(submittedDigest);
    }

    public @Nullable String readSettings() {
        return readSettings;
    }

    public @Nullable LocalDate day() {
        return day;
    }

    public String draftedBy() {
        return draftedBy;
    }

    public @Nullable String submittedBy() {
        return submittedBy;
    }

    public boolean assumptionsChecked() {
        return assumptionsChecked;
    }

    public @Nullable String returnedBy() {
        return returnedBy;
    }

    public @Nullable String returnReason() {
        return returnReason;
    }

    public @Nullable String approvedBy() {
        return approvedBy;
    }
}
