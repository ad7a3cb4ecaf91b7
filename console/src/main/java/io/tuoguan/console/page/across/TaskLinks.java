package io.tuoguan.console.page.across;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.view.Link;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.core.Happening;
import java.util.Objects;

/** Knows the page on which each kind of task is done. */
final class TaskLinks {

    private TaskLinks() {}

    static Link of(TaskJson task) {
        String fund = requireNonNullElse(task.getFund(), "");
        String number = Objects.toString(task.getNumber(), "");
        String date = Objects.toString(task.getDate(), "");
        return switch (task.getKind()) {
            case OPENING, OPENING_RETURNED -> Screen.OPENING.link(fund);
            case TERMS -> Screen.TERMS.link(fund).with("version", number);
            case ADJUSTMENT -> Screen.ADJUSTMENT.link(fund).with("number", number);
            case RESTATEMENT -> Screen.CORRECTIONS.link(fund).with("number", number);
            case RAISING, PARTY_CHANGE -> Screen.LIFE.link(fund);
            case TERMINATION, LIQUIDATION -> Screen.LIQUIDATION.link(fund);
            case DISCLOSURE -> Screen.DISCLOSURES.link(fund).with("number", number);
            case FAILED_CLOSE -> Screen.CLOSE.link(fund);
            case NAV_TO_SEND, NAV_SIGN_OFF, NAV_DIFFERENCE ->
                Screen.REVIEW.link(fund).with("date", date);
            case BREAK -> Screen.BREAKS.link(fund);
            case ASSUMPTIONS -> Screen.TAKEOVER.link(fund);
            case FILE -> Screen.INBOX.link("").with("number", number);
            case LIST -> Screen.LISTS.link(fund).with("number", number);
            case BREACH_NOTICE, BREACH_REPLY, BREACH_REPORT ->
                Screen.BREACH.link(fund).with("number", number);
            case DUTY -> ofDuty(requireNonNullElse(task.getCategory(), "")).link(fund);
            case INSTRUCTION_APPROVAL, INSTRUCTION_RELEASE, INSTRUCTION_WAIVER, INSTRUCTION_HELD ->
                Screen.INSTRUCTION.link(fund).with("number", number);
            case MANDATE -> Screen.MANDATES.link(fund);
            case BANK_ENTRY ->
                Screen.BANK_ENTRY
                        .link(fund)
                        .with("currency", task.getCurrency())
                        .with("ref", task.getSubject());
            case DIVIDEND -> Screen.DIVIDEND.link(fund).with("number", number);
        };
    }

    /** A duty that the system sees done is done where the event that ends it is made. */
    private static Screen ofDuty(String endedBy) {
        if (endedBy.endsWith("_report") || endedBy.endsWith("_opinion")) {
            return Screen.DISCLOSURES;
        }
        return switch (endedBy) {
            case Happening.CUSTODIAN_REPLY -> Screen.NOTICES;
            case Happening.COUNT -> Screen.SAFEKEEPING;
            case Happening.NAV_REVIEWED -> Screen.REVIEW;
            default -> Screen.DUTIES;
        };
    }
}
