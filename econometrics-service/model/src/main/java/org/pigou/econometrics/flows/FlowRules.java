package org.pigou.econometrics.flows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Group;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** Which firms, workers and years are kept, and how they are classed. Source: von Below (2011), section 5.4. */
public record FlowRules(
        @Parameter(
                required = true,
                meaning =
                        "A row for each spell: worker, firm, start and end (YYYY-MM), and optionally entrepreneur and birthYear")
        DatasetInput dataset,

        @Group("Years") Years years,

        @Parameter(min = 1, max = 1e7, meaning = "The size of the smallest firm that is kept, in employees")
        int minSize,

        @Parameter(min = 1, max = 1e7, meaning = "The size of the largest firm that counts as small, in employees")
        int maxSmallSize,

        @Parameter(min = 1, max = 1e7, meaning = "The size of the largest firm that is kept, in employees")
        int maxSize,

        @Parameter(min = 0, max = 200, unit = "years", meaning = "The age of the youngest worker that is kept")
        int minAge,

        @Parameter(min = 0, max = 200, unit = "years", meaning = "The age of the oldest worker that is kept")
        int maxAge,

        @Parameter(min = 0, max = 1200, unit = "months", meaning = "The shortest tenure that counts as long")
        int longTenureMonths,

        @Parameter(
                optional = true,
                meaning = "The register's first month, as YYYY-MM; a start at or before it is no hire or entry")
        @Nullable
        String registerStart,

        @Parameter(
                optional = true,
                meaning = "The register's last month, as YYYY-MM; an end at or after it is no separation or exit")
        @Nullable
        String registerEnd,

        @Parameter(
                optional = true,
                minItems = 0,
                maxItems = 100,
                mentions = Mentions.COLUMN,
                meaning =
                        "Columns of the spells that describe the firm, such as its region, to be copied to the firm-years")
        @Nullable
        List<String> firmColumns) {

    public record Years(
            @Parameter(min = 1100, max = 9998, meaning = "The first year of the panel")
            int firstYear,

            @Parameter(min = 1100, max = 9998, meaning = "The last year of the panel")
            int lastYear,

            @Parameter(min = 1100, max = 9998, meaning = "The first year under the reform")
            int reformYear) {
        /** The years that von Below (2011) studies. */
        static final Years CHAPTER = new Years(/* firstYear= */ 1996, /* lastYear= */ 2005, /* reformYear= */ 2001);

        /** The number of years, which is refused unless it is from 1 to the most. */
        int count(int most) {
            int count = lastYear - firstYear + 1;
            if (count < 1 || count > most) {
                throw ModelException.invalid(
                        "lastYear", "firstYear to lastYear must span 1 to " + most + " years, not " + count + ".");
            }
            return count;
        }

        void warnIfOneSided(Workspace workspace) {
            if (reformYear <= firstYear || reformYear > lastYear) {
                workspace.warn("reformYear leaves no year from firstYear to lastYear "
                        + (reformYear > lastYear ? "under" : "before") + " the reform.");
            }
        }

        boolean isPost(int year) {
            return year >= reformYear;
        }
    }

    boolean isSmall(int size) {
        return size <= maxSmallSize;
    }

    boolean isLongTenure(int months) {
        return months >= longTenureMonths;
    }

    /** Reads a parameter's YYYY-MM as a count of {@link Months}, or gives the fallback if it was left out. */
    static int month(String parameter, @Nullable String text, int fallback) {
        return text == null
                ? fallback
                : Months.parse(text)
                        .orElseThrow(() -> ModelException.invalid(
                                parameter,
                                parameter + " must be a month as YYYY-MM, not " + Allowed.quote(text) + "."));
    }
}
