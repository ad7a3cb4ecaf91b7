package io.tuoguan.console.view;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the blocks of a page and the files that it offers, and hands a submitted form to the block that owns it. */
public final class Page {

    /** A file that is fetched only when it is asked for. */
    public record Offer(String name, Text label, Supplier<byte[]> content) {}

    /** The rendered blocks. A refresh replaces {@code blocks} alone, so that a form's answer stays. */
    public record Parts(List<String> refusals, List<String> answers, List<String> blocks) {}

    private final List<Block> refusals = new ArrayList<>();
    private final List<Block> answers = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Form> awaited = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();
    private int status = 200;
    private boolean refreshing;

    public void add(Block block) {
        if (block instanceof Table<?> table) {
            table.nameApartFrom(tables().map(Table::id).collect(Collectors.toSet()));
        }
        blocks.add(block);
    }

    /** Takes a form that is not on the page as it is built, but in the answer to another form. */
    public void awaits(Form form) {
        awaited.add(form);
    }

    public void offer(String name, Text label, Supplier<byte[]> content) {
        offers.add(new Offer(name, label, content));
    }

    /** A part that may fail without taking the rest of the page with it. */
    public void attempt(Runnable part) {
        try {
            part.run();
        } catch (Failure failure) {
            add(Notice.of(failure));
        }
    }

    public void refuse(Failure failure) {
        status = failure.status();
        refusals.add(Notice.of(failure));
    }

    /** Whether it has a refusal that stands in no form, as when the form that was sent is no longer on the page. */
    public boolean isRefused() {
        return !refusals.isEmpty();
    }

    /** Reloads the page every two seconds while this holds, except while the user is filling in a form on it. */
    public void refreshWhile(boolean working) {
        refreshing |= working;
    }

    public boolean isRefreshing() {
        return refreshing;
    }

    public int status() {
        return status;
    }

    public List<Offer> offers() {
        return offers;
    }

    /** Returns where to go next or the file to save, or nothing if this page is to be shown with the answer in it. */
    public Optional<Form.Result> submit(FormValues values) {
        Form form = Stream.concat(blocks.stream(), awaited.stream())
                .flatMap(block -> block instanceof Form each
                                && !each.isFilter()
                                && each.id().equals(values.text("action"))
                        ? Stream.of(each)
                        : Stream.empty())
                .findFirst()
                .orElse(null);
        try {
            if (form == null) {
                throw new Failure(409, "not-offered", List.of(say("console.form-gone")));
            }
            Form.Result result = form.submit(values);
            answers.addAll(result.blocks());
            return result.blocks().isEmpty() ? Optional.of(result) : Optional.empty();
        } catch (Failure failure) {
            status = failure.status();
            if (form == null || !blocks.contains(form)) {
                refuse(failure);
            }
            return Optional.empty();
        }
    }

    public Optional<Upload> offered(String name) {
        return offers.stream()
                .filter(offer -> offer.name.equals(name))
                .findFirst()
                .map(offer -> new Upload(name, offer.content.get()));
    }

    /** A table's id asks for its workbook, and the id with {@code .csv} for its CSV file. */
    public Optional<TableExport<?>> export(String name, RenderContext view) {
        return tables().filter(table -> name.equals(table.id()) || name.equals(table.id() + ".csv"))
                .findFirst()
                .map(table -> new TableExport<>(table, view, name.endsWith(".csv")));
    }

    private Stream<Table<?>> tables() {
        return blocks.stream().flatMap(block -> block instanceof Table<?> table ? Stream.of(table) : Stream.empty());
    }

    public String html(RenderContext view, Frame frame) {
        Parts parts = new Parts(rendered(refusals, view), rendered(answers, view), rendered(blocks, view));
        return Templates.layout(view, frame, this, parts).render();
    }

    private static List<String> rendered(List<Block> blocks, RenderContext view) {
        return blocks.stream().map(block -> block.shown(view).render()).toList();
    }
}
