package org.pigou.tabular.reading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.pigou.tabular.TableException;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TProtocolUtil;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/** Walks a Parquet file's footer before the library builds it, which would take whatever memory its lists claim. */
final class ParquetFooter {
    private static final int LARGEST = 16 << 20;

    /** The footer's length, and PAR1. */
    private static final int TAIL_BYTES = 8;

    private static final int DEEPEST = 32;

    /** Thrift's code for a record. */
    private static final byte STRUCT = 12;

    private ParquetFooter() {}

    static void check(Path file, Limits limits) throws IOException {
        byte[] footer = read(file);
        try {
            TProtocolUtil.skip(
                    new TCompactProtocol(
                            new TIOStreamTransport(new ByteArrayInputStream(footer)), footer.length, footer.length),
                    STRUCT,
                    DEEPEST);
        } catch (TException e) {
            throw new IOException(e);
        }
        // The library follows nested columns by recursion.
        List<SchemaElement> schema =
                Util.readFileMetaData(new ByteArrayInputStream(footer), true).getSchema();
        limits.check(0, schema.size() - 1);
        for (SchemaElement field : schema.subList(1, schema.size())) {
            if (field.getNum_children() > 0) {
                throw ParquetColumn.nested(field.getName());
            }
        }
    }

    private static byte[] read(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer tail = ByteBuffer.allocate(TAIL_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            IOUtils.readFully(channel.position(channel.size() - TAIL_BYTES), tail);
            int length = tail.getInt(0);
            if (!new String(tail.array(), Integer.BYTES, 4, StandardCharsets.ISO_8859_1).equals("PAR1")
                    || length < 0
                    || length > channel.size()) {
                throw new IOException("No footer");
            }
            if (length > LARGEST) {
                throw TableException.tooLarge("The Parquet file's footer passes " + (LARGEST >> 20)
                        + " MiB. Save it with fewer columns, or larger row groups.");
            }
            ByteBuffer footer = ByteBuffer.allocate(length);
            IOUtils.readFully(channel.position(channel.size() - TAIL_BYTES - length), footer);
            return footer.array();
        }
    }
}
