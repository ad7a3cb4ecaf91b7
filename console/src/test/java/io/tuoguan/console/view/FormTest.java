package io.tuoguan.console.view;

import static io.tuoguan.console.view.Text.t;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a form checks before its action, and what it shows after a refusal. */
class FormTest {

    private final List<FormValues> taken = new ArrayList<>();
    private final Form form = new Form("f", "提交", "Send")
            .text("ref!", "编号", "Reference")
            .field("checkbox", "urgent", "加急", "Urgent")
            .preset(true)
            .date("by!", "期限", "By")
            .onlyWhen("urgent", "on")
            .lines("lines", t("分录", "Lines"), List.of(), (line, none) -> line.text("account!", "科目", "Account")
                    .figure("amount!", "金额", "Amount")
                    .sentAs("debit"))
            .button("send", "提交", "Send")
            .uncheckedButton("back", "返回", "Back")
            .does(taken::add);

    @Test
    void everyWrongFieldIsNamedAtOnceAndTheActionDoesNotRun() {
        FormValues sent = values("urgent", "on", "lines.4.account", "1002", "lines.4.amount", "1,5");

        Failure failure = catchThrowableOfType(Failure.class, () -> form.submit(sent));

        assertThat(failure.faults()).extracting(Fault::field).containsExactly("ref", "by", "lines.0.amount");
        assertThat(taken).isEmpty();
    }

    @Test
    void blankLinesAndFieldsThatAreNotShownAreNotAskedFor() {
        form.submit(values(
                "ref",
                "R",
                "lines.0.account",
                " ",
                "lines.10.account",
                "B",
                "lines.10.amount",
                "2",
                "lines.9.account",
                "A",
                "lines.9.amount",
                "1"));

        assertThat(taken.get(0).lines("lines").stream().map(line -> line.text("account")))
                .containsExactly("A", "B");
    }

    @Test
    void aButtonThatGoesBackTakesTheFormAsItStands() {
        form.submit(values("button", "back"));

        assertThat(taken).hasSize(1);
    }

    @Test
    void aServicesFaultStandsAtItsFieldAndAnUntickedBoxStaysSo() {
        Failure refusal = Failure.of(List.of(new Fault("bad-request", "太大", null, null, "lines[0].debit")));
        FormValues sent = values("ref", "R", "lines.0.account", "1002", "lines.0.amount", "9");

        FormLayout layout = new FormLayout(form, new RenderContext(false, Link.to("/"), ""), sent, refusal);

        assertThat(layout.groups().stream()
                        .flatMap(group -> group.lines().stream())
                        .flatMap(List::stream)
                        .map(input -> input.name() + "=" + input.value() + input.error()))
                .containsExactly(
                        "ref=R",
                        "urgent=",
                        "by=",
                        "lines.0.account=1002",
                        "lines.0.amount=9太大",
                        "lines.1.account=",
                        "lines.1.amount=");
    }

    @Test
    void choosingAllTakesTheRowsThatWereShownAndNoNewOne() {
        Table<String> table = Table.of("基金", "Funds", List.of("A", "B", "new")).choose(form, "fund", code -> code);

        assertThat(table.chosen(values("fund", "B", "fund-every", "A\r\nB"))).containsExactly("A", "B");
        assertThatThrownBy(() -> table.chosen(values("fund-every", "A\r\ngone")))
                .hasMessageContaining("has changed");
        assertThatThrownBy(() -> table.chosen(values())).hasMessageContaining("no row is chosen");
    }

    private static FormValues values(String... namesAndValues) {
        Map<String, List<String>> texts = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            texts.put(namesAndValues[i], List.of(namesAndValues[i + 1]));
        }
        return new FormValues(texts, Map.of());
    }
}
