package io.tuoguan.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An address in the console. */
public record Link(String path, SortedMap<String, String> query) {

    public static Link to(String path) {
        return new Link(path, new TreeMap<>());
    }

    /** An empty value removes the name. */
    public Link with(String name, Object value) {
        SortedMap<String, String> changed = new TreeMap<>(query);
        changed.put(name, value.toString());
        changed.values().removeIf(String::isEmpty);
        return new Link(path, changed);
    }

    public boolean isDownload() {
        return query.containsKey("export");
    }

    public String value(String name) {
        return query.getOrDefault(name, "");
    }

    @Override
    public String toString() {
        return path
                + query.entrySet().stream()
                        .map(each -> URLEncoder.encode(each.getKey(), UTF_8) + "="
                                + URLEncoder.encode(each.getValue(), UTF_8))
                        .collect(Collectors.joining("&", query.isEmpty() ? "" : "?", ""));
    }
}
