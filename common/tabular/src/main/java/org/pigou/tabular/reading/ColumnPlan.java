package org.pigou.tabular.reading;

import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.messages.Block;
import org.pigou.tabular.reading.ReadOptions.DateOrder;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** How to read a column's cells, once all of them have been seen. */
final class ColumnPlan {
    /** Which cells NA of a column of text are missing. The others are a name. */
    record MissingNa(boolean bare, boolean quoted) {}

    private final Column column;
    private final ColumnProfile profile;
    private final Decimal decimal;
    private final DateOrder order;
    private final MissingNa missingNa;
    private final PlainNumber plain = new PlainNumber();

    ColumnPlan(Column column, ColumnProfile profile, Decimal decimal, DateOrder order, MissingNa missingNa) {
        this.column = column;
        this.profile = profile;
        this.decimal = decimal;
        this.order = order;
        this.missingNa = missingNa;
    }

    Column column() {
        return column;
    }

    /** Writes the row's cell {@code from} as the table's column {@code to}. */
    void write(Row row, int from, Block.Writer writer, int to) {
        if (column.type() == Column.Type.NUMBER) {
            double value = row.scan(from, plain) && (decimal == Decimal.POINT || plain.decimals == 0)
                    ? plain.value()
                    : number(row.cell(from));
            writer.number(to, profile.missing.include(value) ? Double.NaN : value);
        } else {
            writer.text(to, text(row.cell(from), row.isQuoted(from)));
        }
    }

    private double number(@Nullable Object cell) {
        if (!(cell instanceof String text)) {
            return cell instanceof Double number ? number : Double.NaN;
        }
        if (profile.missing.include(text)) {
            return Double.NaN;
        }
        double value = Numbers.parse(text, decimal);
        if (Double.isNaN(value) && profile.worded > 0) {
            value = Marks.value(text);
        }
        return Double.isNaN(value) && profile.flags > 0
                ? Numbers.parse(Marks.unflagged(text, profile.eurostat), decimal)
                : value;
    }

    private @Nullable String text(@Nullable Object cell, boolean quoted) {
        if (!(cell instanceof String text)) {
            return cell instanceof Double number && !profile.missing.include(number) ? Numbers.print(number) : null;
        }
        if (profile.missing.include(text)
                || (profile.point != null && text.equals("."))
                || ((quoted ? missingNa.quoted() : missingNa.bare()) && text.equals("NA"))) {
            return null;
        }
        if (column.type() == Column.Type.DATE) {
            return Dates.parse(text, order);
        }
        return profile.decomposed == null ? text : Texts.composed(text);
    }
}
