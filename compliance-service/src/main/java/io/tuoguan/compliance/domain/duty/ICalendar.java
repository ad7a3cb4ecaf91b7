package io.tuoguan.compliance.domain.duty;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.compliance.domain.fund.Profile;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.terms.DutyTerms;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Duties as all-day events of RFC 5545, each with a reminder on the day before. */
public final class ICalendar {
    private static final int LONGEST_LINE = 75;

    /** A calendar must have one component at least, even when no duty is owed. */
    private static final List<String> CHINA = List.of(
            "BEGIN:VTIMEZONE",
            "TZID:Asia/Shanghai",
            "BEGIN:STANDARD",
            "DTSTART:19910915T020000",
            "TZOFFSETFROM:+0900",
            "TZOFFSETTO:+0800",
            "END:STANDARD",
            "END:VTIMEZONE");

    private ICalendar() {}

    public static String of(Profile fund, List<Duty> duties, Instant now) {
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:VCALENDAR",
                "VERSION:2.0",
                "PRODID:-//Tuoguan//Duties//ZH",
                "X-WR-CALNAME:" + text(fund.code() + " " + fund.name())));
        lines.addAll(CHINA);
        for (Duty duty : duties) {
            if (duty.due() != null && duty.isOwed()) {
                lines.addAll(List.of(
                        "BEGIN:VEVENT",
                        "UID:" + Sha256.of(fund.code() + " " + duty.key()).substring(0, 32),
                        "DTSTAMP:"
                                + DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'")
                                        .format(now.atOffset(ZoneOffset.UTC)),
                        "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(duty.due()),
                        "SUMMARY:" + text(fund.code() + " " + duty.name() + " " + duty.subject()),
                        "DESCRIPTION:"
                                + text((duty.owner() == DutyTerms.Party.MANAGER ? "管理人" : "托管人") + ", 协议"
                                        + duty.clause()),
                        "BEGIN:VALARM",
                        "ACTION:DISPLAY",
                        "DESCRIPTION:" + text(duty.name()),
                        "TRIGGER:-P1D",
                        "END:VALARM",
                        "END:VEVENT"));
            }
        }
        lines.add("END:VCALENDAR");
        return lines.stream().map(ICalendar::folded).collect(Collectors.joining());
    }

    private static String text(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\p{Cc}", " ");
    }
    /** By bytes, and never within a character. */
    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int bytes = 0;
        for (int character : line.codePoints().toArray()) {
            int size = Character.toString(character).getBytes(UTF_8).length;
            if (bytes + size > LONGEST_LINE) {
                folded.append("\r\n ");
                bytes = 1;
            }
            folded.appendCodePoint(character);
            bytes += size;
        }
        return folded.append("\r\n").toString();
    }
}
