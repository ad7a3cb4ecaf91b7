package io.tuoguan.console.site;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.client.Client;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.client.Services;
import io.tuoguan.console.client.WriteKeys;
import io.tuoguan.console.session.Role;
import io.tuoguan.console.session.User;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.LongList;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.core.Upload;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One user's request for a page, through which the page reaches the services. {@code fund} is empty on a page that is
 * not about one fund.
 */
public record Visit(User user, Services services, String fund, FormValues query, boolean english, WriteKeys keys)
        implements Client<Failure> {

    /** The most items that a page of any list may hold. */
    public static final int LARGEST_PAGE = 1000;

    @Override
    public byte[] download(Call<?> call) {
        Call<?> keyed = keys.keyed(english ? call : call.withHeader("Accept-Language", "zh-CN"));
        return user.withToken(token -> services.send(keyed, token));
    }

    /** For calls whose messages are passed on or stored, which is always done in English. */
    public Visit inEnglish() {
        return new Visit(user, services, fund, query, true, keys);
    }

    /** In as few requests as the services allow. */
    @Override
    public <P, T> List<T> all(Call<P> list, Function<P, List<T>> items) {
        return Client.super.all(list.withQuery("limit", LARGEST_PAGE), items);
    }

    /** A list that is too long to load, at the part that the address names. */
    public <P, T> LongList<T> slice(Call<P> list, Function<P, List<T>> items) {
        String name =
                Integer.toHexString(list.target().replaceFirst("\\?.*", "").hashCode());
        return LongList.at(query, name, cursor -> page(list.withQuery("limit", LARGEST_PAGE), items, cursor));
    }

    /** Empty where the service knows the fund, but has no such thing. */
    public <T> Optional<T> find(Call<T> call) {
        try {
            return Optional.of(send(call));
        } catch (Failure failure) {
            if (failure.status() == 404 && !failure.code().equals("unknown-fund")) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    /** Sends a file under its own name, which the service cites in its faults and keeps in its record. */
    public <T> T upload(Upload file, Function<byte[], Call<T>> call) {
        return send(call.apply(file.bytes()).withQuery("name", file.name()));
    }

    /** The name to show for a user id that a record holds. */
    public @Nullable String person(@Nullable String id) {
        return id == null || id.isEmpty() ? id : user.nameOf(id, new PeopleNames(this)::lookUp);
    }

    /** The name to show for whoever approved a proposal, or a word that it still waits. */
    public Object approver(@Nullable String id) {
        return requireNonNullElse(person(id), CodeWords.of("proposed"));
    }

    public boolean is(Role... any) {
        return user.is(any);
    }

    public Link link(Screen screen) {
        return screen.link(fund);
    }

    public String language() {
        return english ? "en" : "zh";
    }

    public LocalDate today() {
        return LocalDate.now(Cell.CHINA);
    }

    /** The first day of a list that ends on {@code last}: the query's {@code from}, or else the usual one. */
    public LocalDate since(LocalDate usual, LocalDate last) {
        return Collections.min(List.of(requireNonNullElse(query.date("from"), usual), last));
    }

    /** The query's {@code date}, or else the fund's last close. */
    public LocalDate day() {
        return Optional.ofNullable(query.date("date"))
                .or(() -> Optional.ofNullable(send(ValuationCalls.getFund(fund)).getClosedThrough()))
                .orElseThrow(() -> new Failure(404, "not-open", List.of(say("console.not-open", fund))));
    }
}
