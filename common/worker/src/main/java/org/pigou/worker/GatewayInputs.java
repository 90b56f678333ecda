package org.pigou.worker;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.parameter.Allowed;

/** Fetches datasets and other runs from the gateway, waiting for as long as it is away. Datasets never change, so they are cached. */
@Singleton
class GatewayInputs {
    private static final int MOST_CACHED = 64;
    private static final Cleaner CLEANER = Cleaner.create();

    private record Cached(Dataset dataset, long bytes) {}

    private interface Fetch<T> {
        T attempt() throws IOException, InterruptedException;
    }

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String gateway;
    private final long cacheBytes;
    /** The least recently used comes first. */
    private final Map<String, Cached> cache = new LinkedHashMap<>(16, 0.75f, true);

    GatewayInputs(
            @ConfigProperty(name = "pigou.gateway-url") String gateway,
            @ConfigProperty(name = "pigou.dataset-cache") long cacheBytes) {
        this.gateway = gateway;
        this.cacheBytes = cacheBytes;
    }

    /** The monitor can stop the waiting. */
    Inputs watchedBy(Monitor monitor) {
        return new Inputs() {
            @Override
            public Dataset dataset(String id) {
                return cached(id).orElseGet(() -> remember(id, persistently(monitor, () -> download(id))));
            }

            @Override
            public RunPath run(String id) {
                return path(persistently(monitor, () -> Json.MAPPER.readTree(readAll("run", id)))
                        .path("result"));
            }
        };
    }

    private Cached download(String id) throws IOException, InterruptedException {
        DatasetInfo info = Json.MAPPER.readValue(readAll("dataset", id), DatasetInfo.class);
        // Deleted at once where the system allows, so that no crash leaves it behind. It lasts while any run reads it.
        FileChannel file = FileChannel.open(
                Files.createTempFile("pigou", ".blocks"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try (InputStream blocks = open("dataset", id, "/content?format=blocks")) {
            long bytes = blocks.transferTo(Channels.newOutputStream(file));
            FileDataset dataset = new FileDataset(info, file);
            CLEANER.register(dataset, () -> close(file));
            return new Cached(dataset, bytes);
        } catch (IOException | InterruptedException | RuntimeException e) {
            close(file);
            throw e;
        }
    }

    private static void close(FileChannel file) {
        try {
            file.close();
        } catch (IOException e) {
            Log.warnf("A cached dataset could not be closed: %s", e.toString());
        }
    }

    private static Inputs.RunPath path(JsonNode result) {
        Map<String, Object> columns = new LinkedHashMap<>();
        Map<String, String> units = new HashMap<>();
        result.at("/tables/path")
                .properties()
                .forEach(column -> columns.put(
                        column.getKey(),
                        column.getValue()
                                .valueStream()
                                .mapToDouble(cell -> cell.isNumber() ? cell.asDouble() : Double.NaN)
                                .toArray()));
        result.path("units")
                .properties()
                .forEach(unit -> units.put(unit.getKey(), unit.getValue().asText()));
        return new Inputs.RunPath(Dataset.of(columns), units);
    }

    private byte[] readAll(String kind, String id) throws IOException, InterruptedException {
        try (InputStream body = open(kind, id, "")) {
            return body.readAllBytes();
        }
    }

    private InputStream open(String kind, String id, String rest) throws IOException, InterruptedException {
        Supplier<ModelException> unknown = () -> ModelException.invalid(
                List.of(new Fault(Fault.PARAMETERS, "There is no " + kind + " " + Allowed.quote(id) + ".")));
        URI uri = URI.create(gateway + "/v1/" + kind + "s/" + Ids.parse(id).orElseThrow(unknown) + rest);
        HttpResponse<InputStream> response = http.send(
                HttpRequest.newBuilder(uri).timeout(Duration.ofMinutes(1)).build(),
                HttpResponse.BodyHandlers.ofInputStream());
        if (response.statusCode() == 200) {
            return response.body();
        }
        response.body().close();
        if (response.statusCode() == 404) {
            throw unknown.get();
        }
        String failure = "HTTP " + response.statusCode() + " from " + uri;
        // Only a gateway or proxy that says it is away is worth waiting for.
        if (Set.of(502, 503, 504).contains(response.statusCode())) {
            throw new IOException(failure);
        }
        throw new IllegalStateException(failure);
    }

    private static <T> T persistently(Monitor monitor, Fetch<T> fetch) {
        while (true) {
            monitor.checkpoint();
            try {
                return fetch.attempt();
            } catch (IOException e) {
                Log.warnf("An input is waiting for the gateway: %s", e.toString());
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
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
