package org.pigou.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agroal.api.AgroalDataSource;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

/** What an upload leaves in the database and on the disk. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class UploadsTest {
    @Inject
    AgroalDataSource database;

    private static io.restassured.response.Response post(byte[] file, String query) {
        return given().contentType("application/octet-stream").body(file).post("/v1/datasets" + query);
    }

    private static String upload(String file, String query) {
        return post(file.getBytes(StandardCharsets.UTF_8), query)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    private long count(String rows) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement();
                ResultSet count = sql.executeQuery("select count(*) from " + rows)) {
            count.next();
            return count.getLong(1);
        }
    }

    @Test
    void theSameFileIsStoredOnceUntilItsLastDatasetIsDeleted() throws SQLException {
        String file = "shared,value\n1,7\n2,8\n";
        long before = count("stored_part");

        String first = upload(file, "?name=first");
        String second = upload(file, "?name=second");
        assertThat(count("stored_part")).isEqualTo(before + 2);
        String otherwiseRead = upload(file, "?missing=7");
        given().delete("/v1/datasets/" + first).then().statusCode(204);

        assertThat(given().get("/v1/datasets/" + second).<String>path("name")).isEqualTo("second");
        assertThat(given().get("/v1/datasets/" + second + "/content").asString())
                .isEqualTo("shared,value\r\n1,7\r\n2,8\r\n");
        assertThat(given().get("/v1/datasets/" + second + "/content?format=original")
                        .asString())
                .isEqualTo(file);
        assertThat(given().get("/v1/datasets/" + otherwiseRead + "/content").asString())
                .contains("1,\r\n");
        // The view is what an earlier gateway reads during an upgrade.
        assertThat(count("dataset_part where dataset_id = '" + second + "'")).isEqualTo(2);

        List<String> rest = List.of(second, upload(file, ""), upload(file, ""), otherwiseRead);
        rest.parallelStream()
                .forEach(id -> given().delete("/v1/datasets/" + id).then().statusCode(204));
        assertThat(count("stored_part")).isEqualTo(before);
    }

    @Test
    void unitsAndInfinitiesTravelWithTheTable() {
        String id = upload("year,co2\n,GtC/yr\n2020,-Inf\n2021,9.5\n", "");

        assertThat(given().get("/v1/datasets/" + id).<String>path("columns[1].unit"))
                .isEqualTo("GtC/yr");
        assertThat(given().get("/v1/datasets/" + id + "/content").asString()).contains("2020,-Inf\r\n");
        assertThat(given().get("/v1/datasets/" + id + "/head").asString()).contains("\"-Infinity\"");
    }

    @Test
    void aRefusedFileLeavesNothingBehind() throws SQLException, IOException {
        long parts = count("stored_part");
        Set<Path> folders = uploadFolders();

        post(("a,b\n1," + "x".repeat(2_100_000)).getBytes(StandardCharsets.UTF_8), "")
                .then()
                .statusCode(413);
        post(new byte[] {'P', 'K', 3, 4, 0}, "").then().statusCode(422);

        assertThat(count("stored_part")).isEqualTo(parts);
        // Another gateway on this machine may be amid an upload.
        await().atMost(Duration.ofMinutes(1)).until(() -> folders.containsAll(uploadFolders()));
    }

    private static Set<Path> uploadFolders() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return all.filter(path -> path.getFileName().toString().startsWith("pigou-upload"))
                    .collect(Collectors.toSet());
        }
    }

    @Test
    void twoFilesWithOneChecksumStayApart() {
        Map<Long, String> byChecksum = new HashMap<>();
        Random random = new Random(1);
        String file;
        String twin;
        do {
            file = "x\r\n" + random.nextLong(1L << 50) + "\r\n";
            CRC32C checksum = new CRC32C();
            checksum.update(file.getBytes(StandardCharsets.UTF_8));
            twin = byChecksum.put(checksum.getValue(), file);
        } while (twin == null);

        upload(twin, "");

        assertThat(given().get("/v1/datasets/" + upload(file, "") + "/content").asString())
                .isEqualTo(file)
                .isNotEqualTo(twin);
    }
}
