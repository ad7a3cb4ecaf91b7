package io.tuoguan.platform.people;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.db.Memo;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ContainerRequestContext;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Notes a caller's name before its first write with each token. Reads, later writes and tokens without a name do not
 * touch the database here.
 */
@ApplicationScoped
class Introductions {

    private static final Logger LOG = Logger.getLogger(Introductions.class);
    private static final int MOST_TOKENS = 10_000;

    private record Introduced(Caller caller, String name, long tokenIssuedAt) {}

    private final Memo<Introduced, Integer> noted = new Memo<>(MOST_TOKENS);
    private final CurrentIdentityAssociation identities;
    private final Callers callers;
    private final People people;
    private final Background background;

    Introductions(CurrentIdentityAssociation identities, Callers callers, People people, Background background) {
        this.identities = identities;
        this.callers = callers;
        this.people = people;
        this.background = background;
    }

    @ServerRequestFilter
    public Uni<Void> beforeWrite(ContainerRequestContext request) {
        if (request.getMethod().equals("GET")) {
            return Uni.createFrom().voidItem();
        }
        return identities
                .getDeferredIdentity()
                .chain(identity -> identity.getPrincipal() instanceof JsonWebToken token
                        ? note(token)
                        : Uni.createFrom().voidItem());
    }

    /** The act does not depend on the name, so it goes on without one, and the next write tries again. */
    private Uni<Void> note(JsonWebToken token) {
        String name = callers.displayName();
        if (name.equals(token.getSubject())) {
            return Uni.createFrom().voidItem();
        }
        Caller caller = callers.current();
        return noted.load(
                        new Introduced(caller, name, token.getIssuedAtTime()),
                        () -> background.apart(() -> Panache.withTransaction(() -> people.add(caller, name))))
                .onFailure()
                .invoke(failure -> LOG.warnf(failure, "The name of %s could not be noted", caller.name()))
                .onFailure()
                .recoverWithNull()
                .replaceWithVoid();
    }
}
