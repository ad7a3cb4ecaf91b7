package io.tuoguan.core.sheet;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a JSON array of flat objects as a table, so that programs need not write CSV. The first object is row 1. */
final class JsonSheet {

    private static final Pattern START = Pattern.compile("\\s*\\[\\s*[{\\]]");
    private static final ObjectReader READER = Json.newMapper()
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private JsonSheet() {}

    static boolean fits(String text) {
        return START.matcher(text).lookingAt();
    }

    static Sheet read(String file, String text) {
        JsonNode rows;
        try {
            rows = READER.readTree(text);
        } catch (JsonProcessingException e) {
            throw Refusal.invalid(Fault.inFile("bad-json", e.getOriginalMessage(), file));
        }
        Set<String> names = new LinkedHashSet<>();
        rows.forEach(row -> row.fieldNames().forEachRemaining(names::add));
        Ceilings.check(file, names.size(), Ceilings.COLUMNS, "columns");
        Ceilings.check(file, (long) names.size() * rows.size(), Ceilings.CELLS, "cells");
        List<Sheet.Line> lines = new ArrayList<>(List.of(new Sheet.Line(0, List.copyOf(names))));
        for (JsonNode row : rows) {
            if (!row.isObject() || row.valueStream().anyMatch(cell -> cell.isContainerNode() && !isWords(cell))) {
                throw Refusal.invalid(
                        new Fault("bad-json", "each row must be a flat object", file, lines.size(), null));
            }
            lines.add(new Sheet.Line(
                    lines.size(),
                    names.stream().map(name -> text(row.path(name))).toList()));
        }
        return new Sheet(file, lines);
    }

    private static boolean isWords(JsonNode cell) {
        return cell.isArray() && cell.valueStream().allMatch(JsonNode::isTextual);
    }

    /** A list of words is as it would be typed into one cell. */
    private static String text(JsonNode cell) {
        return cell.isArray()
                ? cell.valueStream().map(JsonNode::asText).collect(Collectors.joining(";"))
                : cell.asText("");
    }
}
