package io.tuoguan.console.page.terms;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import com.fasterxml.jackson.databind.node.MissingNode;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Edits one part of the terms, and leads to the parts under it. */
record PartPage(TermsSession session, Page page, Setting part) {
    void build() {
        TermWords words = session.words();
        Form form = new Form("edit", words.trail(part))
                .button("save", "存入草稿", "Save to the draft")
                .wide();
        PartForm fields = new PartForm(form, part, words);
        if (!fields.kept.isEmpty()) {
            Text kept = t(
                            "以下设置不在表单中，保持不变；如需更改，请上传条款文件：{}。",
                            "These are not in the form and stay as they are. A file of terms can change them: {}.")
                    .with(fields.kept.stream().map(words::label).toList());
            form.hint(kept.zh(), kept.en());
        }
        Map<String, String> sentences = part.address().startsWith("supervision/limits")
                ? LimitTrial.sentences(session.visit(), session.terms().source())
                : Map.of();
        if (!part.path().isEmpty()) {
            page.add(new Facts(words.trail(part))
                    .add("现为", "It reads", sentences.get(part.name()))
                    .add("上一级", "Up", Cell.of(words.trail(part.parent())).to(session.link(part.parent())))
                    .add(
                            "草稿",
                            "Draft",
                            Cell.of(t("查看改动并提交", "See the changes, and propose them"))
                                    .to(session.link(Setting.TOP))));
        }
        if (!fields.apart.isEmpty()) {
            page.add(Table.of("选择要修改的部分", "Choose what to edit", fields.apart)
                    .column("部分", "Part", each -> Cell.of(fields.title(each)).to(session.link(each)))
                    .column("约定", "It reads", each -> sentences.get(each.name())));
        }
        if (fields.hasFields()) {
            page.add(form.answers(
                    values -> session.save(session.terms().edited(terms -> fields.read(values, terms)), Setting.TOP)));
        }
        adding(fields);
        removing(fields);
    }

    private void adding(PartForm fields) {
        if (!fields.absent.isEmpty()) {
            page.add(new Form("add", "增加约定", "Add a term")
                    .options("term!", t("约定", "Term"), options(fields.absent, fields))
                    .answers(values -> begin(chosen(fields.absent, values))));
        } else if (part.shape() == Setting.Shape.ENTRIES && !SettingLines.fits(part)) {
            ValueField key = new ValueField(part.key(), "key", session.words());
            Form form = new Form("add", "新增一项", "Add an entry");
            key.addTo(form, t("类别或编号", "Class or id"), MissingNode.getInstance(), true);
            if (part.key().rule().has("pattern")) {
                form.preset(IntStream.iterate(1, number -> number + 1)
                                .mapToObj(number -> "own" + number)
                                .filter(id -> !part.in(session.terms().whole()).has(id))
                                .findFirst()
                                .orElseThrow())
                        .help("文件中用它指称此项。", "Files name the entry by it.");
            }
            page.add(form.answers(values -> {
                List<Fault> faults = new ArrayList<>();
                String name = key.read(values, MissingNode.getInstance(), key.name(), faults)
                        .asText();
                if (!faults.isEmpty()) {
                    throw Failure.of(faults);
                } else if (part.in(session.terms().whole()).has(name)) {
                    throw Failure.at(key.name(), say("console.terms.twice", name));
                }
                return begin(part.child(name).orElseThrow());
            }));
        }
    }

    private Form.Result begin(Setting term) {
        return session.save(session.terms().with(term), term);
    }

    private void removing(PartForm fields) {
        List<Setting> removable = part.shape() == Setting.Shape.ENTRIES ? fields.apart : fields.optional;
        if (!removable.isEmpty()) {
            page.add(new Form("remove", "删除约定", "Remove a term")
                    .options("term", t("约定", "Term"), options(removable, fields))
                    .answers(values -> {
                        Setting term = chosen(removable, values);
                        return session.save(
                                session.terms().edited(terms -> term.put(terms, MissingNode.getInstance())), part);
                    }));
        }
        if (!part.path().isEmpty()
                && session.terms().template().isPresent()
                && !part.in(session.terms().own()).isMissingNode()) {
            page.add(new Form("restore", "此部分恢复为模板的约定", "Take this part from the template again")
                    .answers(values -> session.save(session.terms().asInTemplate(part), Setting.TOP)));
        }
    }

    private static List<Form.Option> options(List<Setting> terms, PartForm fields) {
        return terms.stream()
                .map(term -> new Form.Option(term.address(), fields.title(term)))
                .toList();
    }

    private static Setting chosen(List<Setting> terms, FormValues values) {
        return terms.stream()
                .filter(term -> term.address().equals(values.text("term")))
                .findFirst()
                .orElseThrow(() -> Failure.at("term", say("console.required")));
    }
}
