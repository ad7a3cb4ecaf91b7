package io.tuoguan.acceptance.production;

import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Manifests;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Has {@code promtool} evaluate production's alert rules. Time starts at midnight UTC.
 *
 * @param series each series' values, one a minute, in promtool's notation
 */
record Promtool(Path folder, Manifests manifests, Map<String, String> series) {

    /** Fails unless exactly these alerts fire at that time, among those whose names match. */
    void expectFiring(String at, String among, List<String> alerts) throws IOException {
        expect(
                at,
                "group by (alertname) (ALERTS{alertstate='firing', alertname=~'" + among + "'})",
                alerts.stream().map(alert -> "{alertname=\"" + alert + "\"}").toList());
    }

    void expectAnswer(String query) throws IOException {
        expect("20m", "group(" + query + ")", List.of("{}"));
    }

    private void expect(String at, String query, List<String> labels) throws IOException {
        Files.writeString(
                folder.resolve("rules.json"),
                manifests.get("PrometheusRule", "tuoguan").get("spec").toString());
        List<?> inputs = series.entrySet().stream()
                .map(each -> Map.of("series", each.getKey(), "values", each.getValue()))
                .toList();
        List<?> samples =
                labels.stream().map(each -> Map.of("labels", each, "value", 1)).toList();
        Map<String, ?> test = Map.of(
                "interval",
                "1m",
                "input_series",
                inputs,
                "promql_expr_test",
                List.of(Map.of("expr", query, "eval_time", at, "exp_samples", samples)));
        Files.writeString(
                folder.resolve("test.json"),
                Json.write(Map.of("rule_files", List.of("rules.json"), "tests", List.of(test))));
        Child.start(folder.resolve("promtool.log"), Map.of(), List.of("promtool", "test", "rules", "test.json"))
                .ended(0);
    }
}
