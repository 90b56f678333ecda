package org.pigou.worker;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.ResultUnits;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.parameter.Allowed;

/** Fetches datasets and other runs from the gateway. Datasets never change, so they are cached. */
@Singleton
class GatewayInputs {
    /** Each cached dataset keeps a file open. */
    private static final int MOST_CACHED = 64;

    /** The weight of a full cache. Weights are ints, so they are shares of the cache and not bytes. */
    private static final int FULL_WEIGHT = 1 << 24;

    private static final Cleaner CLEANER = Cleaner.create();

    private record Cached(Dataset dataset, long bytes) {}

    private final GatewayClient gateway;
    private final Cache<String, Cached> cache;

    GatewayInputs(GatewayClient gateway, WorkerConfig config) {
        this.gateway = gateway;
        long cacheBytes = config.datasetCache();
        cache = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumWeight(FULL_WEIGHT)
                .weigher((String key, Cached cached) -> weight(cached.bytes(), cacheBytes))
                .build();
    }

    /**
     * The floor bounds the number of datasets. The ceiling lets one that is larger than the cache stay until the next.
     */
    private static int weight(long bytes, long cacheBytes) {
        double share = bytes >= cacheBytes ? 1 : (double) bytes / cacheBytes;
        return (int) Math.ceil(FULL_WEIGHT * Math.max(share, 1.0 / MOST_CACHED));
    }

    /** The datasets and runs of this user. The monitor can end a wait for the gateway. */
    Inputs of(String owner, Monitor monitor) {
        return new Inputs() {
            @Override
            public Dataset dataset(String id) {
                String key = id + " of " + owner;
                Cached cached = cache.getIfPresent(key);
                if (cached == null) {
                    // Not the cache's own loading, which would pass one job's cancellation on to all that wait with it.
                    DatasetInfo info = fetch("dataset", id, "", body -> Json.MAPPER.readValue(body, DatasetInfo.class));
                    cached = fetch("dataset", id, "/content?format=blocks", body -> download(info, body));
                    cache.put(key, cached);
                }
                return cached.dataset();
            }

            @Override
            public RunTables run(String id) {
                return tables(fetch("run", id, "", Json.MAPPER::readTree).path("result"));
            }

            private <T> T fetch(String kind, String id, String rest, GatewayClient.Reader<T> reader) {
                try {
                    return gateway.send(
                            gateway.request(
                                    "/v1/" + kind + "s/" + Ids.parse(id).orElseThrow(GatewayClient.NotFound::new)
                                            + rest,
                                    owner),
                            reader,
                            monitor);
                } catch (GatewayClient.NotFound e) {
                    throw ModelException.invalid(List.of(
                            new Fault(Fault.PARAMETERS, "There is no " + kind + " " + Allowed.quote(id) + ".")));
                }
            }
        };
    }

    private static Cached download(DatasetInfo info, InputStream blocks) throws IOException {
        FileChannel file = Scratch.open();
        try {
            long bytes = blocks.transferTo(Channels.newOutputStream(file));
            FileDataset dataset = new FileDataset(info, file);
            CLEANER.register(dataset, () -> Scratch.close(file));
            return new Cached(dataset, bytes);
        } catch (IOException | RuntimeException e) {
            Scratch.close(file);
            throw e;
        }
    }

    private static Inputs.RunTables tables(JsonNode result) {
        Map<String, Dataset> tables = new HashMap<>();
        for (Map.Entry<String, JsonNode> table : result.path("tables").properties()) {
            Map<String, Object> columns = new LinkedHashMap<>();
            table.getValue()
                    .properties()
                    .forEach(column -> columns.put(
                            column.getKey(),
                            column.getValue().valueStream().anyMatch(JsonNode::isTextual)
                                    ? column.getValue()
                                            .valueStream()
                                            .map(JsonNode::textValue)
                                            .toArray(String[]::new)
                                    : column.getValue()
                                            .valueStream()
                                            .mapToDouble(cell -> cell.asDouble(Double.NaN))
                                            .toArray()));
            tables.put(table.getKey(), Dataset.of(columns));
        }
        return new Inputs.RunTables(tables, ResultUnits.full(result));
    }
}
