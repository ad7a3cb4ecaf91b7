package io.tuoguan.console.page.system;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Api;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.console.view.Words;
import io.tuoguan.contract.model.CalendarChangeJson;
import io.tuoguan.contract.model.CalendarJson;
import io.tuoguan.contract.model.CalendarListJson;
import io.tuoguan.contract.model.CalendarYearJson;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calendars' years, and a closure that nobody foresaw. */
public record CalendarsPage(Visit visit, Page page) {

    public void build() {
        Api api = visit.valuation();
        List<CalendarJson> calendars =
                api.get(CalendarListJson.class, "/calendars").getItems();
        List<String> names = calendars.stream().map(CalendarJson::getName).toList();
        String name = requireNonNullElse(visit.query().optional("calendar"), "exchange");
        String year = requireNonNullElse(
                visit.query().optional("year"), String.valueOf(visit.today().getYear()));
        page.add(Form.filter()
                .choice("calendar!", "日历", "Calendar", names)
                .preset(name)
                .field("number", "year", "年份", "Year")
                .preset(year));
        page.add(Table.of("已知年份", "Known years", calendars)
                .column("日历", "Calendar", each -> Words.of(each.getName()))
                .column("年份", "Years", each -> each.getYears().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .column(
                        "明年",
                        "Next year",
                        each -> each.getYears().contains(visit.today().getYear() + 1)
                                ? Cell.status(t("已知", "Known"), Tone.GOOD)
                                : Cell.status(t("待录入", "Not yet"), Tone.WARN))
                .half());
        if (visit.is(ACCOUNTANT)) {
            page.add(new Form("change", "临时休市或开市", "Close or open a day")
                    .choice("calendar!", "日历", "Calendar", names)
                    .preset(name)
                    .date("date!", "日期", "Day")
                    .choice("state!", "改为", "Becomes", List.of("day_closed", "day_open"))
                    .text("reason!", "理由", "Reason")
                    .does(values -> api.put(
                            new CalendarChangeJson()
                                    .open(values.text("state").equals("day_open"))
                                    .reason(values.text("reason")),
                            "/calendars/{}/days/{}",
                            values.text("calendar"),
                            values.text("date"))));
        }
        CalendarYearJson days = api.get(CalendarYearJson.class, "/calendars/{}/years/{}", name, year);
        page.add(Table.of(
                        "节假日与调休",
                        "Holidays and open weekends",
                        Stream.concat(days.getClosed().stream(), days.getOpen().stream())
                                .sorted()
                                .toList())
                .column("日期", "Day", day -> day)
                .column("星期", "Weekday", day -> t(weekday(day, Locale.CHINA), weekday(day, Locale.UK)))
                .column("安排", "Is", day -> Words.of(days.getOpen().contains(day) ? "day_open" : "day_closed"))
                .half());
    }

    private static String weekday(LocalDate day, Locale locale) {
        return DateTimeFormatter.ofPattern("EEEE", locale).format(day);
    }
}
