package io.tuoguan.acceptance.support;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import io.tuoguan.core.message.EnglishProse;
import java.util.List;
import java.util.stream.Stream;

/** Finds what would keep a reader of Chinese, a user of a screen reader or a phone, or a printer from a page. */
public final class PageChecks {

    private static final int PHONE = 390;

    /** The width of an A4 sheet on its side, within the margins. */
    private static final int PAPER = 1030;

    private static final String TEXTS = """
            () => [...document.querySelectorAll('title, body *:not([lang=en])')].flatMap(element => [
                ...[...element.childNodes].filter(node => node.nodeType === Node.TEXT_NODE).map(node => node.data),
                ...['aria-label', 'placeholder', 'title'].map(name => element.getAttribute(name) ?? '')
            ]).filter(text => /[A-Za-z]/.test(text))""";

    private static final String TOO_WIDE = """
            () => [document.documentElement, ...document.querySelectorAll('.scroll')]
                .filter(box => box.scrollWidth > box.clientWidth + 1)
                .map(box => (box.ariaLabel ?? 'the page') + ' is ' + box.scrollWidth + ' px wide')""";

    private PageChecks() {}

    public static List<String> all(Page page) {
        return Stream.of(english(page), axe(page), tooWide(page))
                .flatMap(List::stream)
                .toList();
    }

    /** It reads what is folded away too, and what only a screen reader says. */
    public static List<String> english(Page page) {
        return strings(page, TEXTS)
                .filter(text -> EnglishProse.in(text).isPresent())
                .map(text -> "English: " + text.strip())
                .distinct()
                .toList();
    }

    /** A table's later rows are like its first, and axe takes long over each. */
    public static List<String> axe(Page page) {
        return new AxeBuilder(page)
                .setLegacyMode(true).exclude(List.of("tbody tr:nth-child(n + 4)")).analyze().getViolations().stream()
                        .map(rule -> "axe: " + rule.getId() + " at "
                                + rule.getNodes().get(0).getHtml())
                        .toList();
    }

    private static List<String> tooWide(Page page) {
        var desk = page.viewportSize();
        page.setViewportSize(PHONE, desk.height);
        Stream<String> onAPhone = strings(page, TOO_WIDE).map(fault -> "on a phone: " + fault);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        page.setViewportSize(PAPER, desk.height);
        Stream<String> onPaper = strings(page, TOO_WIDE).map(fault -> "on paper: " + fault);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        page.setViewportSize(desk.width, desk.height);
        return Stream.concat(onAPhone, onPaper).toList();
    }

    private static Stream<String> strings(Page page, String script) {
        return ((List<?>) page.evaluate(script)).stream().map(String::valueOf);
    }
}
