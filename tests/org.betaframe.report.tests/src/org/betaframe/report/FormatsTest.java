package org.betaframe.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' text stays text, and numbers stay numbers, in every format. */
class FormatsTest {
    @Test
    void textCannotAddMarkupToTheReport() {
        String hostile = HtmlReport.of(Results.withText("\"'><script>{{title}}</svg>&"));
        Function<String, List<String>> tags = html -> Pattern.compile("</?\\w+|\\s[\\w-]+=\"")
                .matcher(html)
                .results()
                .map(tag -> tag.group())
                .toList();
        assertEquals(tags.apply(HtmlReport.of(Results.withText("plain"))), tags.apply(hostile));
        assertTrue(hostile.contains("<h1>&quot;&#39;&gt;&lt;script&gt;{{title}}&lt;/svg&gt;&amp;</h1>"));
    }

    @Test
    void theReportFetchesNothingAndDrawsDegenerateCharts() {
        String html = HtmlReport.of(Results.withText("plain"));
        assertFalse(Pattern.compile("<script|<link|src=|url\\(|https?:|NaN|Infinity")
                .matcher(html)
                .find());
        assertEquals(12, html.split("<svg ").length - 1);
    }

    @Test
    void aWideTableOfFewRowsIsTurnedAndKeepsItsDigits() {
        List<Label> columns = Collections.nCopies(11, Label.of("beta"));
        List<Datum> row = Collections.nCopies(11, Datum.of(1.23456));
        assertEquals(
                Collections.nCopies(11, List.of("beta", "1.23", "1.23")),
                CellText.lines(new Table("t", "T", columns, List.of(row, row)), 10));
        assertEquals(
                5,
                CellText.lines(new Table("t", "T", columns, Collections.nCopies(4, row)), 10)
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", " =cmd", "\t1"})
    void aSpreadsheetRunsNoCell(String text) throws IOException {
        List<String> row = CSVFormat.RFC4180
                .parse(new StringReader(
                        CsvTables.of(Results.withText(text)).get(2).text()))
                .getRecords()
                .get(1)
                .toList();
        assertEquals(List.of("'" + text, "-1.5", ""), row);
    }

    @Test
    void jsonKeepsEveryDigitAndHasNoInfinity() {
        String text = "a \"b\",\n框架";
        JsonObject tasks = JsonParser.parseString(ResultsJson.of(Results.withText(text)))
                .getAsJsonObject()
                .getAsJsonObject("tasks");
        assertEquals(0.1 + 0.2, tasks.getAsJsonObject(text).get("pf").getAsDouble());
        assertEquals(
                "[0.25,null]", tasks.getAsJsonObject(text).get("pfInterval").toString());
        assertEquals(text, tasks.getAsJsonObject("failed").get("reason").getAsString());
    }

    @ParameterizedTest
    @CsvSource({
        "645.41183, 645.41",
        "1.128588e-19, 1.1286e-19",
        "0.001, 0.001",
        "-0.0, 0",
        "1234567, 1234567",
        "99999.9, 100000",
        "2.5e20, 2.5e20"
    })
    void peopleSeeFiveDigits(double value, String text) {
        assertEquals(text, Digits.of(value));
    }

    @Test
    void aSampleWithoutFailuresReadsAsABound() {
        assertEquals("< 0.003", new Headline("pf", Label.of("pf"), 0, Optional.of(new Interval(0, 0.003))).text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Reliability index β | 0.79995123 | 0.80",
                "g beta, 95% from | -2.9498123 | -2.95",
                "dβ/d mean | 0.00123456 | 0.00123",
                "Probability of failure | 0.2118712 | 0.21",
                "pf | 2.51791e-4 | 2.5e-4",
                "pf | 0.99997312 | 0.999973",
                "Skewness | 0.170812 | 0.171",
                "Mean | 654.4312 | 654.4",
                "Evaluations | 1433638 | 1433638",
                "beta | 0.125 | 0.125"
            })
    void aResultShowsTheDigitsOfItsKind(String label, double value, String text) {
        assertEquals(text, CellText.shown(Label.of(label), Datum.of(value)));
    }

    @ParameterizedTest
    @CsvSource({
        "Mean, 658.18, 653.44, 662.91, 658, 653 to 663",
        "Mean, 1000.3412, 1000.3012, 1000.3812, 1000.34, 1000.3 to 1000.38",
        "β, 0.83628, 0.773, 0.89978, 0.84, 0.77 to 0.90",
        "pf, 0.0091, 0.000213, 0.0662, 0.0091, 2.1e-4 to 0.066",
        "pf, 1, 0.99631, 1, > 0.9963, 0.9963 to 1"
    })
    void anEstimateShowsTheDigitsThatItsIntervalSupports(
            String label, double value, double low, double high, String text, String interval) {
        Headline headline = new Headline("key", Label.of(label), value, Optional.of(new Interval(low, high)));
        assertEquals(List.of(text, interval), List.of(headline.text(), headline.intervalText()));
    }
}
