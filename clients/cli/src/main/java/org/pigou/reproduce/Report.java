package org.pigou.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.pigou.chart.Svg;

/** Writes the report as one self-contained HTML file. */
public final class Report {
    private static final String HEAD = """
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Pigou beside the papers</title>
            <style>
            body { max-width: 1150px; margin: auto; padding: 1rem; background: #fff; color: #1b1f24; font: 15px/1.45 system-ui, sans-serif; }
            h2 { margin-top: 3rem; border-top: 2px solid; padding-top: 1rem; }
            table { display: block; overflow-x: auto; margin: 1rem 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.2rem 0.7rem; border-bottom: 1px solid #d5dae0; text-align: left; vertical-align: top; }
            svg { width: 560px; max-width: 100%; height: auto; vertical-align: top; }
            pre { overflow-x: auto; }
            .EXPLAINED, .FITTED { background: #fff4d6; } .NOT_PUBLIC { background: #eef0f3; } .FAILS { background: #a63c00; color: #fff; }
            </style></head><body>
            <h1>Pigou beside the papers</h1>
            <p>Every figure and every number under “Pigou” was computed for this report. A number matches if it is within the
            tolerance of the printed one: half a unit of its last digit, unless a remark gives cause for another. Where the
            paper gives a bound, the number must keep to it. “Fitted” marks a number that rests on a constant which we chose to give
            the paper's results, so that its agreement is no evidence.</p>
            <p>Every row can fail. A number that differs from the paper's, or that comes from synthetic data, must stay at the value
            under “Recorded”: within 1 %, or four standard errors if it is a statistic of an ensemble.</p>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    private Report() {}

    public static String of(List<Section> sections) {
        Report report = new Report();
        report.totals(sections);
        sections.forEach(report::section);
        return report.html.append("</body></html>\n").toString();
    }

    private void totals(List<Section> sections) {
        html.append("<table id=\"totals\">");
        headings(Stream.concat(
                Stream.of("Paper"), Arrays.stream(Check.Verdict.values()).map(verdict -> verdict.label)));
        for (Total total : Total.byPaper(sections)) {
            List<Section> own = total.sections();
            counts("th", total.title(), own);
            if (own.size() > 1
                    && own.stream()
                            .allMatch(section ->
                                    section.paper.work() == own.get(0).paper.work())) {
                own.forEach(chapter -> counts("td", chapter.paper.title(), List.of(chapter)));
            }
        }
        html.append("</table>\n");
    }

    private void counts(String cell, String title, List<Section> sections) {
        html.append("<tr><" + cell + "><a href=\"#" + sections.get(0).paper.id() + "\">" + escaped(title) + "</a></"
                + cell + ">");
        Total.count(sections).values().forEach(count -> tag(cell, count.toString()));
        html.append("</tr>\n");
    }

    private void section(Section section) {
        html.append("<h2 id=\"")
                .append(section.paper.id())
                .append("\">")
                .append(escaped(section.paper.title()))
                .append("</h2>\n");
        for (Section.Exhibit exhibit : section.exhibits) {
            tag("h3", exhibit.title);
            exhibit.notes.forEach(note -> tag("p", note));
            exhibit.figures.forEach(figure -> html.append(Svg.of(figure)));
            if (!exhibit.checks.isEmpty()) {
                checks(exhibit.checks);
            }
        }
        html.append("<details><summary>The runs behind this section</summary>");
        tag(
                "pre",
                section.commands.stream()
                        .map(arguments -> arguments.stream()
                                .map(word -> word.matches("[\\w./=-]+") ? word : "'" + word + "'")
                                .collect(Collectors.joining(" ", "pigou run ", "")))
                        .collect(Collectors.joining("\n")));
        html.append("</details>\n");
    }

    private void checks(List<Check> checks) {
        html.append("<table>");
        headings(Stream.of("What", "Printed", "Pigou", "Tolerance", "Recorded", "Fitted", "Verdict", "Remark"));
        String previousRemark = "";
        for (Check check : checks) {
            html.append("<tr>");
            Check.Recorded recorded = check.recorded;
            Stream.of(
                            check.description,
                            check.claim.text(),
                            check.oursFormatted(),
                            check.hasTolerance() ? twoDigits(check.claim.tolerance()) : "",
                            recorded == null
                                    ? ""
                                    : check.formatted(recorded.value()) + " ± " + twoDigits(recorded.drift()),
                            check.fitted ? "fitted" : "")
                    .forEach(cell -> tag("td", cell));
            html.append("<td class=\"")
                    .append(check.verdict().name())
                    .append("\">")
                    .append(check.verdict().label)
                    .append("</td>");
            tag("td", !previousRemark.isEmpty() && previousRemark.equals(check.remark) ? "As above." : check.remark);
            html.append("</tr>\n");
            previousRemark = check.remark;
        }
        html.append("</table>\n");
    }

    private static String twoDigits(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString()
                : "missing";
    }

    private void headings(Stream<String> headings) {
        html.append("<tr>");
        headings.forEach(heading -> tag("th", heading));
        html.append("</tr>\n");
    }

    private void tag(String name, String content) {
        html.append('<')
                .append(name)
                .append('>')
                .append(escaped(content))
                .append("</")
                .append(name)
                .append('>');
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
