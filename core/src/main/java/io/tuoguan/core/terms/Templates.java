package io.tuoguan.core.terms;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import java.util.List;
import java.util.Optional;

/** The bundled terms, one for each kind of agreement. */
public final class Templates {

    private static final List<String> NAMES =
            new String(Resources.read("templates/index.txt"), UTF_8).lines().toList();

    private Templates() {}

    public static List<String> names() {
        return NAMES;
    }

    public static Optional<String> text(String name) {
        return NAMES.contains(name)
                ? Optional.of(new String(Resources.read("templates/" + name + ".yaml"), UTF_8))
                : Optional.empty();
    }

    public static Optional<ObjectNode> tree(String name) {
        return text(name).map(text -> Yaml.read(name, text.getBytes(UTF_8)));
    }
}
