package io.tuoguan.console.page.terms;

import static io.tuoguan.console.view.Text.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Lays out one part of the terms as the schema describes it. Its values and its small groups become fields, and what is
 * too large for one form is left to pages of its own.
 */
final class PartForm {
    /** The most values that a group may hold and still stand inside its parent's form. */
    private static final int SMALL = 40;

    /** The parts that have a page of their own. */
    final List<Setting> apart = new ArrayList<>();

    /** The terms that the schema allows here, and the fund lacks. */
    final List<Setting> absent = new ArrayList<>();

    /** The terms here that the fund could do without. */
    final List<Setting> optional = new ArrayList<>();

    /** The settings that no field shows, and that stay as they are. */
    final List<Setting> kept = new ArrayList<>();

    private final Form form;
    private final Setting part;
    private final TermWords words;
    private final Map<Setting, BiFunction<FormValues, List<Fault>, JsonNode>> readers = new LinkedHashMap<>();

    PartForm(Form form, Setting part, TermWords words) {
        this.form = form;
        this.part = part;
        this.words = words;
        if (SettingLines.fits(part)) {
            lines(part);
        } else if (part.shape() == Setting.Shape.ENTRIES) {
            part.in(words.terms()).properties().forEach(entry -> part.child(entry.getKey())
                    .ifPresent(apart::add));
        } else {
            group(part);
        }
    }

    boolean hasFields() {
        return !readers.isEmpty();
    }

    /** Puts what was typed into the terms, or refuses it with each fault at its field. */
    void read(FormValues values, ObjectNode terms) {
        List<Fault> faults = new ArrayList<>();
        readers.forEach((setting, reader) -> {
            JsonNode value = reader.apply(values, faults);
            if (!value.equals(setting.in(terms))) {
                setting.put(terms, value);
            }
        });
        if (!faults.isEmpty()) {
            throw Failure.of(faults);
        }
    }

    private void group(Setting group) {
        List<Setting> later = new ArrayList<>();
        for (Setting member : group.members()) {
            if (isBeyondForms(member)) {
                Stream.of(member).filter(each -> !valueOf(each).isMissingNode()).forEach(kept::add);
            } else if (SettingLines.fits(member)
                    || member.shape() == Setting.Shape.GROUP
                    || member.shape() == Setting.Shape.ENTRIES) {
                later.add(member);
            } else {
                ValueField field = new ValueField(member, name(member), words);
                field.addTo(form, words.label(member), valueOf(member), true);
                readers.put(member, (values, faults) -> field.read(values, valueOf(member), field.name(), faults));
            }
        }
        later.stream()
                .sorted(Comparator.comparing((Setting member) ->
                                !SettingLines.fits(member) || part.path().isEmpty())
                        .thenComparing(member -> !member.required()))
                .forEach(this::inner);
    }

    private void inner(Setting member) {
        JsonNode value = valueOf(member);
        boolean small = !part.path().isEmpty() && size(value) <= SMALL;
        if (SettingLines.fits(member) && small) {
            lines(member);
        } else if (member.shape() != Setting.Shape.GROUP) {
            apart.add(member);
        } else if (value.isMissingNode() && !member.required()) {
            absent.add(member);
        } else {
            if (!member.required()) {
                optional.add(member);
            }
            if (small) {
                form.section(title(member));
                group(member);
            } else {
                apart.add(member);
            }
        }
    }

    private void lines(Setting setting) {
        SettingLines lines = new SettingLines(setting, name(setting), words);
        lines.addTo(form, title(setting));
        readers.put(setting, lines::read);
    }

    /** A condition that is spelt out, or a list of such, is written only in a file of terms. */
    private boolean isBeyondForms(Setting member) {
        return switch (member.shape()) {
            case VALUE, CONDITION -> valueOf(member).isContainerNode();
            case LIST -> member.item().members().stream().anyMatch(each -> each.shape() == Setting.Shape.CONDITION);
            default -> false;
        };
    }

    /** Its label, after those of the groups between it and the page's own part. */
    Text title(Setting setting) {
        return setting.path().size() <= part.path().size() + 1
                ? words.label(setting)
                : t("{} › {}", "{} › {}").with(title(setting.parent()), words.label(setting));
    }

    private String name(Setting setting) {
        List<String> below =
                setting.path().subList(part.path().size(), setting.path().size());
        return below.isEmpty() ? "line" : String.join("-", below);
    }

    private JsonNode valueOf(Setting setting) {
        return setting.in(words.terms());
    }

    private static int size(JsonNode value) {
        return value.isContainerNode()
                ? value.valueStream().mapToInt(PartForm::size).sum()
                : 1;
    }
}
