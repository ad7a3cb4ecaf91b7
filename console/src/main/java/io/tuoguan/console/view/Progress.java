package io.tuoguan.console.view;

import io.quarkus.qute.TemplateInstance;

/** Shows how much of a long piece of work is done. {@link Page#refreshWhile} keeps it moving. */
public record Progress(Text title, long done, long total) implements Block {

    @Override
    public TemplateInstance shown(RenderContext view) {
        return Templates.progress(view, this);
    }
}
