package org.pigou.gateway.catalogue;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.pigou.messages.Json;

/** What a submission needs to know of its model, kept for a second to spare each one two queries. */
@Singleton
public class KnownModels {
    /** The schema is shared: do not change it. */
    public record Known(String service, Map<String, Object> schema) {}

    private final Catalogue catalogue;
    private final Cache<String, Known> recent = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(1))
            .executor(Runnable::run)
            .build();

    KnownModels(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    public Optional<Known> find(String id) {
        // Not the cache's own loading: a loader that waits for a database connection would block threads that hold one.
        return Optional.ofNullable(recent.getIfPresent(id))
                .or(() -> catalogue.find(id).map(model -> {
                    Known known = new Known(model.service, Json.object(model.parameterSchema));
                    recent.put(id, known);
                    return known;
                }));
    }

    /** The service of a stored run's model. */
    public String service(String id) {
        return find(id).map(Known::service).orElseGet(() -> catalogue.ofRun(id).service);
    }
}
