package io.tuoguan.console.view;

import java.util.List;

/**
 * The check boxes in a table's rows, which belong to a form.
 *
 * @param keys each row's value, which is empty where the row cannot be chosen
 */
public record RowChoice(Form form, String name, List<String> keys) {

    /** Ends the name of the one box that stands for every row, on all of the table's pages. */
    static final String EVERY = "-every";

    /** That box names the rows, so that one which arrives after the page was shown is not chosen unseen. */
    public String everyKey() {
        return String.join("\n", offered());
    }

    public List<String> offered() {
        return keys.stream().filter(key -> !key.isEmpty()).toList();
    }

    public boolean isTicked(String key) {
        return form.typed().texts().getOrDefault(name, List.of()).contains(key);
    }

    public boolean everyIsTicked() {
        return form.typed().has(name + EVERY) && form.typed().all(name).containsAll(offered());
    }
}
