package org.pigou.tabular.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.tabular.reading.ReadOptions.DateOrder;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** Decides each column's type, and warns of what that does to its cells. */
final class TypeInference {
    private final Conventions conventions;
    private final ColumnWarnings warnings;

    /** R quotes texts alone, so that its "NA" is a name. Quotes say nothing in a file that has them on every cell. */
    private final boolean quotesMeanText;

    private final Set<String> gapsAmongNumbers;

    TypeInference(List<ColumnProfile> profiles, Conventions conventions, ColumnWarnings warnings) {
        this.conventions = conventions;
        this.warnings = warnings;
        quotesMeanText = profiles.stream().anyMatch(profile -> profile.hasBareNumber || profile.bareNa != null);
        gapsAmongNumbers = profiles.stream()
                .filter(profile -> profile.firstNumber != null && profile.firstText == null)
                .flatMap(profile -> Stream.ofNullable(profile.uncertainGap))
                .map(Cell::text)
                .collect(Collectors.toSet());
    }

    ColumnPlan plan(String name, ColumnProfile profile) {
        Column.Type type = type(profile);
        ColumnPlan.MissingNa missingNa = missingNa(profile);
        if (type == Column.Type.TEXT) {
            explainNames(name, profile, missingNa);
            explainText(name, profile);
        } else {
            explainMarks(name, profile);
        }
        return new ColumnPlan(
                new Column(name, type),
                profile,
                type == Column.Type.NUMBER ? conventions.decimal(name, profile.numbers) : Decimal.POINT,
                type == Column.Type.DATE ? conventions.order(name, profile.dates) : DateOrder.DAY_FIRST,
                missingNa);
    }

    private Column.Type type(ColumnProfile profile) {
        if (profile.declared == Column.Type.TEXT || (profile.declared != null && profile.filled == 0)) {
            return profile.declared;
        }
        if (profile.filled == 0) {
            Cell gap = profile.uncertainGap;
            return gap == null || profile.eurostat || gapsAmongNumbers.contains(gap.text())
                    ? Column.Type.NUMBER
                    : Column.Type.TEXT;
        }
        // Among fractions, twenty digits are an amount and no identifier.
        long amounts = profile.numbers.cells + profile.worded + (profile.extremes.whole ? 0 : profile.longDigits);
        if (amounts == profile.filled
                && profile.numbers.cells > 0
                && (profile.eurostat || 2 * profile.flags <= amounts)) {
            return Column.Type.NUMBER;
        }
        return profile.dates.cells == profile.filled ? Column.Type.DATE : Column.Type.TEXT;
    }

    private ColumnPlan.MissingNa missingNa(ColumnProfile profile) {
        boolean codes = profile.countryCodes.prevail();
        return new ColumnPlan.MissingNa(
                profile.bareNa != null && (!codes || profile.hasQuotedText),
                profile.quotedNa != null && !codes && !quotesMeanText);
    }

    private void explainMarks(String name, ColumnProfile profile) {
        warn(name, profile.gap, "Cells such as %s were read as missing. To choose what is missing, give missing.");
        warn(name, profile.eps, "Cells such as %s, GAMS's stored zero, were read as 0.");
        warn(name, profile.flagged, "Cells such as %s were read as numbers, without their flags.");
        warn(name, profile.infinity, "Cells such as %s are infinite. A regression leaves their rows out.");
        profile.extremes.likelyMark().ifPresent(value -> {
            String mark = Numbers.print(value);
            String doubt = profile.extremes.lowest == profile.extremes.highest
                    ? " is its only value"
                    : " lies far from the other values";
            warnings.add(
                    name,
                    mark + doubt + ", and was kept as a number. If it marks a gap, give missing=" + mark + ".",
                    mark + doubt);
        });
    }

    private void explainNames(String name, ColumnProfile profile, ColumnPlan.MissingNa missingNa) {
        String dropped = "%s was read as missing. If it is a name, give missing with the texts that are.";
        String kept = "%s was kept as a name, such as Namibia's code. If it is missing, give missing=NA.";
        warn(name, profile.point, dropped);
        warn(name, profile.bareNa, missingNa.bare() ? dropped : kept);
        warn(name, profile.quotedNa, missingNa.quoted() ? dropped : kept);
        warn(
                name,
                profile.decomposed,
                "Accents that were stored apart from their letters, as in %s, were joined to them.");
    }

    private void warn(String name, @Nullable Cell cell, String text) {
        if (cell != null) {
            warnings.add(name, text.replace("%s", cell.toString()), text);
        }
    }

    private void explainText(String name, ColumnProfile profile) {
        if (profile.declared == Column.Type.TEXT) {
            return;
        }
        Cell odd = profile.firstText != null
                ? profile.firstText
                : profile.flagged != null
                        ? profile.flagged
                        : profile.numbers.cells > profile.dates.cells ? profile.firstDate : profile.firstNumber;
        boolean mostly = 2 * Math.max(profile.numbers.cells, profile.dates.cells) >= profile.filled;
        if (odd != null && mostly) {
            warnings.add(
                    name,
                    "Most cells are " + (profile.numbers.cells >= profile.dates.cells ? "numbers" : "dates")
                            + ", but the column was read as text because of " + odd
                            + ". Correct that cell, or if it stands for a missing value, give missing.",
                    name);
        } else if (odd == null && profile.identifier != null) {
            warnings.add(
                    name,
                    "Kept as text, since a number would change identifiers such as " + profile.identifier + ".",
                    "identifier");
        } else if (profile.firstText != null && Dates.hasShortYear(profile.firstText.text())) {
            warnings.add(
                    name,
                    "Kept as text, since dates such as " + profile.firstText
                            + " do not say their century. Write years with four digits.",
                    "century");
        } else if (profile.firstText != null
                && profile.firstText
                        .text()
                        .matches("[-(]?\\p{Sc} ?[\\d.,]+\\)?|-?[\\d.,]+ ?[%\\p{Sc}]|\\([\\d.,]+\\)")) {
            warnings.add(
                    name,
                    "Kept as text, because of cells such as " + profile.firstText
                            + ". Save numbers without signs of currency or percent, and without brackets.",
                    "decorated");
        }
    }
}
