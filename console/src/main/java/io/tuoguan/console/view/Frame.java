package io.tuoguan.console.view;

import java.util.List;

/** What stands around a page: who is signed in, where they are, and where they may go. */
public record Frame(
        String user,
        List<Text> roles,
        Text heading,
        Text title,
        List<Entry> sections,
        List<Entry> tabs,
        List<Entry> subtabs) {

    public record Entry(Text label, Link link, boolean current) {}
}
