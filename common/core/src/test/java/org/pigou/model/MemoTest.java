package org.pigou.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoTest {
    private record Key(int number) {}

    private final Memo memo = new Memo();
    private final List<String> warnings = new ArrayList<>();
    private int derived;

    private int square(int number) {
        return memo.of(new Key(number), warnings::add, said -> {
            derived++;
            said.accept("of " + number);
            return number * number;
        });
    }

    @Test
    void aValueIsDerivedOnceButWarnsEveryTime() {
        assertThat(List.of(square(3), square(4), square(3))).containsExactly(9, 16, 9);
        assertThat(derived).isEqualTo(2);
        assertThat(warnings).containsExactly("of 3", "of 4", "of 3");
    }

    @Test
    void aValueInUseOutlivesManyThatAreUsedOnce() {
        for (int number = 1; number <= 1000; number++) {
            square(0);
            square(number);
        }
        assertThat(derived).isEqualTo(1001);
        square(1);
        assertThat(derived).isEqualTo(1002);
    }
}
