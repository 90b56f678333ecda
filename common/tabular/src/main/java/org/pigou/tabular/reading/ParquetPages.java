package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/**
 * Checks each page of a Parquet file before the library decodes it. The library allocates whatever a page claims, so
 * that one damaged byte could otherwise exhaust the heap. The layouts are those of the format's Encodings.md.
 */
final class ParquetPages {
    /** For the dictionaries and the current page of every column, once decoded. */
    private static final long MOST_HELD_BYTES = 192 << 20;

    /** What the library takes for an entry of a dictionary of texts, beyond its bytes. */
    private static final int TEXT_ENTRY_BYTES = 40;

    /** Writers pad their last run of values, but by less than this. */
    private static final int MOST_PADDING = 1 << 16;

    private final Limits limits;
    private long unpacked;
    private long packed;
    private long held;

    ParquetPages(Limits limits) {
        this.limits = limits;
    }

    /** Before a row group of so many packed bytes is read. */
    void expect(long packedBytes) {
        packed = packedBytes;
        limits.heap().accept(packed);
    }

    PageReadStore checked(PageReadStore group) {
        held = 0;
        return new PageReadStore() {
            @Override
            public PageReader getPageReader(ColumnDescriptor column) {
                return new CheckedPages(
                        group.getPageReader(column), column.getMaxDefinitionLevel() > 0, column.getPrimitiveType());
            }

            @Override
            public long getRowCount() {
                return group.getRowCount();
            }
        };
    }

    private void hold(long bytes) {
        held += bytes;
        if (held > MOST_HELD_BYTES) {
            throw TableException.tooLarge("The Parquet file's pages take more than " + (MOST_HELD_BYTES >> 20)
                    + " MiB at once. Save it with smaller row groups.");
        }
        limits.heap().accept(packed + held);
    }

    private void count(int bytes) {
        unpacked += bytes;
        if (unpacked > limits.unpackedBytes()) {
            throw limits.tooMuchUnpacked();
        }
    }

    private final class CheckedPages implements PageReader {
        private final PageReader pages;
        private final boolean optional;
        private final boolean binary;

        /** What the column's current page takes. */
        private long pageBytes;

        CheckedPages(PageReader pages, boolean optional, PrimitiveType type) {
            this.pages = pages;
            this.optional = optional;
            binary = type.getPrimitiveTypeName().javaType == Binary.class;
        }

        @Override
        public long getTotalValueCount() {
            return pages.getTotalValueCount();
        }

        @Override
        public @Nullable DictionaryPage readDictionaryPage() {
            DictionaryPage page = pages.readDictionaryPage();
            if (page != null) {
                require(page.getDictionarySize() >= 0 && page.getDictionarySize() <= page.getUncompressedSize());
                count(page.getUncompressedSize());
                hold(page.getUncompressedSize()
                        + (long) page.getDictionarySize() * (binary ? TEXT_ENTRY_BYTES : Long.BYTES));
            }
            return page;
        }

        @Override
        public DataPage readPage() {
            DataPage page = pages.readPage();
            hold(-pageBytes);
            pageBytes = 0;
            take(page.getUncompressedSize());
            count(page.getUncompressedSize());
            try {
                check(page);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return page;
        }

        private void take(long bytes) {
            require(bytes >= 0);
            pageBytes += bytes;
            hold(bytes);
        }

        private void check(DataPage page) throws IOException {
            int values = page.getValueCount();
            if (page instanceof DataPageV2 second) {
                if (optional) {
                    runs(second.getDefinitionLevels().toInputStream(), 1, values);
                }
                checkValues(second.getDataEncoding(), second.getData().toInputStream(), values);
            } else if (page instanceof DataPageV1 first) {
                ByteBufferInputStream in = first.getBytes().toInputStream();
                require(Stream.of(first.getRlEncoding(), first.getDlEncoding())
                        .allMatch(levels -> levels.name().matches("RLE|BIT_PACKED")));
                if (optional && first.getDlEncoding() == Encoding.RLE) {
                    runs(in.sliceStream(BytesUtils.readIntLittleEndian(in)), 1, values);
                } else if (optional) {
                    in.skipFully((values + 7L) / 8);
                }
                checkValues(first.getValueEncoding(), in, values);
            }
        }

        private void checkValues(Encoding encoding, ByteBufferInputStream in, int values) throws IOException {
            if (in.available() == 0) {
                return;
            }
            if (encoding.usesDictionary()) {
                runs(in, in.read(), values);
            } else if (encoding == Encoding.RLE) {
                runs(in.sliceStream(BytesUtils.readIntLittleEndian(in)), 1, values);
            } else if (encoding == Encoding.DELTA_BINARY_PACKED || encoding == Encoding.DELTA_LENGTH_BYTE_ARRAY) {
                deltaCount(in, values);
            } else if (encoding == Encoding.DELTA_BYTE_ARRAY) {
                int count = deltaCount(in, values);
                DeltaBinaryPackingValuesReader prefixes = new DeltaBinaryPackingValuesReader();
                prefixes.initFromPage(values, in);
                int longest = 0;
                for (int i = 0; i < count; i++) {
                    longest = Math.max(longest, prefixes.readInteger());
                }
                take(longest);
                deltaCount(in, values);
            }
        }

        /** Runs of one value, and of bit-packed values in groups of eight, which the library unpacks whole. */
        private void runs(ByteBufferInputStream in, int bits, int values) throws IOException {
            long longest = 0;
            for (long seen = 0; seen < values && in.available() > 0; ) {
                int header = BytesUtils.readUnsignedVarInt(in);
                boolean packed = (header & 1) == 1;
                long length = (long) (header >>> 1) * (packed ? 8 : 1);
                require(!packed || length <= (long) values + MOST_PADDING);
                longest = packed ? Math.max(longest, length) : longest;
                seen += length;
                in.skipFully(Math.min(in.available(), packed ? length / 8 * bits : (bits + 7) / 8));
            }
            take(longest * Integer.BYTES);
        }

        /** The library unpacks all deltas at once. The stream stays where it was. */
        private int deltaCount(ByteBufferInputStream in, int values) throws IOException {
            in.mark(in.available());
            int block = BytesUtils.readUnsignedVarInt(in);
            int miniBlocks = BytesUtils.readUnsignedVarInt(in);
            int count = BytesUtils.readUnsignedVarInt(in);
            in.reset();
            require(block > 0
                    && block <= MOST_PADDING
                    && miniBlocks > 0
                    && miniBlocks <= block
                    && count >= 0
                    && count <= values);
            take((long) Long.BYTES * count);
            return count;
        }
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new UncheckedIOException(new IOException("A page claims what it cannot hold"));
        }
    }
}
