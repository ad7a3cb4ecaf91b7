package io.tuoguan.console.view;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Fault;
import java.util.List;
import java.util.Set;

/** One thing that a form asks for. {@link Form} describes it, and {@link FormLayout} shows it. */
final class Field {

    final String name;
    final Text label;

    /**
     * That of an HTML input, or {@code area}, {@code choice}, {@code checks}, {@code figure} or {@code files}.
     */
    final String type;

    final boolean required;
    List<String> preset = List.of();
    List<Form.Option> options = List.of();
    Text help = Text.NONE;
    Condition condition = Condition.ALWAYS;

    /** What a service's faults call it, where that is not its name. */
    String alias = "";

    /** A name that ends in ! must be filled in. */
    Field(String type, String name, Text label) {
        this.type = type;
        this.name = name.replace("!", "");
        this.label = label;
        this.required = name.endsWith("!");
    }

    /** Holds while another field of the form has one of these values. */
    record Condition(String field, Set<String> values) {

        static final Condition ALWAYS = new Condition("", Set.of());

        boolean holds(FormValues typed) {
            return field.isEmpty() || typed.all(field).stream().anyMatch(values::contains);
        }
    }

    /** The same field in one of a form's repeated lines. */
    Field inLine(String prefix) {
        Field copy = new Field(type, prefix + name + (required ? "!" : ""), label);
        copy.preset = preset;
        copy.options = options;
        copy.help = help;
        copy.alias = alias.isEmpty() ? "" : prefix + alias;
        copy.condition =
                condition.field.isEmpty() ? condition : new Condition(prefix + condition.field, condition.values);
        return copy;
    }

    boolean takesFiles() {
        return type.equals("file") || type.equals("files");
    }

    /** Services write a place in a list as {@code lines[0].amount}. */
    boolean isNamedBy(Fault fault) {
        String path = fault.field() == null || fault.file() != null ? "" : fault.field();
        path = path.replaceAll("\\[(\\d+)]", ".$1");
        return !path.isEmpty() && !type.equals("hidden") && (path.equals(name) || path.equals(alias));
    }

    /** What can be seen to be wrong without asking a service. */
    List<Fault> faults(FormValues typed) {
        if (type.equals("hidden") || !condition.holds(typed)) {
            return List.of();
        }
        try {
            if (required && typed.all(name).isEmpty() && typed.files(name).isEmpty()) {
                throw Failure.at(name, takesFiles() ? say("console.no-file") : say("console.required"));
            } else if (type.equals("figure")) {
                typed.decimal(name);
            } else if (type.equals("date")) {
                typed.date(name);
            }
            return List.of();
        } catch (Failure failure) {
            return failure.faults();
        }
    }
}
