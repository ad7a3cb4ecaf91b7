package io.tuoguan.console.page.system;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.KeyRotationJson;
import io.tuoguan.contract.model.KeyRotationRequestJson;
import io.tuoguan.contract.model.RegisterKeyJson;
import io.tuoguan.contract.model.RegisterKeysJson;

/** Shows which keys encrypt the holders' ID numbers. An admin starts a rotation here. */
public record RegisterKeysPage(Visit visit, Page page) {

    public void build() {
        RegisterKeysJson keys = visit.send(DistributionCalls.getRegisterKeys());
        KeyRotationJson rotation = keys.getRotation();
        boolean rotating = rotation != null && rotation.getKeyId().equals(keys.getCurrent()) && keys.getRemaining() > 0;
        page.refreshWhile(rotating);
        page.add(Facts.headline()
                .add("尚未改用当前密钥", "Not yet under the present key", keys.getRemaining())
                .add("无法解密", "Opened by no key", keys.getUnreadable())
                .add("上次轮换", "Last rotation", rotation == null ? null : rotation.getStartedAt()));
        page.add(Table.of("持有人证件号码的密钥", "Keys to holders' ID numbers", keys.getKeys())
                .column("密钥指纹", "Fingerprint", RegisterKeyJson::getId)
                .column("用途", "Use", key -> use(key, keys.getCurrent()))
                .column("证件号码数", "ID numbers", RegisterKeyJson::getIdNumbers));
        if (visit.user().roles().contains("admin") && !rotating) {
            page.add(new Form("rotate", "用当前密钥重新加密", "Encrypt all anew with the present key")
                    .hint(
                            "请先为所有实例配置新密钥，并保留旧密钥。期间服务照常。",
                            "First give every replica the new key, before the old one. The service goes on serving.")
                    .hidden("key", keys.getCurrent())
                    .does(values -> visit.send(DistributionCalls.rotateRegisterKey(
                            new KeyRotationRequestJson().keyId(values.text("key"))))));
        }
    }

    private static Cell use(RegisterKeyJson key, String current) {
        if (key.getId().equals(current)) {
            return Cell.status(t("当前密钥", "Present key"), Tone.GOOD);
        }
        return key.getHeld()
                ? Cell.status(t("仅用于解密", "Only decrypts"), Tone.WAIT)
                : Cell.status(t("未配置", "Missing"), Tone.BAD);
    }
}
