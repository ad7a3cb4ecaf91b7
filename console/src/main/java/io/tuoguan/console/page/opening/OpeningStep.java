package io.tuoguan.console.page.opening;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Steps;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps from a new fund to open books. Where a fund stands follows from what the services have stored. */
enum OpeningStep {
    FUND("登记基金", "The fund"),
    TERMS("协议条款", "Terms"),
    FILE("估值表或期初余额", "Table or balances"),
    CHECK("预览与核对", "Preview and check"),
    APPROVAL("复核建账", "Approval"),
    OPEN("已建账", "Open");

    private final String zh;
    private final String en;

    OpeningStep(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    /** Shows all the steps with this one as the current, and with the ways back while the fund is not open. */
    Steps among(Visit visit) {
        return new Steps(
                Stream.of(values())
                        .map(step -> new Steps.Step(
                                t(step.zh, step.en),
                                step.compareTo(this) < 0 && this != OPEN ? step.link(visit) : null))
                        .toList(),
                List.of(values()).indexOf(this));
    }

    private @Nullable Link link(Visit visit) {
        return switch (this) {
            case FUND -> visit.link(Screen.PARTICULARS);
            case TERMS -> visit.link(Screen.TERMS);
            case FILE -> visit.link(Screen.OPENING).with("step", "file");
            default -> null;
        };
    }
}
