package io.tuoguan.compliance.domain.reference;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.core.limits.Attribute;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts in force on one day, to lay over what valuation knows of each position. */
public final class Facts {

    private static final Map<Attribute.Origin, Attribute> PARTY_OF = Map.of(
            Attribute.Origin.ISSUER, Attribute.OBLIGOR,
            Attribute.Origin.ORIGINATOR, Attribute.ORIGINATOR,
            Attribute.Origin.COUNTERPARTY, Attribute.COUNTERPARTY);

    private final Map<String, List<Fact>> bySecurity;
    private final Map<String, List<Fact>> byParty;

    /** At most one for each subject and attribute. */
    public Facts(List<Fact> inForce) {
        bySecurity = inForce.stream()
                .filter(fact -> fact.about() == Fact.About.SECURITIES)
                .collect(Collectors.groupingBy(Fact::subject));
        byParty = inForce.stream()
                .filter(fact -> fact.about() == Fact.About.PARTIES)
                .collect(Collectors.groupingBy(Fact::subject));
    }

    public static Stream<String> parties(Item item) {
        return PARTY_OF.values().stream().map(item::text).filter(Objects::nonNull);
    }

    public Item complete(Item item) {
        Item known = Item.NOTHING;
        List<Fact> own = bySecurity.getOrDefault(item.security(), List.of());
        for (Fact fact : own) {
            Attribute attribute = Attribute.of(fact.attribute());
            known = known.with(attribute, Item.typed(attribute, fact.value()));
        }
        // A rating is dated by its report, from which the time to sell runs.
        Optional<Fact> rated = own.stream()
                .filter(fact -> fact.attribute().startsWith("rating"))
                .max(Comparator.comparing(Fact::date).thenComparing(Fact::attribute));
        if (rated.isPresent() && rated.get().attribute().equals(Attribute.RATING.key())) {
            known = known.with(Attribute.RATING_DATE, rated.get().date());
        }
        known = own.isEmpty() ? item : item.describedBy(known);
        for (Map.Entry<Attribute.Origin, Attribute> role : PARTY_OF.entrySet()) {
            known = withParty(
                    known,
                    role.getKey(),
                    byParty.getOrDefault(requireNonNullElse(known.text(role.getValue()), ""), List.of()));
        }
        return known;
    }

    private static Item withParty(Item item, Attribute.Origin role, List<Fact> facts) {
        Item known = item;
        for (Fact fact : facts) {
            for (Attribute attribute : Fact.OF_PARTY.getOrDefault(fact.attribute(), List.of())) {
                known = attribute.origin() == role ? known.with(attribute, Item.typed(attribute, fact.value())) : known;
            }
        }
        return known;
    }
}
