package io.tuoguan.console.page.terms;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Yaml;
import io.tuoguan.core.terms.TermsReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Terms while they are edited. An edit is made in the whole terms and kept as a change to the fund's own, so whatever
 * it does not touch stays as it was written, and goes on following the template.
 *
 * @param own as they would be proposed: the template's name and what differs from it, or else whole terms
 */
record EditedTerms(ObjectNode own, ObjectNode whole) {
    private static final String FILE = "terms";

    static EditedTerms read(String source) {
        try {
            return of(Yaml.read(FILE, source.getBytes(UTF_8)));
        } catch (Refusal refusal) {
            throw Failure.of(refusal.faults());
        }
    }

    private static EditedTerms of(ObjectNode own) {
        return new EditedTerms(own, TermsReader.fillIn(FILE, own));
    }

    String source() {
        return own.toPrettyString();
    }

    Optional<String> template() {
        return Optional.ofNullable(own.get("extends")).map(JsonNode::asText);
    }

    /** The template with nothing of the fund's own. */
    Optional<EditedTerms> bare() {
        return template().map(name -> of(own.objectNode().put("extends", name)));
    }

    EditedTerms onTemplate(String name) {
        return of(own.deepCopy().put("extends", name));
    }

    EditedTerms edited(Consumer<ObjectNode> edit) {
        ObjectNode wanted = whole.deepCopy();
        edit.accept(wanted);
        EditedTerms once = towards(wanted);
        // Writing into a term that was removed brings the template's back, which a second pass takes away again.
        // Other rule packs are meant to bring their own terms.
        return wanted.at("/supervision/include").equals(whole.at("/supervision/include")) ? once.towards(wanted) : once;
    }

    /** Begins a term that is absent, as the template has it if it does. */
    EditedTerms with(Setting setting) {
        ObjectNode wanted = whole.deepCopy();
        setting.put(wanted, setting.shape() == Setting.Shape.LIST ? own.arrayNode() : own.objectNode());
        return towards(wanted);
    }

    EditedTerms asInTemplate(Setting setting) {
        ObjectNode rest = own.deepCopy();
        setting.put(rest, MissingNode.getInstance());
        return of(rest);
    }

    /** What would refuse a proposal, each fault with the dotted path of its setting. */
    List<Fault> problems() {
        List<Fault> missing = missing(Setting.TOP).toList();
        if (!missing.isEmpty()) {
            return missing;
        }
        try {
            TermsReader.check(FILE, whole);
            return List.of();
        } catch (Refusal refusal) {
            // Once one member of a term is wrong, the validator calls its other members unknown.
            List<Fault> causes = refusal.faults().stream()
                    .filter(fault -> !fault.message().contains("is not evaluated"))
                    .map(EditedTerms::inPlainWords)
                    .distinct()
                    .toList();
            return causes.isEmpty() ? refusal.faults() : causes;
        }
    }

    /** The validator words the schema's alternatives by their English names. */
    private static Fault inPlainWords(Fault fault) {
        String said = fault.message();
        String message = said;
        if (said.endsWith("is false")) {
            message = say("console.terms.excluded");
        } else if (requireNonNullElse(fault.field(), "").contains(".subscriptionFees.")
                && said.matches(".*(ratePct|fixed|one and only one).*")) {
            message = say("console.terms.rate-or-fixed");
        } else if (said.contains("required property 'ratePct'")) {
            message = say("console.terms.some-rate");
        }
        return new Fault(fault.code(), message, null, null, fault.field());
    }

    private Stream<Fault> missing(Setting setting) {
        JsonNode value = setting.in(whole);
        if (value.isMissingNode()) {
            return setting.required()
                    ? Stream.of(new Fault(
                            "bad-terms", say("console.required"), null, null, String.join(".", setting.path())))
                    : Stream.empty();
        }
        return switch (setting.shape()) {
            case GROUP -> setting.members().stream().flatMap(this::missing);
            case ENTRIES ->
                value.propertyStream()
                        .flatMap(entry -> setting.child(entry.getKey()).stream())
                        .flatMap(this::missing);
            default -> Stream.empty();
        };
    }

    private EditedTerms towards(ObjectNode wanted) {
        ObjectNode changed = own.deepCopy();
        patch(changed, whole, wanted);
        return of(changed);
    }

    /** Adds to a JSON merge patch what turns {@code was} into {@code wanted}. */
    private static void patch(ObjectNode patch, JsonNode was, JsonNode wanted) {
        was.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !wanted.has(name))
                .forEach(patch::putNull);
        for (Map.Entry<String, JsonNode> entry : wanted.properties()) {
            String name = entry.getKey();
            if (entry.getValue().equals(was.get(name))) {
                continue;
            }
            if (entry.getValue().isObject()) {
                patch(
                        patch.get(name) instanceof ObjectNode inner ? inner : patch.putObject(name),
                        was.path(name),
                        entry.getValue());
            } else {
                patch.set(name, entry.getValue());
            }
        }
    }
}
