package io.tuoguan.platform.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoTest {

    private final List<String> made = new ArrayList<>();

    @Test
    void keepsTodaysKeysHoweverOftenEarlierOnesWereUsed() {
        Memo<String, String> memo = new Memo<>(4);
        for (int day = 1; day <= 20; day++) {
            for (int fund = 0; fund < 50; fund++) {
                ask(memo, "prices " + day, "rates " + day);
            }
        }
        assertThat(made).hasSize(40).doesNotHaveDuplicates();
    }

    @Test
    void dropsWhatWasUsedLongestAgoUntilTheWeightFits() {
        Memo<String, String> memo = new Memo<>(6, String::length);
        ask(memo, "aa", "bb", "cc", "aa", "dddd", "aa", "dddd", "cc");
        assertThat(made).containsExactly("aa", "bb", "cc", "dddd", "cc");
    }

    @Test
    void givesWhatIsTooHeavyWithoutKeepingIt() {
        ask(new Memo<>(2, String::length), "heavy", "heavy");
        assertThat(made).containsExactly("heavy", "heavy");
    }

    private void ask(Memo<String, String> memo, String... keys) {
        for (String key : keys) {
            assertThat(memo.get(key, () -> {
                        made.add(key);
                        return key;
                    }))
                    .isEqualTo(key);
        }
    }
}
