package io.tuoguan.compliance.domain.reference;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Attribute;
import io.tuoguan.core.sheet.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Something that is true of a security or a party from a day on, such as a rating.
 *
 * @param attribute for a party, one of {@link #OF_PARTY}'s keys
 * @param value as {@link Item#typed} reads it
 */
public record Fact(About about, String subject, String attribute, LocalDate date, String value) {

    /** A party's facts, and the attributes that each fills when the party is an issuer, originator or counterparty. */
    static final Map<String, List<Attribute>> OF_PARTY = Map.of(
            "type", List.of(Attribute.ISSUER_TYPE, Attribute.COUNTERPARTY_TYPE),
            "rating", List.of(Attribute.ISSUER_RATING, Attribute.COUNTERPARTY_RATING),
            "shares", List.of(Attribute.ISSUER_SHARES),
            "float", List.of(Attribute.ISSUER_FLOAT),
            "absSize", List.of(Attribute.ORIGINATOR_ABS_SIZE),
            "custodyQualified", List.of(Attribute.ISSUER_CUSTODY_QUALIFIED),
            "depositQualified", List.of(Attribute.ISSUER_DEPOSIT_QUALIFIED));

    public enum About {
        SECURITIES,
        PARTIES
    }

    /** With the row that it stands on. */
    public record Read(Fact fact, int row) {}

    public static List<Read> read(About about, String file, byte[] bytes) {
        boolean party = about == About.PARTIES;
        SortedMap<String, Attribute> columns = new TreeMap<>();
        if (party) {
            OF_PARTY.forEach((name, attributes) -> columns.put(name, attributes.get(0)));
        } else {
            FactCells.OF_SECURITY.forEach(attribute -> columns.put(attribute.key(), attribute));
        }
        return Table.read(file, bytes, List.of("date", party ? "party" : "security"))
                .map(row -> {
                    String subject = party ? Names.squeeze(row.text("party")) : row.code("security");
                    LocalDate date = row.date("date");
                    List<Read> facts = columns.entrySet().stream()
                            .filter(column -> row.has(column.getKey()))
                            .map(column -> new Read(
                                    new Fact(
                                            about,
                                            subject,
                                            column.getKey(),
                                            date,
                                            FactCells.text(row, column.getKey(), column.getValue())),
                                    row.number()))
                            .toList();
                    if (facts.isEmpty()) {
                        row.fault(
                                "missing-value",
                                null,
                                "the row states no fact; the columns are " + String.join(", ", columns.keySet()));
                    }
                    return facts;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Those that are not stored yet. Another value for the same thing and day is refused, unless it is a correction. */
    public static List<Fact> newAmong(List<Read> rows, List<Fact> stored, boolean correct, String file) {
        Map<String, Fact> known = stored.stream().collect(Collectors.toMap(Fact::identity, Function.identity()));
        Map<String, Fact> inFile = new LinkedHashMap<>();
        List<Fault> conflicts = new ArrayList<>();
        for (Read row : rows) {
            Fact twin = inFile.putIfAbsent(row.fact.identity(), row.fact);
            Fact earlier = twin != null ? twin : correct ? null : known.get(row.fact.identity());
            if (earlier != null && !earlier.equals(row.fact)) {
                String remedy = twin != null ? " higher up" : "; send it with correct=true to replace that";
                conflicts.add(new Fault(
                        "conflicting-row",
                        row.fact.identity() + " was already given as " + earlier.value + remedy,
                        file,
                        row.row,
                        row.fact.attribute));
            }
        }
        Refusal.ifAny(Refusal.Kind.CONFLICT, conflicts);
        return inFile.values().stream()
                .filter(fact -> !fact.equals(known.get(fact.identity())))
                .toList();
    }

    /** Two facts with the same one are about the same thing on the same day. */
    private String identity() {
        return "the " + attribute + " of " + subject + " from " + date;
    }
}
