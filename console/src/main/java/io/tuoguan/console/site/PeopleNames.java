package io.tuoguan.console.site;

import io.tuoguan.console.client.Failure;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.PersonJson;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks the services for the name behind a user id. Each knows only the people who have written to it. */
record PeopleNames(Visit visit) {

    /** It gives the id back if no service that answers knows it. */
    String lookUp(String id) {
        return Stream.<Call<PersonJson>>of(
                        ValuationCalls.getPerson(id),
                        InstructionCalls.getPaymentPerson(id),
                        ComplianceCalls.getSupervisionPerson(id),
                        DistributionCalls.getRegisterPerson(id))
                .flatMap(call -> ask(call).stream())
                .findFirst()
                .orElse(id);
    }

    private Optional<String> ask(Call<PersonJson> call) {
        try {
            return Optional.of(visit.send(call).getName());
        } catch (Failure unknown) {
            return Optional.empty();
        }
    }
}
