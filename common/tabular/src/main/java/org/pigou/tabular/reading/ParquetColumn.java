package org.pigou.tabular.reading;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/** A column of a Parquet file, and what its stored values mean. */
final class ParquetColumn {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final LocalDateTime EPOCH = LocalDateTime.ofEpochSecond(0, 0, ZoneOffset.UTC);

    /** Beyond 2⁵³ a double would lose an identifier's last digits. */
    private static final long EXACT = 1L << 53;

    /** Parquet's writers stop at 76 digits. */
    private static final int MOST_DECIMAL_DIGITS = 1000;

    private final PrimitiveType type;
    private final @Nullable LogicalTypeAnnotation meaning;
    private final @Nullable LongFunction<Object> periods;
    private final Column column;
    private final Set<String> warnings;

    ParquetColumn(Type field, PandasNotes pandas, ColumnWarnings notes, Set<String> warnings) {
        String name = field.getName();
        if (!field.isPrimitive() || field.isRepetition(Type.Repetition.REPEATED)) {
            throw nested(name);
        }
        this.warnings = warnings;
        type = field.asPrimitiveType();
        meaning = type.getLogicalTypeAnnotation();
        periods = pandas.periods(name, notes).orElse(null);
        column = new Column(name, periods == null || pandas.isYearly(name) ? storedType() : Column.Type.DATE);
        if (meaning instanceof TimestampLogicalTypeAnnotation time && time.isAdjustedToUTC()) {
            notes.add(name, "The times were read in UTC.", "UTC");
        } else if (meaning instanceof TimeLogicalTypeAnnotation time) {
            String unit = time.getUnit().name().toLowerCase(Locale.ROOT).replaceFirst("s$", "seconds");
            notes.add(name, "Times of day were read as " + unit + " since midnight.", unit);
        } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal
                && decimal.getPrecision() > MOST_DECIMAL_DIGITS) {
            throw TableException.invalid("The column " + Allowed.quote(name) + " has decimals of more than "
                    + MOST_DECIMAL_DIGITS + " digits. Save it as doubles.");
        }
    }

    static TableException nested(String name) {
        return TableException.invalid(
                "The column " + Allowed.quote(name) + " holds lists or records. Flatten it, or leave it out.");
    }

    Column column() {
        return column;
    }

    boolean isSinglePrecision() {
        return type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.FLOAT;
    }

    private Column.Type storedType() {
        if (meaning instanceof DateLogicalTypeAnnotation || meaning instanceof TimestampLogicalTypeAnnotation) {
            return Column.Type.DATE;
        }
        return switch (type.getPrimitiveTypeName()) {
            case INT96 -> Column.Type.DATE;
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                meaning instanceof DecimalLogicalTypeAnnotation || meaning instanceof Float16LogicalTypeAnnotation
                        ? Column.Type.NUMBER
                        : Column.Type.TEXT;
            default -> Column.Type.NUMBER;
        };
    }

    /** The reader's current value, as a cell; a Float if it has single precision. */
    @Nullable
    Object cell(ColumnReader values, long row) {
        boolean unsigned = meaning instanceof IntLogicalTypeAnnotation whole && !whole.isSigned();
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> values.getBoolean() ? 1.0 : 0.0;
            case DOUBLE -> Numbers.cell(values.getDouble());
            case FLOAT -> Numbers.cell(values.getFloat());
            case INT32 -> whole(unsigned ? Integer.toUnsignedLong(values.getInteger()) : values.getInteger());
            case INT64 ->
                unsigned && values.getLong() < 0 ? Long.toUnsignedString(values.getLong()) : whole(values.getLong());
            case INT96 -> {
                ByteBuffer time = values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                yield Dates.print(EPOCH.plusNanos(time.getLong()).plusDays(time.getInt() - JULIAN_DAY_OF_1970));
            }
            case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(values.getBinary(), row);
        };
    }

    private Object whole(long value) {
        if (periods != null) {
            return periods.apply(value);
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return decimal(BigDecimal.valueOf(value, decimal.getScale()));
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return Dates.print(EPOCH.plusDays(value));
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation time) {
            return Dates.print(
                    EPOCH.plus(value, ChronoUnit.valueOf(time.getUnit().name())));
        }
        return value > -EXACT && value < EXACT ? (Object) (double) value : Long.toString(value);
    }

    private @Nullable Object bytes(Binary value, long row) {
        // A character takes three bytes at most.
        if (value.length() > (column.type() == Column.Type.TEXT ? 3 * Limits.LONGEST_ROW : MOST_DECIMAL_DIGITS)) {
            throw Limits.rowTooLong(row);
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return decimal(new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()));
        }
        if (meaning instanceof Float16LogicalTypeAnnotation) {
            return Numbers.cell(Double.parseDouble(type.stringifier().stringify(value)));
        }
        if (type.getPrimitiveTypeName() != PrimitiveType.PrimitiveTypeName.BINARY) {
            return Grid.cell(type.stringifier().stringify(value));
        }
        String text = value.toStringUsingUTF8();
        if (text.indexOf('\uFFFD') >= 0) {
            warnings.add("The column " + Allowed.quote(column.name())
                    + " holds bytes that are no UTF-8 text. They were read as \uFFFD.");
        }
        return Grid.cell(text);
    }

    private static Object decimal(BigDecimal value) {
        double nearest = value.doubleValue();
        return Math.abs(nearest) >= EXACT && value.stripTrailingZeros().scale() <= 0
                ? value.toBigInteger().toString()
                : (Object) nearest;
    }
}
