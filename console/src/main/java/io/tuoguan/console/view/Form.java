package io.tuoguan.console.view;

import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.Upload;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set of fields with the action that takes their values. A form is sent to its own page, which is built again first
 * and so offers only what can still be done. A form without an action is a filter, and puts its values in the address.
 */
public final class Form implements Block {

    public record Option(String value, Text label) {

        /** One that is shown as its value, in both languages. */
        public static Option of(String value) {
            return new Option(value, Text.of(value));
        }
    }

    /** One of the buttons that send a form. Only one that {@code checks} needs the fields to be complete and right. */
    public record Button(String name, Text label, boolean checks) {}

    /** The page to go to, or what to show at the top of this one, or a file to save. */
    public record Result(
            @Nullable Link target,
            List<Block> blocks,
            @Nullable Upload file) {

        public Result(@Nullable Link target, List<Block> blocks) {
            this(target, blocks, null);
        }

        public static Result go(Link target) {
            return new Result(target, List.of());
        }

        public static Result show(Block... blocks) {
            return new Result(null, List.of(blocks));
        }
    }

    private final String id;
    private final Text label;
    private final List<FieldGroup> groups = new ArrayList<>();
    private final List<Button> buttons = new ArrayList<>();
    private Text hint = Text.NONE;
    private String style = "half";
    private @Nullable Function<FormValues, Result> action;
    private boolean downloading;
    private @Nullable FormValues typed;
    private @Nullable Failure failure;

    public Form(String id, String zh, String en) {
        this(id, t(zh, en));
    }

    public Form(String id, Text label) {
        this.id = id;
        this.label = label;
        section(Text.NONE);
    }

    public static Form filter() {
        return new Form("filter", "查询", "Show");
    }

    /** A name that ends in ! must be filled in. */
    public Form field(String type, String name, String zh, String en) {
        return field(type, name, t(zh, en));
    }

    public Form field(String type, String name, Text label) {
        lastGroup().fields.add(new Field(type, name, label));
        return this;
    }

    public Form hidden(String name, @Nullable Object value) {
        return field("hidden", name, Text.NONE).preset(value);
    }

    /** A table to send, with the settings that settle one which could mean two things. */
    public Form table(String zh, String en) {
        return field("file", "file!", zh, en).readSettings();
    }

    public Form readSettings() {
        return text("read", "读取设置", "Read settings")
                .help("通常留空。按拒收提示填写，如 ignore=参考市值。", "Usually blank. A refusal names any that are needed.");
    }

    public Form text(String name, String zh, String en) {
        return field("text", name, zh, en);
    }

    public Form figure(String name, String zh, String en) {
        return field("figure", name, zh, en);
    }

    public Form date(String name, String zh, String en) {
        return field("date", name, zh, en);
    }

    public Form area(String name, String zh, String en) {
        return field("area", name, zh, en);
    }

    /** Adds a choice among codes, or among an enum's values. */
    public Form choice(String name, String zh, String en, List<?> codes) {
        return options(name, t(zh, en), optionsOf(codes));
    }

    public static List<Option> optionsOf(List<?> codes) {
        return codes.stream()
                .map(code -> code instanceof Enum<?> value
                        ? new Option(Names.of(value), CodeWords.of(value).text())
                        : new Option(
                                code.toString(), CodeWords.of(code.toString()).text()))
                .toList();
    }

    /** Adds a choice among options that have their own words. */
    public Form options(String name, Text label, List<Option> options) {
        return field("choice", name, label).suggesting(options);
    }

    /** Adds a check box for each option. {@link FormValues#all} gives those that were ticked. */
    public Form checks(String name, Text label, List<Option> options) {
        return field("checks", name, label).suggesting(options);
    }

    /** Starts a group of fields. One without a title ends the group before it. */
    public Form section(Text title) {
        groups.add(new FieldGroup(FieldGroup.Kind.OPEN, "", title));
        return this;
    }

    /** Starts a group of fields that few people need, and that is closed until they open it. */
    public Form folded(Text title) {
        groups.add(new FieldGroup(FieldGroup.Kind.FOLDED, "", title));
        return this;
    }

    /**
     * Adds a line of fields for each given item, and as many blank ones as the user asks for. {@code line} adds one
     * line's fields, and has no item for a blank line. {@link FormValues#lines} gives the lines that were filled in.
     */
    public <T> Form lines(String name, Text title, List<T> given, BiConsumer<Form, Optional<T>> line) {
        Function<Optional<T>, List<Field>> fields = item -> {
            Form part = new Form(id, title);
            line.accept(part, item);
            return part.lastGroup().fields;
        };
        FieldGroup group = new FieldGroup(FieldGroup.Kind.LINES, name, title);
        group.fields.addAll(fields.apply(Optional.empty()));
        given.forEach(item -> group.given.add(fields.apply(Optional.of(item))));
        groups.add(group);
        return section(Text.NONE);
    }

    /** Sets the starting value of the field that was added last, or the starting values of its check boxes. */
    public Form preset(@Nullable Object value) {
        Field last = lastField();
        Collection<?> values = value instanceof Collection<?> several && last.type.equals("checks")
                ? several
                : Stream.ofNullable(value).toList();
        last.preset = values.stream()
                .map(each -> written(each, last))
                .filter(each -> !each.isEmpty())
                .toList();
        return this;
    }

    private static String written(Object value, Field field) {
        if (value instanceof Boolean ticked && field.type.equals("checkbox")) {
            return ticked ? "on" : "";
        } else if (value instanceof Enum<?> code) {
            return Names.of(code);
        }
        return value instanceof BigDecimal figure ? figure.toPlainString() : value.toString();
    }

    /** Puts a line of advice under the last field. */
    public Form help(String zh, String en) {
        lastField().help = t(zh, en);
        return this;
    }

    /** Offers values for the last field, which still takes any text. */
    public Form suggesting(List<Option> options) {
        lastField().options = options;
        return this;
    }

    /** Shows at the last field what a service finds wrong with the property of this name. */
    public Form sentAs(String property) {
        lastField().alias = property;
        return this;
    }

    /** Shows and sends the last field only while another has one of these values. A ticked box has {@code on}. */
    public Form onlyWhen(String field, String... values) {
        lastField().condition = new Field.Condition(field, Set.of(values));
        return this;
    }

    /**
     * Adds a button in place of the one that bears the form's label. {@link FormValues#pressed} tells which sent it.
     */
    public Form button(String name, String zh, String en) {
        buttons.add(new Button(name, t(zh, en), true));
        return this;
    }

    /** Adds a button that sends the form as it stands, such as one that goes back a step. */
    public Form uncheckedButton(String name, String zh, String en) {
        buttons.add(new Button(name, t(zh, en), false));
        return this;
    }

    public Form hint(String zh, String en) {
        hint = t(zh, en);
        return this;
    }

    public Form wide() {
        style = "";
        return this;
    }

    public Form answers(Function<FormValues, Result> work) {
        action = work;
        return this;
    }

    /** Gives the form an action, after which the same page is shown again. */
    public Form does(Consumer<FormValues> work) {
        return answers(values -> {
            work.accept(values);
            return Result.show();
        });
    }

    /** Gives the form an action whose answer is a file. The browser saves it, and stays on the page. */
    public Form downloads(Function<FormValues, Upload> work) {
        downloading = true;
        return answers(values -> new Result(null, List.of(), work.apply(values)));
    }

    public boolean isDownload() {
        return downloading;
    }

    public String id() {
        return id;
    }

    public Text label() {
        return label;
    }

    public Text advice() {
        return hint;
    }

    public String style() {
        return style;
    }

    public List<Button> buttons() {
        return buttons.isEmpty() ? List.of(new Button("", label, true)) : buttons;
    }

    public boolean isFilter() {
        return action == null;
    }

    List<FieldGroup> groups() {
        return groups;
    }

    List<Field> fieldsOf(FormValues values) {
        return groups.stream()
                .flatMap(group -> group.linesOf(values).stream())
                .flatMap(List::stream)
                .toList();
    }

    FormValues typed() {
        return requireNonNullElse(typed, FormValues.NONE);
    }

    /** Keeps what was typed and why it was refused, so that the form is shown again with both. */
    Result submit(FormValues sent) {
        FormValues values = sent;
        for (FieldGroup group : groups) {
            values = group.withoutBlankLines(values);
        }
        typed = values;
        try {
            check(values);
            return requireNonNull(action).apply(values);
        } catch (Failure refused) {
            failure = refused;
            throw refused;
        }
    }

    private void check(FormValues values) {
        List<Fault> faults = fieldsOf(values).stream()
                .flatMap(field -> field.faults(values).stream())
                .toList();
        if (!faults.isEmpty() && buttons.stream().noneMatch(each -> !each.checks && values.pressed(each.name))) {
            throw Failure.of(faults);
        }
    }

    private FieldGroup lastGroup() {
        return groups.get(groups.size() - 1);
    }

    private Field lastField() {
        return lastGroup().fields.get(lastGroup().fields.size() - 1);
    }

    @Override
    public TemplateInstance shown(RenderContext view) {
        return Templates.form(view, this, new FormLayout(this, view, typed, failure));
    }
}
