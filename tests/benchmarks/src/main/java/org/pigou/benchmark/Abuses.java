package org.pigou.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pigou.harness.Api;
import org.pigou.harness.Stalled;
import org.pigou.harness.TrialStack;

/** What one user can do to a gateway. Each also checks the answers that this user gets. */
final class Abuses {
    static final long QUOTA_BYTES = 1L << 30;

    private static final int MIB = 1 << 20;
    private static final int STALL_MILLISECONDS = 10_000;

    interface Abuse {
        void commit() throws Exception;
    }

    private final Api api;
    private final Path folder;

    Abuses(TrialStack stack) {
        api = stack.api();
        folder = stack.scratch();
    }

    /** By name, with their files and runs made beforehand. */
    Map<String, Abuse> all() throws IOException {
        Map<String, Abuse> all = new LinkedHashMap<>();
        all.put("Files with a far cell, a cell of 200 MiB, and a row of 2 MB", hugeCells());
        all.put("50 runs of 100,000 values each, then 60 listings at once", this::hugeListings);
        all.put(
                "17 stalled uploads",
                () -> stall(new Stalled(api, 17, "POST /v1/datasets", "Content-Length: 100000000")));
        all.put("2,800 event streams", () -> follow("/events"));
        all.put("2,800 waits", () -> follow("", "Prefer: wait=600"));
        all.put("300 clients that stop reading a page of 16 MiB", () -> stall(new Stalled(api, 300, "GET /v1/runs")));
        all.put("1,000 stalled sign-ins, without a key", this::stalledSignIns);
        all.put("Two uploads of 100 MB at once", largeUploads());
        all.put("40 tables of nine regressions with 200 dummies, at once", wideTables());
        all.put("120 charts of a sweep of 100 × 100, at once", charts());
        all.put("150 requests with a wrong key", this::wrongKeys);
        all.put("A gzip file that unpacks to 2 GiB", packed());
        return all;
    }

    private Abuse hugeCells() throws IOException {
        List<Path> files = List.of(
                workbook("far.xlsx", "ZZZZZZ2", 1),
                workbook("long.xlsx", "A2", 200),
                Files.writeString(folder.resolve("long.csv"), "a,b\n1," + "x".repeat(2_100_000)));
        return () -> expect(AtOnce.call(4 * files.size(), i -> upload(files.get(i % files.size()))), 413, 422);
    }

    private void hugeListings() throws Exception {
        Map<String, ?> law = Map.of("type", "empirical", "values", Collections.nCopies(100_000, 500.5001));
        Map<String, ?> request = Map.of(
                "model",
                "discounting-two-period",
                "ensemble",
                Map.of("draws", 2, "distributions", Map.of("reserve", law)));
        Stream.generate(() -> api.submit(request)).limit(50).toList().forEach(api::result);
        getAtOnce(60, "/v1/runs");
    }

    private void follow(String route, String... headers) throws Exception {
        String run = "/v1/runs/" + api.submit(Ensembles.dice(100_000));
        try (Stalled followers = new Stalled(api, 2800, "GET " + run + route, headers)) {
            Thread.sleep(STALL_MILLISECONDS);
            api.post(run + "/cancel");
            expect(followers.statuses(), 200, 429);
        }
    }

    private void stalledSignIns() throws Exception {
        try (Stalled large = new Stalled(api.as(null), 500, "POST /v1/sign-in", "Content-Length: 10000000")) {
            stall(new Stalled(api.as(null), 500, "POST /v1/sign-in", "Content-Length: 100"));
            expect(large.statuses(), 413);
        }
    }

    private Abuse largeUploads() throws IOException {
        List<Path> files = List.of(
                UploadBenchmark.panel(folder.resolve("first.csv"), 2_000_000),
                UploadBenchmark.panel(folder.resolve("second.csv"), 2_000_001));
        return () -> expect(AtOnce.call(2, i -> upload(files.get(i))), 201);
    }

    private Abuse wideTables() throws IOException {
        Path panel = folder.resolve("places.csv");
        Panels.writePlaces(201, 10, panel);
        String run =
                api.submit("regression", Map.of("dataset", api.upload(panel), "formula", "y ~ x1 + factor(place)"));
        api.result(run);
        return () -> getAtOnce(40, "/v1/regression-table?" + String.join("&", Collections.nCopies(9, "run=" + run)));
    }

    private Abuse charts() {
        String run = api.submit(Map.of(
                "model",
                "discounting-two-period",
                "sweep",
                Map.of(
                        "reserve", Map.of("from", 100, "to", 900, "steps", 100),
                        "capitalShare", Map.of("from", 0.2, "to", 0.4, "steps", 100))));
        api.result(run);
        String charts = "/v1/runs/" + run + "/charts";
        return () -> getAtOnce(
                120, charts + "/" + api.get(charts).at("/items/0/name").asText());
    }

    private void wrongKeys() throws Exception {
        Api stranger = api.as("wrong");
        expect(
                AtOnce.call(
                        150,
                        i -> stranger.send(stranger.request("/v1/runs/" + UUID.randomUUID()))
                                .statusCode()),
                401);
    }

    private Abuse packed() throws IOException {
        Path file = folder.resolve("packed.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("a,b\n".getBytes(UTF_8));
            for (int row = 0; row < 2 * MIB; row++) {
                out.write((row + "," + row + "x".repeat(1010) + "\n").getBytes(UTF_8));
            }
        }
        return () -> expect(List.of(upload(file)), 413);
    }

    /** A workbook whose second row has one cell, of so many MiB. */
    private Path workbook(String name, String cell, int mebibytes) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write("<workbook><sheets><sheet name='One' sheetId='1'/></sheets></workbook>".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(("<worksheet><sheetData><row><c r='A1' t='inlineStr'><is><t>a</t></is></c></row><row><c r='"
                            + cell + "' t='inlineStr'><is><t>")
                    .getBytes(UTF_8));
            for (int i = 0; i < mebibytes; i++) {
                zip.write("x".repeat(MIB).getBytes(UTF_8));
            }
            zip.write("</t></is></c></row></sheetData></worksheet>".getBytes(UTF_8));
        }
        return folder.resolve(name);
    }

    private int upload(Path file) throws IOException {
        return api.send(api.request("/v1/datasets").POST(HttpRequest.BodyPublishers.ofFile(file)))
                .statusCode();
    }

    private void getAtOnce(int clients, String path) throws Exception {
        expect(AtOnce.call(clients, i -> api.send(api.request(path)).statusCode()), 200);
    }

    private static void stall(Stalled requests) throws IOException, InterruptedException {
        try (requests) {
            Thread.sleep(STALL_MILLISECONDS);
        }
    }

    private static void expect(Collection<Integer> statuses, Integer... allowed) {
        if (!Set.of(allowed).containsAll(statuses)) {
            throw new IllegalStateException("Expected " + List.of(allowed) + ", but got " + Set.copyOf(statuses));
        }
    }
}
