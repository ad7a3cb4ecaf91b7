package io.tuoguan.compliance.feed;

import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.contract.model.ItemJson;
import io.tuoguan.core.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The contract's items as the domain's. */
public final class Items {

    private Items() {}

    public static Item of(@Nullable Object json) {
        return json == null ? Item.NOTHING : Item.of(Json.tree(json));
    }

    static List<Item> all(List<ItemJson> items) {
        return items.stream().map(Items::of).toList();
    }
}
