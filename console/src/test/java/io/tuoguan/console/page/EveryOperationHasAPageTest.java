package io.tuoguan.console.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.console.client.Services;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the contract lets a person change, some page of the console does. */
class EveryOperationHasAPageTest {

    /** The roles that only programs have. */
    private static final Set<String> PROGRAMS = Set.of("service", "portal");

    /** The operations that no page names, each with the reason. */
    private static final Map<String, String> EXCEPTIONS = Map.of(
            "ValuationCalls.openFund",
            "It opens at once, for a book or a program. The pages open from a draft, with approveOpening",
            "ValuationCalls.draftOpeningDetails",
            "It only fills in a file. The opening's pages ask for the same details line by line",
            "ValuationCalls.keepOriginal",
            "Today's drop zone sends it through core's Intake, with a registrar's file",
            "ValuationCalls.reportFiles",
            "Today's drop zone sends it through core's InboxReports, after each import",
            "ValuationCalls.rehearseInputFiles",
            "Today's drop zone sends it through core's Intake, in a dry run",
            "ComplianceCalls.rehearseFactFiles",
            "Today's drop zone sends it through core's Intake, in a dry run",
            "InstructionCalls.rehearseStatementFiles",
            "Today's drop zone sends it through core's Intake, in a dry run",
            "DistributionCalls.rehearseRegisterFiles",
            "Today's drop zone sends it through core's Intake, in a dry run");

    /** An exception that a page does call, or that the contract no longer has, fails it too. */
    @Test
    void onlyTheExceptionsAreCalledByNoPage() throws IOException {
        Set<String> called = callsOfPages();

        assertThat(Services.ALL.stream()
                        .flatMap(EveryOperationHasAPageTest::writesOfPeople)
                        .filter(call -> !called.contains(call)))
                .containsExactlyInAnyOrderElementsOf(EXCEPTIONS.keySet());
    }

    private static Stream<String> writesOfPeople(String service) {
        String document = "openapi/" + service + "/openapi.yaml";
        String calls = Character.toUpperCase(service.charAt(0)) + service.substring(1) + "Calls.";
        return read(document)
                .path("paths")
                .valueStream()
                .flatMap(JsonNode::propertyStream)
                .filter(method -> !method.getKey().equals("get"))
                .map(Map.Entry::getValue)
                .filter(operation ->
                        operation.path("x-roles").valueStream().anyMatch(role -> !PROGRAMS.contains(role.asText())))
                .map(operation -> calls + operation.path("operationId").asText());
    }

    private static JsonNode read(String document) {
        return Yaml.read(document, Resources.read(document));
    }

    private static Set<String> callsOfPages() throws IOException {
        Pattern call = Pattern.compile("(\\w+Calls)\\s*(?:\\.|::)(\\w+)");
        Set<String> called = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/tuoguan/console/page"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                call.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> called.add(found.group(1) + "." + found.group(2)));
            }
        }
        return called;
    }
}
