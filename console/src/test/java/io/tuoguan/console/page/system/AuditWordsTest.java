package io.tuoguan.console.page.system;

import static io.tuoguan.console.view.Text.t;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.console.view.Text;
import org.junit.jupiter.api.Test;

class AuditWordsTest {

    @Test
    void aDetailIsPutInWordsWithItsChecksumLast() {
        Text words = detail("{'sha256': '0123456789abcdef', 'import': 6, 'verdicts': {'2026-11-13#1': 'report'}}");

        assertThat(words.zh()).isEqualTo("导入批次 6；结论 （2026-11-13 达报告线）；校验值 0123456789ab");
        assertThat(words.en()).isEqualTo("Import: 6; Verdicts: (2026-11-13: To be reported); Checksum: 0123456789ab");
        assertThat(AuditWords.detail("{\"sha256\": \"0123456789abcdef\"}", true, id -> id)
                        .zh())
                .endsWith("0123456789abcdef");
    }

    @Test
    void aRecordShowsItsFieldsAndWhatAUserWroteStaysAsItIs() {
        Text words = detail("""
                {'adjustment': {'kind': 'voucher', 'reason': 'open {}', 'securities': [],
                 'lines': [{'account': '6605.01', 'amount': '5'}, {'account': '2221.01', 'amount': '-5'}]}}""");

        assertThat(words.zh()).isEqualTo("类别 手工凭证；理由 open {}；分录 （科目或账号 6605.01；金额 5）、（科目或账号 2221.01；金额 -5）");
    }

    @Test
    void codesAndKeysAreWordsToo() {
        assertThat(detail("{'breach': {'active': false, 'grounds': {'reason': 'worsened_by_acts'}}}")
                        .zh())
                .isEqualTo("主动违规 否；成因依据 （理由 管理人当日生效的行为加大了偏离）");
        assertThat(detail("{'as': 'fee:custody:2026-03'}").zh()).isEqualTo("认领为 托管费 2026-03");
        assertThat(detail("{'proposedBy': 'u1'}").zh()).isEqualTo("制单 张三");
        assertThat(AuditWords.action("party-change.approved")).isEqualTo(t("当事人更换：复核通过", "party change approved"));
    }

    @Test
    void aCorrectedRowShowsWhatChanged() {
        assertThat(detail("""
                {'cells': {'ref': 'T1', 'side': 'sell', 'fees': '2'}, 'reason': '录错',
                 'was': {'ref': 'T1', 'side': 'buy'}}""").zh()).isEqualTo("理由 录错；编号 T1；买卖方向 买入 → 卖出；费用  → 2");
    }

    private static Text detail(String json) {
        return AuditWords.detail(json.replace('\'', '"'), false, id -> "张三");
    }
}
