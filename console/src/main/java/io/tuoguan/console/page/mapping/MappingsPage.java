package io.tuoguan.console.page.mapping;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.session.Role;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Block;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.SavedMappingPageJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.intake.FileKind;
import io.tuoguan.core.intake.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists the saved mappings, and lets an accountant make or change one from a sample file. */
public record MappingsPage(Visit visit, Page page) {

    public void build() {
        Map<String, Mapping> saved = new TreeMap<>();
        visit.all(ValuationCalls.listMappings(), SavedMappingPageJson::getItems)
                .forEach(
                        each -> saved.put(each.getSource(), Json.convert(Json.tree(each.getMapping()), Mapping.class)));
        page.add(table(saved));
        if (!visit.is(Role.ACCOUNTANT)) {
            return;
        }
        page.add(new Form("sample", "打开样例文件", "Open a sample")
                .hint(
                        "为一家券商、数据商或银行配置一次，此后它的文件导入时自动识别。样例不会入账。填写已有的来源名称即可修改其映射。",
                        "Map a broker, a vendor or a bank once, and its later files need nothing. The sample is not"
                                + " imported. To change a saved mapping, give its source.")
                .text("source!", "来源名称", "Source")
                .options(
                        "kind!",
                        t("文件类别", "Kind of file"),
                        Mapping.kinds().stream()
                                .map(kind -> new Form.Option(kind.id(), name(kind)))
                                .toList())
                .field("file", "file!", "样例文件", "Sample file")
                .answers(values -> open(values, saved)));
        page.awaits(new Form(MappingForm.ID, "", "").answers(this::preview));
        page.awaits(new Form("save", "", "")
                .does(values -> visit.send(ValuationCalls.saveMapping(
                        values.text("source"), values.text("mapping").getBytes(UTF_8)))));
        if (!saved.isEmpty()) {
            page.add(new Form("delete", "删除映射", "Delete a mapping")
                    .hint("已导入的数据不受影响。", "What was imported through it stays as it is.")
                    .options(
                            "deleted!",
                            t("来源名称", "Source"),
                            saved.keySet().stream().map(Form.Option::of).toList())
                    .does(values -> visit.send(ValuationCalls.deleteMapping(values.text("deleted")))));
        }
    }

    private static Table<Map.Entry<String, Mapping>> table(Map<String, Mapping> saved) {
        return Table.of("已保存的映射", "Saved mappings", List.copyOf(saved.entrySet()))
                .column("来源", "Source", Map.Entry::getKey)
                .column("文件类别", "Kind of file", each -> name(each.getValue().kind()))
                .column("列", "Columns", each -> each.getValue().columns().entrySet().stream()
                        .map(role -> t("{} → {}", "{} → {}")
                                .with(String.join(" + ", role.getValue()), MappingForm.name(role.getKey())))
                        .toList())
                .column("忽略的列", "Dismissed columns", each -> each.getValue().dismiss())
                .column("跳过的行", "Rows left out", each -> each.getValue().skip().values().stream()
                        .flatMap(List::stream)
                        .toList())
                .whenEmpty("暂无。常见的券商和数据商文件无需映射。", "None yet. The usual brokers' and vendors' files need none.");
    }

    private Form.Result open(FormValues values, Map<String, Mapping> saved) {
        FileKind kind = kindOf(values);
        String source = values.text("source");
        Mapping earlier = saved.get(source);
        if (earlier != null && earlier.kind() != kind) {
            throw new Failure(
                    409,
                    "source-in-use",
                    List.of(say(
                            "console.mapping.name-taken", source, earlier.kind().id())));
        }
        try {
            MappingForm form = new MappingForm(source, kind, Sample.of(values.file("file"), kind));
            return shown(
                    form, form.withHeadings(Objects.requireNonNullElse(earlier, Mapping.byHeadings(kind))), List.of());
        } catch (Refusal refusal) {
            throw new Failure(
                    422,
                    refusal.code(),
                    refusal.faults().stream().map(Fault::describe).toList());
        }
    }

    private Form.Result preview(FormValues values) {
        MappingForm form = new MappingForm(values.text("source"), kindOf(values), Sample.unpack(values.text("sample")));
        List<Fault> faults = new ArrayList<>();
        return shown(form, form.read(values, faults), faults);
    }

    /** A mapping can be saved only as it was previewed, and only if it read the sample without a fault. */
    private static Form.Result shown(MappingForm form, Mapping mapping, List<Fault> typed) {
        MappingPreview preview = new MappingPreview(form.sample(), mapping, typed);
        Block verdict = preview.faults().isEmpty()
                ? new Form("save", "保存映射", "Save the mapping")
                        .wide()
                        .hint("样例已全部读通。请先核对下方的预览。", "The sample reads without a fault. Check the preview below first.")
                        .field("hidden", "source", "", "")
                        .preset(form.source())
                        .field("hidden", "mapping", "", "")
                        .preset(Json.write(mapping))
                        .does(any -> {})
                : new Notice(
                        Tone.WAIT,
                        t(
                                "样例还读不通。请按下列原因指定各列，再预览。",
                                "The sample does not read yet. Map what is listed, and preview it again."),
                        preview.faults().stream().map(Fault::describe).toList());
        return Form.Result.show(
                Stream.of(List.of(verdict), preview.blocks(), List.of(form.of(mapping), preview.original()))
                        .flatMap(List::stream)
                        .toArray(Block[]::new));
    }

    private static FileKind kindOf(FormValues values) {
        return Mapping.kinds().stream()
                .filter(kind -> kind.id().equals(values.text("kind")))
                .findFirst()
                .orElseThrow(() -> Failure.malformed(say("console.mapping.unknown-kind", values.text("kind"))));
    }

    private static Text name(FileKind kind) {
        return CodeWords.of("file." + kind.id()).text();
    }
}
