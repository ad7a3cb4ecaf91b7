package io.tuoguan.valuation.store.opening;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import jakarta.enterprise.context.ApplicationScoped;

/** Keeps the one draft of each fund's opening. */
@ApplicationScoped
public class OpeningDraftStore implements PanacheRepositoryBase<OpeningDraftRow, String> {
    public Uni<OpeningDraftRow> get(String fund) {
        return findById(fund)
                .onItem()
                .ifNull()
                .failWith(() -> Refusal.notFound("no-draft", say("valuation.opening.no-draft", fund)));
    }
}
