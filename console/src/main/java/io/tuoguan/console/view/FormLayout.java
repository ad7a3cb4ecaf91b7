package io.tuoguan.console.view;

import static java.util.stream.Collectors.joining;

import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A form as its template shows it: each field with its present value, and with what was found wrong in it. */
public final class FormLayout {

    /** {@code kind} is {@code open}, {@code folded} or {@code lines}. */
    public record Group(String kind, Text title, boolean unfolded, List<List<Input>> lines) {}

    /**
     * One field, as it is shown.
     *
     * @param files the names of the files that were sent, which only a script can put back into the field
     * @param when the field on which this one's presence depends, or empty
     * @param whenValues that field's values which show this one, as JSON
     */
    public record Input(
            String id,
            String name,
            Text label,
            String type,
            boolean required,
            List<String> values,
            List<Form.Option> options,
            Text help,
            String error,
            String files,
            String when,
            String whenValues) {

        public String value() {
            return values.isEmpty() ? "" : values.get(0);
        }

        public boolean holds(String value) {
            return values.contains(value);
        }

        public String describedBy() {
            return ((help.isEmpty() ? "" : id + "-help ") + (error.isEmpty() ? "" : id + "-error")).strip();
        }
    }

    private final Form form;
    private final RenderContext view;
    private final @Nullable FormValues typed;
    private final @Nullable Failure failure;

    FormLayout(Form form, RenderContext view, @Nullable FormValues typed, @Nullable Failure failure) {
        this.form = form;
        this.view = view;
        this.typed = typed;
        this.failure = failure;
    }

    public List<Group> groups() {
        return form.groups().stream()
                .filter(group -> !group.fields.isEmpty() || !group.title.isEmpty())
                .map(this::group)
                .toList();
    }

    /** It differs each time, so that the console can tell a repeated sending from a new one with the same values. */
    public String once() {
        return UUID.randomUUID().toString();
    }

    public boolean wasRefused() {
        return failure != null;
    }

    /** The refusal's causes, in which a field goes by its label. Empty if there is no refusal. */
    public String refusal() {
        if (failure == null) {
            return "";
        }
        Notice notice = Notice.of(failure);
        List<Fault> faults = failure.faults();
        if (faults.stream().anyMatch(fault -> fieldOf(fault).isPresent())) {
            notice = new Notice(
                    notice.tone(),
                    notice.text(),
                    faults.stream()
                            .map(fault -> fieldOf(fault)
                                    .map(field -> view.say(field.label) + view.say("：", ": ") + worded(fault))
                                    .orElseGet(fault::describe))
                            .toList());
        }
        return notice.shown(view).render();
    }

    private Optional<Field> fieldOf(Fault fault) {
        return form.fieldsOf(typed == null ? FormValues.NONE : typed).stream()
                .filter(field -> field.isNamedBy(fault))
                .findFirst();
    }

    private Group group(FieldGroup group) {
        List<List<Field>> lines = new ArrayList<>(group.linesOf(typed == null ? FormValues.NONE : typed));
        if (group.kind == FieldGroup.Kind.LINES && typed == null) {
            group.given.forEach(given -> lines.add(group.line(lines.size(), given)));
        }
        List<List<Input>> inputs = new ArrayList<>();
        lines.forEach(line ->
                inputs.add(line.stream().map(field -> input(field, typed)).toList()));
        if (group.kind == FieldGroup.Kind.LINES) {
            inputs.add(group.line(lines.size(), group.fields).stream()
                    .map(field -> input(field, null))
                    .toList());
        }
        boolean unfolded = typed != null
                && group.fields.stream()
                        .anyMatch(field -> !errorOf(field).isEmpty()
                                || !typed.all(field.name).equals(field.preset));
        return new Group(Names.of(group.kind), group.title, unfolded, inputs);
    }

    private Input input(Field field, @Nullable FormValues sent) {
        return new Input(
                form.id() + "--" + field.name,
                field.name,
                field.label,
                field.type,
                field.required,
                valuesOf(field, sent),
                field.options,
                field.help,
                sent == null ? "" : errorOf(field),
                sent == null
                        ? ""
                        : sent.files(field.name).stream().map(Upload::name).collect(joining(", ")),
                field.condition.field(),
                Json.write(field.condition.values()));
    }

    /** A browser sends nothing for a box that is not ticked, so there the preset must not come back. */
    private List<String> valuesOf(Field field, @Nullable FormValues sent) {
        if (form.isFilter() && !view.here().value(field.name).isEmpty()) {
            return List.of(view.here().value(field.name));
        }
        boolean box = field.type.equals("checkbox") || field.type.equals("checks");
        return sent != null && (box || sent.texts().containsKey(field.name)) ? sent.all(field.name) : field.preset;
    }

    private String errorOf(Field field) {
        return failure == null
                ? ""
                : failure.faults().stream()
                        .filter(field::isNamedBy)
                        .map(this::worded)
                        .collect(joining(view.say("；", "; ")));
    }

    private String worded(Fault fault) {
        return view.say(Text.ofMessage(fault.message()));
    }
}
