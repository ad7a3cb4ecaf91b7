package io.tuoguan.acceptance.production;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.Pluralize;
import io.fabric8.kubernetes.api.model.Duration;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.tuoguan.acceptance.support.Manifests;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Defines the operators' kinds for an API server, with their fields and types but none of their other rules. They come
 * from fabric8's models, which are generated from the operators' own source. CloudNativePG has no such model, so its
 * fields are listed in a file of ours.
 */
final class CustomResources {

    private static final ObjectMapper MAPPER = new YAMLMapper();
    private static final List<String> GROUPS =
            List.of("gateway.networking.k8s.io", "cert-manager.io", "monitoring.coreos.com", "cnpg.io");

    private CustomResources() {}

    /** A list with a definition of each such kind that the overlay uses. */
    static Map<String, ?> of(Manifests manifests) throws IOException {
        JsonNode listed = MAPPER.readTree(CustomResources.class.getResource("/cloudnative-pg.yaml"));
        KubernetesSerialization models = new KubernetesSerialization();
        Map<String, Object> definitions = new HashMap<>();
        for (JsonNode resource : manifests.all()) {
            String version = resource.get("apiVersion").asText();
            String kind = resource.get("kind").asText();
            if (GROUPS.stream().anyMatch(version::contains)) {
                Object spec = version.contains("cnpg.io")
                        ? schema(listed.get(kind))
                        : fields(MAPPER.constructType(models.getRegisteredKubernetesResource(version, kind)), "spec")
                                .get("spec");
                definitions.put(kind, definition(version.split("/"), kind, spec));
            }
        }
        return Map.of("apiVersion", "v1", "kind", "List", "items", definitions.values());
    }

    private static Object definition(String[] groupAndVersion, String kind, Object spec) {
        String plural = Pluralize.toPlural(kind.toLowerCase(Locale.ROOT));
        Map<String, ?> version = Map.of(
                "name",
                groupAndVersion[1],
                "served",
                true,
                "storage",
                true,
                "schema",
                Map.of("openAPIV3Schema", object(Map.of("spec", spec))));
        return Map.of(
                "apiVersion",
                "apiextensions.k8s.io/v1",
                "kind",
                "CustomResourceDefinition",
                "metadata",
                Map.of(
                        "name",
                        plural + "." + groupAndVersion[0],
                        "annotations",
                        Map.of("api-approved.kubernetes.io", "unapproved, for a test")),
                "spec",
                Map.of(
                        "group",
                        groupAndVersion[0],
                        "scope",
                        "Namespaced",
                        "names",
                        Map.of("kind", kind, "plural", plural),
                        "versions",
                        List.of(version)));
    }

    private static Object schema(JsonNode listed) {
        if (listed.isTextual()) {
            return Map.of("type", listed.asText());
        }
        if (listed.isArray()) {
            return Map.of("type", "array", "items", schema(listed.get(0)));
        }
        if (listed.has("*")) {
            return Map.of("type", "object", "additionalProperties", schema(listed.get("*")));
        }
        Map<String, Object> fields = new HashMap<>();
        listed.forEachEntry((name, type) -> fields.put(name, schema(type)));
        return object(fields);
    }

    private static Object schema(JavaType type) {
        if (type.isCollectionLikeType()) {
            return Map.of("type", "array", "items", schema(type.getContentType()));
        }
        if (type.isMapLikeType()) {
            return Map.of("type", "object", "additionalProperties", schema(type.getContentType()));
        }
        if (type.hasRawClass(IntOrString.class)) {
            return Map.of("x-kubernetes-int-or-string", true);
        }
        if (type.hasRawClass(String.class) || type.hasRawClass(Duration.class)) {
            return Map.of("type", "string");
        }
        if (type.hasRawClass(Boolean.class) || type.isTypeOrSubTypeOf(Number.class)) {
            return Map.of("type", type.hasRawClass(Boolean.class) ? "boolean" : "integer");
        }
        return object(fields(type, ".*"));
    }

    private static Map<String, Object> fields(JavaType type, String names) {
        Map<String, Object> fields = new HashMap<>();
        MAPPER.getDeserializationConfig().introspect(type).findProperties().stream()
                .filter(field -> field.getName().matches(names))
                .forEach(field -> fields.put(field.getName(), schema(field.getPrimaryType())));
        return fields;
    }

    private static Object object(Map<String, Object> fields) {
        return Map.of("type", "object", "properties", fields);
    }
}
