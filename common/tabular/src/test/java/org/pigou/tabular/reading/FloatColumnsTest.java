package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FloatColumnsTest {
    @Test
    void aTypedColumnGetsItsDecimalsAndAComputedOneKeepsItsValues() throws IOException {
        float computed = (float) Math.log(30_000);
        List<Object[]> rows = new ArrayList<>();
        new FloatColumns(/* inFile= */ true)
                .read(
                        stored -> {
                            stored.accept(1, new Object[] {0.1f, 0.1f, 16_777_216f});
                            stored.accept(2, new Object[] {12_345.67f, computed, null});
                        },
                        row -> rows.add(new Object[] {row.cell(0), row.cell(1), row.cell(2)}));

        assertThat(rows).containsExactly(new Object[] {0.1, (double) 0.1f, 16_777_216.0}, new Object[] {
            12_345.67, (double) computed, null
        });
    }
}
