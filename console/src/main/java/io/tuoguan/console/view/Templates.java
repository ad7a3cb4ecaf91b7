package io.tuoguan.console.view;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates, which are checked against these types at build time and escape every value. */
@CheckedTemplate(basePath = "")
final class Templates {

    private Templates() {}

    static native TemplateInstance layout(RenderContext view, Frame frame, Page page, Page.Parts parts);

    static native TemplateInstance table(RenderContext view, Table<?> table, Table.Sheet sheet);

    static native TemplateInstance facts(RenderContext view, Facts facts);

    static native TemplateInstance form(RenderContext view, Form form, FormLayout layout);

    static native TemplateInstance steps(RenderContext view, Steps steps);

    static native TemplateInstance progress(RenderContext view, Progress progress);

    static native TemplateInstance notice(RenderContext view, Notice notice);

    static native TemplateInstance paper(RenderContext view, Paper paper);

    static native TemplateInstance chart(RenderContext view, Chart chart, String data);

    static native TemplateInstance tree(RenderContext view, Tree tree);
}
