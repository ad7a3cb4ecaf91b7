package io.tuoguan.console.view;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The templates, which are checked against these types at build time and escape every value. */
@CheckedTemplate(basePath = "")
final class Templates {

    private Templates() {}

    static native TemplateInstance layout(View view, Frame frame, Page page, List<String> blocks);

    static native TemplateInstance table(View view, Table<?> table, Table.Sheet sheet);

    static native TemplateInstance facts(View view, Facts facts);

    static native TemplateInstance form(View view, Form form);

    static native TemplateInstance notice(View view, Notice notice);

    static native TemplateInstance paper(View view, Paper paper);

    static native TemplateInstance chart(View view, Text title, String data);

    static native TemplateInstance tree(View view, Tree tree);
}
