package io.tuoguan.distribution.key;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.RegisterKeysApi;
import io.tuoguan.contract.model.KeyRotationJson;
import io.tuoguan.contract.model.KeyRotationRequestJson;
import io.tuoguan.contract.model.RegisterKeyJson;
import io.tuoguan.contract.model.RegisterKeysJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.distribution.fund.FundAccess;
import io.tuoguan.distribution.store.KeyRotationStore;
import io.tuoguan.distribution.store.KeyRotationStore.Use;
import io.tuoguan.distribution.store.RegisterKeys;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows which keys the ID numbers have, and moves them all to the present one while the service goes on serving. */
@ApplicationScoped
public class RegisterKeysResource implements RegisterKeysApi {

    /** No fund has this code. */
    private static final String LOCK = "register keys";

    private final FundAccess access;
    private final RegisterKeys keys;
    private final KeyRotationStore store;
    private final Workers workers;
    private final Callers callers;

    RegisterKeysResource(
            FundAccess access, RegisterKeys keys, KeyRotationStore store, Workers workers, Callers callers) {
        this.access = access;
        this.keys = keys;
        this.store = store;
        this.workers = workers;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<RegisterKeysJson> getRegisterKeys() {
        return heldNow().chain(held -> Panache.withSession(() -> status(held)));
    }

    @Override
    @RolesAllowed({ADMIN})
    public Uni<RegisterKeysJson> rotateRegisterKey(KeyRotationRequestJson body) {
        String by = callers.name();
        return heldNow().chain(held -> {
            if (!held.get(0).equals(body.getKeyId())) {
                throw Refusal.conflict("other-key", say("distribution.key.other", held.get(0), body.getKeyId()));
            }
            return access.locked(LOCK, () -> start(body.getKeyId(), by).chain(() -> status(held)));
        });
    }

    /** It goes on after a rotation has ended, for what a replica that lagged has written with the old key. */
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> rotate() {
        return heldNow()
                .chain(() -> Multi.createBy()
                        .repeating()
                        .uni(() -> Transactions.whole(store::rotateSome))
                        .whilst(more -> more)
                        .collect()
                        .last())
                .replaceWithVoid();
    }

    private Uni<List<String>> heldNow() {
        return workers.compute(() -> {
            keys.reload();
            return keys.ids();
        });
    }

    private Uni<Integer> start(String keyId, String by) {
        return store.latest()
                .call(latest ->
                        latest.filter(each -> each.keyId().equals(keyId)).isPresent()
                                ? Uni.createFrom().voidItem()
                                : store.start(keyId, by))
                .chain(store::retryUnreadable);
    }

    private Uni<RegisterKeysJson> status(List<String> held) {
        String current = held.get(0);
        return store.latest().chain(latest -> store.uses().map(uses -> new RegisterKeysJson()
                .current(current)
                .keys(Stream.concat(
                                held.stream(), uses.stream().map(Use::keyId).filter(id -> id != null && !id.isEmpty()))
                        .distinct()
                        .map(id -> new RegisterKeyJson()
                                .id(id)
                                .held(held.contains(id))
                                .idNumbers(count(uses, key -> Objects.equals(key, id))))
                        .toList())
                .remaining(count(uses, key -> key != null && !key.equals(current)))
                .unreadable(count(uses, Objects::isNull))
                .rotation(latest.map(each -> new KeyRotationJson()
                                .keyId(each.keyId())
                                .startedBy(each.startedBy())
                                .startedAt(each.startedAt()))
                        .orElse(null))));
    }

    private static long count(List<Use> uses, Predicate<@Nullable String> key) {
        return uses.stream()
                .filter(use -> key.test(use.keyId()))
                .mapToLong(Use::idNumbers)
                .sum();
    }
}
