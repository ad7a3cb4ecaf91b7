package io.tuoguan.core.terms;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import java.util.List;
import java.util.Optional;

/** The bundled terms, one for each kind of agreement, and the rule packs that terms may include. */
public final class Templates {

    /** The value of {@code valuation.tax} in the terms that we write for a new fund. No template turns taxes on. */
    public static final String USUAL_TAX = "{vat: true, surchargesPct: 12, dividends: true, clause: 税收}";

    private static final List<String> NAMES =
            read("templates/index.txt").lines().toList();
    private static final List<String> PACKS = read("packs/index.txt").lines().toList();

    private Templates() {}

    public static List<String> names() {
        return NAMES;
    }

    public static Optional<String> text(String name) {
        return Optional.of(name).filter(NAMES::contains).map(known -> read("templates/" + known + ".yaml"));
    }

    public static Optional<ObjectNode> tree(String name) {
        return text(name).map(text -> Yaml.read(name, text.getBytes(UTF_8)));
    }

    public static List<String> packNames() {
        return PACKS;
    }

    static Optional<ObjectNode> pack(String name) {
        return Optional.of(name)
                .filter(PACKS::contains)
                .map(known -> Yaml.read(known, Resources.read("packs/" + known + ".yaml")));
    }

    private static String read(String path) {
        return new String(Resources.read(path), UTF_8);
    }
}
