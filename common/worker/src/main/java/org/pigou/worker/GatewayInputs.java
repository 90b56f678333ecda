package org.pigou.worker;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Optional;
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
    private static final int MOST_CACHED = 64;
    private static final Cleaner CLEANER = Cleaner.create();

    private record Cached(Dataset dataset, long bytes) {}

    private final GatewayClient gateway;
    private final long cacheBytes;
    /** The least recently used comes first. */
    private final Map<String, Cached> cache = new LinkedHashMap<>(16, 0.75f, true);

    GatewayInputs(GatewayClient gateway, WorkerConfig config) {
        this.gateway = gateway;
        cacheBytes = config.datasetCache();
    }

    /** What this user may read. The monitor can stop the waiting. */
    Inputs of(String owner, Monitor monitor) {
        return new Inputs() {
            @Override
            public Dataset dataset(String id) {
                String key = id + " of " + owner;
                return cached(key).orElseGet(() -> {
                    DatasetInfo info = fetch("dataset", id, "", body -> Json.MAPPER.readValue(body, DatasetInfo.class));
                    return remember(key, fetch("dataset", id, "/content?format=blocks", body -> download(info, body)));
                });
            }

            @Override
            public RunTables run(String id) {
                return tables(fetch("run", id, "", Json.MAPPER::readTree).path("result"));
            }

            private <T> T fetch(String kind, String id, String rest, GatewayClient.Reader<T> reader) {
                try {
                    return gateway.send(
                            gateway.request(
                                    "/v1/" + kind + "s/" + Ids.parse(id).orElseThrow(GatewayClient.Unknown::new) + rest,
                                    owner),
                            reader,
                            monitor);
                } catch (GatewayClient.Unknown e) {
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

    private synchronized Optional<Dataset> cached(String id) {
        return Optional.ofNullable(cache.get(id)).map(Cached::dataset);
    }

    private synchronized Dataset remember(String id, Cached fetched) {
        cache.put(id, fetched);
        while (cache.size() > MOST_CACHED
                || (cache.size() > 1
                        && cache.values().stream().mapToLong(Cached::bytes).sum() > cacheBytes)) {
            cache.remove(cache.keySet().iterator().next());
        }
        return fetched.dataset();
    }
}
