package io.tuoguan.console.view;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows where a task of several steps stands.
 *
 * @param current counted from 0. The steps before it are shown as done
 */
public record Steps(List<Step> steps, int current) implements Block {

    /** A step that has a link can be gone to. */
    public record Step(Text label, @Nullable Link link) {}

    @Override
    public TemplateInstance shown(RenderContext view) {
        return Templates.steps(view, this);
    }
}
