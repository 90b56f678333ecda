package org.pigou.gateway.catalogue;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pigou.messages.Json;
import org.pigou.messages.Update;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The models that workers have announced, and which of them a live worker offers. */
@ApplicationScoped
@Transactional
public class Catalogue {
    /** A worker counts as gone after this long without a heartbeat. */
    private static final Duration HEARTBEAT_TIMEOUT = Update.Heartbeat.INTERVAL.multipliedBy(4);

    public record Entry(String id, String title, String service, boolean available) {}

    public void store(Update.ModelCard card) {
        StoredModel model = new StoredModel();
        model.id = card.id();
        model.title = card.title();
        model.service = card.service();
        model.parameterSchema = Json.write(card.parameters());
        model.details = Json.write(card.details());
        StoredModel.getEntityManager().merge(model);
    }

    public void recordHeartbeat(Update.Heartbeat heartbeat) {
        Worker.delete(
                "id = ?1 or seenAt < ?2", heartbeat.worker(), Instant.now().minus(HEARTBEAT_TIMEOUT));
        Worker worker = new Worker();
        worker.id = heartbeat.worker();
        worker.models = heartbeat.models();
        worker.seenAt = heartbeat.at();
        worker.persist();
    }

    public Optional<StoredModel> find(String id) {
        return id.indexOf('\0') < 0 ? StoredModel.findByIdOptional(id) : Optional.empty();
    }

    public List<Entry> entries() {
        Set<String> offered = Worker.<Worker>list("seenAt >= ?1", Instant.now().minus(HEARTBEAT_TIMEOUT)).stream()
                .flatMap(worker -> worker.models.stream())
                .collect(Collectors.toSet());
        return StoredModel.<StoredModel>listAll(Sort.by("id")).stream()
                .map(model -> new Entry(model.id, model.title, model.service, offered.contains(model.id)))
                .toList();
    }

    public List<String> services() {
        return StoredModel.find("select distinct service from StoredModel")
                .project(String.class)
                .list();
    }

    /** The message for an id that names no model, with a suggestion. */
    public String explainUnknown(String id) {
        List<String> ids = entries().stream().map(Entry::id).toList();
        return "There is no model " + Allowed.quote(id) + "."
                + (ids.isEmpty() ? " No worker has announced one yet: start the services." : Spelling.advice(id, ids));
    }
}
