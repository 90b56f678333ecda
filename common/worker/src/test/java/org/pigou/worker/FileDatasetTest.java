package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pigou.dataset.CodedTexts;
import org.pigou.dataset.Dataset;
import org.pigou.messages.Block;
import org.pigou.messages.DatasetInfo;

class FileDatasetTest {
    @Test
    void textsOverSeveralBlocksComeBackAsTheyWereWritten(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        String[] texts = Stream.generate(() -> random.nextInt(5000))
                .limit(200_000)
                .map(n -> n < 50
                        ? null
                        : n < 99 ? "" : "Skåne län ".repeat(n % 2) + n / 4 + " and beyond".repeat(n % 4 / 2))
                .toArray(String[]::new);
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        Block.Writer writer = new Block.Writer(1, blocks::writeBytes);
        writer.write(Dataset.of(Map.of("region", texts)));
        writer.flush();
        List<DatasetInfo.ColumnInfo> columns = List.of(new DatasetInfo.ColumnInfo("region", "text", null));
        DatasetInfo info = new DatasetInfo(new UUID(0, 0), "", texts.length, columns, List.of(), 0, "", Instant.EPOCH);

        try (FileChannel file = FileChannel.open(Files.write(folder.resolve("blocks"), blocks.toByteArray()))) {
            Dataset dataset = new FileDataset(info, file);
            assertThat(dataset.texts("region")).isEqualTo(texts);
            CodedTexts coded = dataset.codedTexts("region", bytes -> {});
            assertThat(coded.labels()).isEqualTo(CodedTexts.of(texts).labels());
            assertThat(coded.codes()).isEqualTo(CodedTexts.of(texts).codes());
        }
    }
}
