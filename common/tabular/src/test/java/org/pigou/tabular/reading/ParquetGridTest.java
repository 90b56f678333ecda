package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.tabular.reading.Upload.read;
import static org.pigou.tabular.reading.Upload.sample;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** pandas wrote the samples, and gave the expected dates as each period's start_time. */
class ParquetGridTest {
    @Test
    void periodsAndAnIndexOfYearsAreRead() throws IOException {
        Upload upload = read(sample("pandas-periods.parquet"));

        assertThat(upload.brief().split("~"))
                .containsExactly(
                        "year number,y number,q date,fiscal date,m date,w date,wed date,d date",
                        "2020,2020,2020-04,2019-04,1959-12,2020-01-06,2020-01-02,2020-02-29",
                        "2025,2021,2020-07,2019-07,1960-01,2020-01-13,2020-01-09,2020-03-01");
        assertThat(upload.warnings()).contains("period[Q-MAR]", "index");
    }

    @Test
    void longDecimalsKeepTheirDigitsAndRowNumbersAreLeftOut() throws IOException {
        Upload upload = read(sample("pandas-deltas.parquet"));

        assertThat(upload.brief().split("~"))
                .containsExactly(
                        "id text,x number,half number,name text,n number",
                        "123456789012345678,1.5,0.5,ab,5",
                        "123456789012345679,-Inf,1,abc,7",
                        ",2,2,b,6");
        assertThat(upload.warnings()).contains("row numbers", "infinite");
    }
}
