package org.pigou.tabular.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.tabular.TableException;

/** Finds the row that names the columns among a file's first rows that are not blank. */
final class HeaderSearch {
    /** The comments that open the file. */
    private final List<Row> comments;

    /** All that follows them. */
    private final List<Row> rows;

    private final ReadOptions options;
    private final Set<String> warnings;

    private HeaderSearch(List<Row> sample, ReadOptions options, Set<String> warnings) {
        List<Row> opening = sample.stream().takeWhile(Comments::isComment).toList();
        comments = opening.size() == sample.size() ? List.of() : opening;
        rows = sample.subList(comments.size(), sample.size());
        this.options = options;
        this.warnings = warnings;
    }

    static Header in(List<Row> sample, ReadOptions options, Set<String> warnings) {
        if (sample.isEmpty()) {
            throw TableException.invalid("The file has no rows.");
        }
        HeaderSearch search = new HeaderSearch(sample, options, warnings);
        Integer given = options.headerRow();
        if (given == null) {
            return search.find();
        }
        return given == 0 ? search.unnamed() : search.headedBy(sample.get(0), sample);
    }

    private Header find() {
        Integer dataRow = options.dataRow();
        Row first = belowProse(firstFull());
        Body body = new Body(after(first));
        boolean isData = body.resembles(first) || (dataRow != null && first.number() >= dataRow);
        boolean titled = first.number() > rows.get(0).number();
        Optional<Row> comment = isData || (!titled && body.labels(first).isEmpty())
                ? headerAmongComments(first, isData)
                : Optional.empty();
        if (comment.isPresent()) {
            warnings.add("Row " + comment.get().number()
                    + " begins like a comment, and was taken for the header. If that is wrong, give headerRow.");
            return headedBy(comment.get(), rows);
        }
        if (isData && titled && dataRow == null) {
            throw TableException.invalid("Row " + first.number()
                    + " is the first that spans the table, but it holds numbers, not names. Give headerRow; or if there is no header, dataRow="
                    + first.number() + "; or, if commas are decimal marks here, delimiter=semicolon.");
        }
        if (isData) {
            warnings.add(
                    "The first row holds numbers, so the file was read as having no header. If it has one, give headerRow="
                            + first.number() + ".");
            return unnamed();
        }
        if (titled || !comments.isEmpty()) {
            warnings.add(Header.belowTitles(first));
        } else if (Body.holdsRanks(first) && body.labels(first).isEmpty()) {
            warnings.add("Row " + first.number()
                    + " holds numbers, but was taken for the header. If the file has none, give headerRow=0.");
        }
        return headedBy(first, rows);
    }

    /** Titles fill a cell or two; the header fills most of the columns that the rows below it use. */
    private Row firstFull() {
        // A row such as "Units:,GtC" is a title, however full. If all are so, they are the table.
        List<Row> unlabelled =
                rows.stream().filter(row -> !row.text(0).endsWith(":")).toList();
        List<Row> plain = (unlabelled.stream().anyMatch(row -> row.width() > 1 && !Body.holdsMeasurements(row))
                        ? unlabelled
                        : rows)
                .stream().filter(row -> !Comments.isProse(row)).toList();
        int[] filled = plain.stream()
                .mapToInt(row -> (int) row.filled().count())
                .sorted()
                .toArray();
        // The 90th percentile and not the maximum, so that one broken row does not decide.
        int usual = filled.length == 0 ? 0 : filled[filled.length < 10 ? filled.length - 1 : filled.length * 9 / 10];
        // Prose with many delimiters in it may outnumber the cells of a small table.
        List<Row> measured = plain.stream().filter(Body::holdsMeasurements).toList();
        if (measured.size() > 1 && 3 * measured.size() > plain.size()) {
            usual = Math.min(usual, measured.stream().mapToInt(Row::width).max().orElseThrow());
        }
        for (int i = 0; i < plain.size(); i++) {
            Row row = plain.get(i);
            long count = row.filled().count() + (row.isEmpty(0) && !row.isEmpty(1) ? 1 : 0);
            Row next = plain.get(Math.min(i + 1, plain.size() - 1));
            boolean aboveNumbers = count > 1 && Body.holdsMeasurements(next) && 2 * next.width() > usual;
            if (aboveNumbers || (2 * count > usual && count >= Math.min(3, usual))) {
                return row;
            }
        }
        return rows.get(0);
    }

    /** A line of prose can have many cells too. Then a row further down fits the numbers better. */
    private Row belowProse(Row full) {
        List<Row> later = after(full);
        int width = later.stream()
                .filter(Body::holdsMeasurements)
                .collect(Collectors.groupingBy(Row::width, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(full.width());
        Body body = new Body(later);
        List<Row> fitting = later.stream()
                .takeWhile(row -> full.width() != width && !(row.width() == width && Body.holdsMeasurements(row)))
                .filter(row -> row.number() > full.number() + 1
                        && row.width() == width
                        && body.isMostlyLabels(row)
                        && !Body.hasValue(row))
                .filter(row -> new HashSet<>(row.texts()).size() > width / 2
                        && row.filled().count() == width)
                .toList();
        // Of the last such rows, the first: those after it are units or further names.
        int at = fitting.size() - 1;
        while (at > 0 && fitting.get(at - 1).number() == fitting.get(at).number() - 1) {
            at--;
        }
        return at < 0 ? full : fitting.get(at);
    }

    /** The last comment with a word in it, if it has a cell for each column. Above words, it must not read as prose. */
    private Optional<Row> headerAmongComments(Row first, boolean aboveData) {
        int columns = width();
        return Stream.concat(
                        comments.stream(),
                        rows.stream().filter(row -> row.number() == first.number() - 1 && Comments.isComment(row)))
                .filter(comment -> !Subheadings.isUnitsLabel(comment.text(0)))
                .filter(comment -> String.join("", comment.texts()).chars().anyMatch(Character::isLetter))
                .reduce((earlier, later) -> later)
                .filter(comment -> aboveData || !comment.text(0).matches("\\W+ (?!of ).*"))
                .filter(comment -> Comments.asNames(comment, columns).stream()
                                .filter(name -> !name.isEmpty())
                                .count()
                        == columns);
    }

    private Header unnamed() {
        long before =
                options.dataRow() != null ? options.dataRow() - 1 : rows.get(0).number() - 1;
        if (!comments.isEmpty() && options.dataRow() == null) {
            warnings.add(
                    "The rows above row " + (before + 1) + " were taken for comments. If that is wrong, give dataRow.");
        }
        List<String> names =
                IntStream.rangeClosed(1, width()).mapToObj(i -> "column" + i).toList();
        return new Header(before, names, Map.of(), new Body(rows).isNumeric(0));
    }

    private Header headedBy(Row header, List<Row> sample) {
        if (header.hasStrayQuote()) {
            throw TextRows.strayQuoteError(header.number());
        }
        List<String> names =
                Comments.isComment(header) ? Comments.asNames(header, width()) : new ArrayList<>(header.texts());
        List<Row> below =
                sample.stream().filter(row -> row.number() > header.number()).toList();
        // R's write.table leaves no cell at all above its row numbers.
        if (IntStream.range(0, below.size())
                        .allMatch(i -> below.get(i).size() == names.size() + 1
                                && String.valueOf(i + 1).equals(below.get(i).cell(0)))
                && below.stream().anyMatch(row -> row.width() > names.size())) {
            warnings.add(
                    "The header is one cell short, as R's write.table leaves it, and was moved one column to the right.");
            names.add(0, "");
        }
        Subheadings subheadings = new Subheadings(header.number(), names, below, options.dataRow(), warnings);
        rows.stream().filter(row -> row.number() == header.number() - 1).forEach(subheadings::addRowAbove);
        comments.forEach(subheadings::addLabelledUnits);
        return subheadings.header();
    }

    /** The columns that the rows of data use. */
    private int width() {
        int from = Objects.requireNonNullElse(options.dataRow(), 0);
        boolean numbersFirst = new Body(rows).isNumeric(0);
        List<Row> data = rows.stream()
                .filter(row ->
                        row.number() >= from && !Comments.isProse(row) && !(numbersFirst && Body.isWord(row.cell(0))))
                .toList();
        return (data.isEmpty() ? rows : data)
                .stream().mapToInt(Row::width).max().orElseThrow();
    }

    private List<Row> after(Row header) {
        return rows.stream().filter(row -> row.number() > header.number()).toList();
    }
}
