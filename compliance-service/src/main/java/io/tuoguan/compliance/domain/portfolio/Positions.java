package io.tuoguan.compliance.domain.portfolio;

import io.tuoguan.compliance.domain.reference.Facts;
import io.tuoguan.core.limits.Attribute;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A fund's positions. They remember what is worked out from them, since each of the manager's funds asks the same. */
public final class Positions extends AbstractList<Item> implements RandomAccess {
    private record Completed(Facts facts, Positions positions) {}

    private record Index(Map<String, List<Item>> byText, List<Item> without) {}

    private final List<Item> items;
    private final Map<Attribute, Index> indexes = new ConcurrentHashMap<>(4);
    private volatile @Nullable Completed completed;

    private Positions(List<Item> items) {
        this.items = List.copyOf(items);
    }

    public static Positions of(List<Item> items) {
        return items instanceof Positions positions ? positions : new Positions(items);
    }

    @Override
    public Item get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }

    public Positions completedBy(Facts facts) {
        Completed last = completed;
        if (last == null || !last.facts.equals(facts)) {
            last = new Completed(
                    facts, new Positions(items.stream().map(facts::complete).toList()));
            completed = last;
        }
        return last.positions;
    }

    public List<Item> with(Attribute attribute, String text) {
        return index(attribute).byText.getOrDefault(text, List.of());
    }

    /** By the attribute's text, for many look-ups. */
    public Map<String, List<Item>> by(Attribute attribute) {
        return Collections.unmodifiableMap(index(attribute).byText);
    }

    public List<Item> without(Attribute attribute) {
        return index(attribute).without;
    }

    private Index index(Attribute attribute) {
        Index known = indexes.get(attribute);
        return known != null
                ? known
                : indexes.computeIfAbsent(attribute, absent -> {
                    Map<String, List<Item>> byText = new HashMap<>();
                    List<Item> without = new ArrayList<>();
                    for (Item item : items) {
                        String text = item.text(attribute);
                        (text == null ? without : byText.computeIfAbsent(text, first -> new ArrayList<>(1))).add(item);
                    }
                    byText.replaceAll((text, found) -> List.copyOf(found));
                    return new Index(byText, List.copyOf(without));
                });
    }
}
