package io.tuoguan.console.page.input;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Asks for one row of an input in a form, with a field for each column of its file. */
record RowFields(InputKind kind, Map<String, String> given) {

    /** How many of a kind's columns are in view at first, besides those that are needed or filled in. */
    private static final int USUAL = 7;

    /** Adds the columns that most rows have. Those that make up its key are left out if it {@code keepsKey}. */
    Form usual(Form form, boolean keepsKey) {
        kind.columns().stream()
                .filter(column -> isUsual(column) && !(keepsKey && kind.isKey(column)))
                .forEach(column -> add(form, column));
        return form;
    }

    Form rare(Form form) {
        List<String> rare =
                kind.columns().stream().filter(column -> !isUsual(column)).toList();
        if (!rare.isEmpty()) {
            form.folded(t("其他各栏", "Further columns"));
            rare.forEach(column -> add(form, column));
        }
        return form;
    }

    /** The row as it was typed, without its blank cells. */
    Map<String, String> cells(FormValues values, boolean keepsKey) {
        Map<String, String> cells = new LinkedHashMap<>(given);
        kind.columns().stream()
                .filter(column -> !(keepsKey && kind.isKey(column)))
                .forEach(column -> cells.compute(column, (any, old) -> values.optional(column)));
        return cells;
    }

    private boolean isUsual(String column) {
        return kind.needs(column) || given.containsKey(column) || kind.columns().indexOf(column) < USUAL;
    }

    private void add(Form form, String column) {
        String name = kind.needs(column) ? column + "!" : column;
        Text label = FieldWords.label(column);
        List<String> choices = kind.choices(column);
        if (choices.isEmpty()) {
            form.field(InputKind.isDate(column) ? "date" : kind.isFigure(column) ? "figure" : "text", name, label)
                    .suggesting(FieldWords.options(column, kind.suggestions(column)));
        } else {
            // A stored value that the list lacks must not change unseen.
            form.options(
                    name,
                    label,
                    Stream.concat(choices.stream(), Stream.ofNullable(given.get(column)))
                            .distinct()
                            .map(code -> new Form.Option(code, FieldWords.value(column, code)))
                            .toList());
        }
        form.preset(given.get(column));
    }
}
