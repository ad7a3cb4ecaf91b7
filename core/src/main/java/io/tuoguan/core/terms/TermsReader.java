package io.tuoguan.core.terms;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.PathType;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import io.tuoguan.core.limits.SupervisionCheck;
import io.tuoguan.core.party.CreditCode;
import io.tuoguan.core.party.Party;
import io.tuoguan.core.party.PartyName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Turns a terms file into whole, checked terms. */
public final class TermsReader {

    private static final String SCHEMA_TEXT = new String(Resources.read("schema/terms.schema.json"), UTF_8);
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(
                    SCHEMA_TEXT,
                    SchemaValidatorsConfig.builder()
                            .pathType(PathType.JSON_POINTER)
                            .locale(Locale.ENGLISH)
                            .build());

    private TermsReader() {}

    public static JsonNode schema() {
        return Json.read(SCHEMA_TEXT, JsonNode.class);
    }

    /** The file's own terms, laid over those of the template that it {@code extends}, laid over their rule packs. */
    public static ObjectNode resolve(String file, byte[] bytes) {
        ObjectNode whole = fillIn(file, Yaml.read(file, bytes));
        check(file, whole);
        return whole;
    }

    /** The same without the check, for terms that are still being edited. */
    public static ObjectNode fillIn(String file, ObjectNode written) {
        ObjectNode own = written.deepCopy();
        JsonNode template = own.remove("extends");
        ObjectNode base = template == null ? own.objectNode() : template(file, template.asText());
        JsonNode packs = own.path("supervision").has("include")
                ? own.at("/supervision/include")
                : base.at("/supervision/include");
        ObjectNode whole = own.objectNode();
        packs.forEach(name -> overlay(whole, pack(file, name.asText())));
        dropReplacedLock(base, own);
        return overlay(overlay(whole, base), own);
    }

    /** Refuses whole terms that break the schema or contradict themselves. */
    public static void check(String file, JsonNode whole) {
        Refusal.ifAny(SCHEMA.validate(whole).stream()
                .map(error -> fault(file, error.getInstanceLocation().toString(), error.getError()))
                .toList());
        Refusal.ifAny(contradictions(file, Json.convert(whole, Terms.class)));
    }

    public static Terms read(String file, byte[] bytes) {
        return Json.convert(resolve(file, bytes), Terms.class);
    }

    /** A lock is in days or in months, so a file that gives one replaces the template's other. */
    private static void dropReplacedLock(ObjectNode template, ObjectNode own) {
        JsonNode given = own.at("/holders/orders");
        if ((given.has("lockDays") || given.has("lockMonths"))
                && template.at("/holders/orders") instanceof ObjectNode orders) {
            orders.remove(List.of("lockDays", "lockMonths"));
        }
    }

    /** A JSON merge patch (RFC 7386): mappings merge, other values replace, and null removes. */
    private static ObjectNode overlay(ObjectNode base, JsonNode patch) {
        for (Map.Entry<String, JsonNode> entry : patch.properties()) {
            JsonNode value = entry.getValue();
            if (value.isNull()) {
                base.remove(entry.getKey());
            } else if (value.isObject()) {
                overlay(
                        base.get(entry.getKey()) instanceof ObjectNode inner ? inner : base.putObject(entry.getKey()),
                        value);
            } else {
                base.set(entry.getKey(), value);
            }
        }
        return base;
    }

    private static ObjectNode template(String file, String name) {
        String message = say("core.terms.no-template", name, String.join(", ", Templates.names()));
        return Templates.tree(name)
                .orElseThrow(() -> Refusal.invalid(new Fault("unknown-template", message, file, null, "extends")));
    }

    private static ObjectNode pack(String file, String name) {
        return Templates.pack(name)
                .orElseThrow(() -> Refusal.invalid(fault(
                        file,
                        "/supervision/include",
                        say("core.terms.no-pack", name, String.join(", ", Templates.packNames())))));
    }

    /** What a JSON Schema cannot say. */
    private static List<Fault> contradictions(String file, Terms terms) {
        List<Fault> faults = new ArrayList<>();
        terms.fees().forEach((id, fee) -> {
            Map<String, BigDecimal> classRates = requireNonNullElse(fee.classRatesPct(), Map.of());
            classRates.keySet().stream()
                    .filter(code -> !terms.classes().codes().contains(code))
                    .forEach(code -> faults.add(
                            fault(file, "/fees/" + id + "/classRatesPct", say("core.terms.no-class", code))));
            if (fee.floating() != null
                    && (terms.benchmark() == null
                            || !terms.fees().containsKey(fee.floating().earnedFee()))) {
                faults.add(fault(file, "/fees/" + id + "/floating", say("core.terms.floating-needs")));
            }
            if (fee.excludes() == Fee.Exclusion.TARGET_ETF && terms.targetEtf() == null) {
                faults.add(fault(file, "/fees/" + id + "/excludes", say("core.terms.no-target-etf")));
            }
        });
        if (terms.fees().values().stream().filter(fee -> fee.floating() != null).count() > 1
                || terms.fees().values().stream()
                                .filter(fee -> fee.refund() != null)
                                .count()
                        > 1) {
            faults.add(fault(file, "/fees", say("core.terms.one-floating")));
        }
        if (terms.isMoneyFund() != (terms.valuation().income() != null)) {
            faults.add(fault(file, "/valuation/income", say("core.terms.income-basis")));
        }
        if (terms.isMoneyFund() && !terms.valuation().days().calendars().isEmpty()) {
            faults.add(fault(file, "/valuation/days/calendars", say("core.terms.money-calendars")));
        }
        if (terms.benchmark() != null
                && !Decimals.same(
                        Decimals.HUNDRED,
                        Decimals.sum(terms.benchmark().weightsPct().values(), Function.identity()))) {
            faults.add(fault(file, "/benchmark/weightsPct", say("core.terms.weights")));
        }
        if (terms.supervision() != null) {
            SupervisionCheck.problems(terms.supervision())
                    .forEach((path, reason) -> faults.add(fault(file, "/supervision/" + path, reason)));
        }
        requireNonNullElse(terms.parties(), List.<Party>of()).stream()
                .flatMap(party -> party.texts().stream())
                .map(text -> PartyName.of(text).code())
                .filter(code -> code != null && !CreditCode.isValid(code))
                .forEach(code -> faults.add(fault(file, "/parties", say("core.terms.bad-credit-code", code))));
        if (terms.holders() != null
                && terms.holders().orders().lockDays() > 0
                && terms.holders().orders().lockMonths() != null) {
            faults.add(fault(file, "/holders/orders/lockMonths", say("core.terms.lock-twice")));
        }
        ReviewTerms.Steps steps = terms.review().steps();
        if (steps.reportPct() != null
                && steps.announcePct() != null
                && steps.reportPct().compareTo(steps.announcePct()) > 0) {
            faults.add(fault(file, "/review/steps", say("core.terms.steps")));
        }
        return faults;
    }

    private static Fault fault(String file, String pointer, String message) {
        return new Fault(
                "bad-terms",
                message,
                file,
                null,
                pointer.isEmpty() ? null : pointer.substring(1).replace('/', '.'));
    }
}
