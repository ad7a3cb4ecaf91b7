package io.tuoguan.distribution.ending;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.WindingUpApi;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.FinalPayoutPageJson;
import io.tuoguan.contract.model.FinalShareJson;
import io.tuoguan.contract.model.RecordPageJson;
import io.tuoguan.contract.model.ResolutionJson;
import io.tuoguan.contract.model.ResolutionPageJson;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.distribution.domain.meeting.Resolution;
import io.tuoguan.distribution.fund.FundAccess;
import io.tuoguan.distribution.store.PayoutStore;
import io.tuoguan.distribution.store.RegisterStore;
import io.tuoguan.distribution.store.ResolutionStore;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Counts holders' meetings, exports the register for a handover, and shares out a liquidation. */
@ApplicationScoped
public class WindingUpResource implements WindingUpApi {
    private final FundAccess access;
    private final RegisterStore registers;
    private final VoteCounter votes;
    private final ResolutionStore resolutions;
    private final HandoverRegister rows;
    private final LiquidationSharing shares;
    private final PayoutStore payouts;
    private final Clock clock;
    private final Callers callers;
    private final ResolutionMapper mapper;

    WindingUpResource(
            FundAccess access,
            RegisterStore registers,
            VoteCounter votes,
            ResolutionStore resolutions,
            HandoverRegister rows,
            LiquidationSharing shares,
            PayoutStore payouts,
            Clock clock,
            Callers callers,
            ResolutionMapper mapper) {
        this.access = access;
        this.registers = registers;
        this.votes = votes;
        this.resolutions = resolutions;
        this.rows = rows;
        this.shares = shares;
        this.payouts = payouts;
        this.clock = clock;
        this.callers = callers;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<ResolutionJson> countVotes(
            String code,
            LocalDate date,
            byte[] body,
            String matter,
            @Nullable LocalDate heldOn,
            Boolean reconvened,
            @Nullable String newParty,
            @Nullable Integer termsVersion,
            String name,
            @Nullable String read) {
        return Readings.noting(
                name,
                read,
                access.write(
                                code,
                                fund -> votes.count(
                                        fund,
                                        meeting(motion(matter, newParty, termsVersion), date, heldOn, reconvened),
                                        new Upload(name, body)))
                        .map(mapper::json));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<ResolutionPageJson> listResolutions(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> resolutions.page(code, Cursor.of(cursor, limit)))
                .map(mapper::json);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, AUDITOR, REGISTRAR, ADMIN})
    public Uni<RecordPageJson> listRegisterRows(String code, @Nullable String cursor, Integer limit) {
        return access.read(
                code,
                fund -> registers.asOf(code, null).flatMap(date -> rows.page(fund, date, Cursor.of(cursor, limit))));
    }

    @Override
    @RolesAllowed({SERVICE})
    public Uni<AcknowledgementJson> putFinalShare(String code, FinalShareJson body) {
        String by = callers.name();
        // A large register takes longer than valuation waits. Memoized, the work is not cancelled when the caller
        // hangs up, and a later repeat finds it done.
        return access.write(code, fund -> shares.share(fund, body, by))
                .memoize()
                .indefinitely()
                .map(new AcknowledgementJson()::changed);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<FinalPayoutPageJson> listPayouts(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> payouts.page(code, Cursor.of(cursor, limit)))
                .map(page -> new FinalPayoutPageJson().items(page.items()).next(page.next()));
    }

    private Resolution.Meeting meeting(
            Resolution.Motion motion, LocalDate recordDate, @Nullable LocalDate heldOn, boolean reconvened) {
        if (heldOn == null || heldOn.isBefore(recordDate) || heldOn.isAfter(LocalDate.now(clock))) {
            throw Refusal.invalid("bad-date", say("distribution.vote.held-on"));
        }
        return new Resolution.Meeting(motion, recordDate, heldOn, reconvened);
    }

    private static Resolution.Motion motion(String matter, @Nullable String newParty, @Nullable Integer termsVersion) {
        Resolution.Matter parsed = Names.parse(Resolution.Matter.class, matter)
                .orElseThrow(() -> Refusal.malformed(
                        "bad-request", say("distribution.vote.matter", Names.choices(Resolution.Matter.class))));
        return new Resolution.Motion(
                parsed, newParty == null || newParty.isBlank() ? null : newParty.strip(), termsVersion);
    }
}
