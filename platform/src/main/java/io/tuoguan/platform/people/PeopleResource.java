package io.tuoguan.platform.people;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.PersonJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Says what a user id stands for, in each of the four services. */
@ApplicationScoped
@Path("/{service}/v1")
@Produces({"application/json", "application/problem+json"})
@RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, MANAGER, REGISTRAR, AUDITOR, ADMIN})
public class PeopleResource {

    private final People people;
    private final Callers callers;
    private final String ownName;

    PeopleResource(People people, Callers callers, @ConfigProperty(name = "quarkus.application.name") String ownName) {
        this.people = people;
        this.callers = callers;
        this.ownName = ownName;
    }

    /** Another firm's person answers as one who is not known, so that ids cannot be probed. */
    @GET
    @Path("/people/{id}")
    public Uni<PersonJson> get(@PathParam("service") String service, @PathParam("id") String id) {
        if (!service.equals(ownName)) {
            throw new NotFoundException();
        }
        Caller reader = callers.current();
        return Panache.withSession(() -> people.latestName(id, reader)).map(name -> new PersonJson()
                .id(id)
                .name(name.orElseThrow(() -> Refusal.notFound("unknown-person", say("platform.unknown-person", id)))));
    }
}
