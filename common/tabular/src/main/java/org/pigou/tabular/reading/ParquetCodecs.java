package org.pigou.tabular.reading;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.pigou.tabular.TableException;
import org.xerial.snappy.Snappy;

/** Unpacks Parquet's pages with the compression libraries directly, since Parquet's own codecs need Hadoop. */
final class ParquetCodecs implements CompressionCodecFactory {
    private static final int LARGEST_PAGE = 64 << 20;

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                return BytesInput.from(unpack(codec, page.toInputStream().readAllBytes(), size));
            }

            @Override
            public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size) throws IOException {
                byte[] packed = new byte[packedSize];
                page.get(packed);
                into.put(unpack(codec, packed, size));
            }

            @Override
            public void release() {}
        };
    }

    private static byte[] unpack(CompressionCodecName codec, byte[] packed, int size) throws IOException {
        // Some writers leave a page with no values unpacked.
        if (size == 0) {
            return new byte[0];
        }
        if (size < 0
                || size > LARGEST_PAGE
                || (codec == CompressionCodecName.SNAPPY && Snappy.uncompressedLength(packed) != size)) {
            throw TableException.invalid("A page of the Parquet file is damaged, or larger than " + (LARGEST_PAGE >> 20)
                    + " MiB. Save it again.");
        }
        return switch (codec) {
            case UNCOMPRESSED -> packed;
            case SNAPPY -> Snappy.uncompress(packed);
            case GZIP -> new GZIPInputStream(new ByteArrayInputStream(packed)).readNBytes(size);
            case ZSTD -> Zstd.decompress(packed, size);
            case LZ4_RAW -> {
                byte[] page = new byte[size];
                new Lz4Decompressor().decompress(packed, 0, packed.length, page, 0, size);
                yield page;
            }

            default ->
                throw TableException.invalid(
                        "The Parquet file is compressed with " + codec + ". Save it with snappy, zstd or gzip.");
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new IllegalStateException("These codecs only read");
    }

    @Override
    public void release() {}
}
