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
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.outbox.Outbox;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.messages.Topics;
import org.pigou.messages.Update;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The models that workers have announced, and which of them a live worker offers. */
@ApplicationScoped
@Transactional
public class Catalogue {
    /** A worker counts as gone after this long without a heartbeat. */
    static final Duration HEARTBEAT_TIMEOUT = Update.Heartbeat.INTERVAL.multipliedBy(4);

    /** A service that has no worker keeps its models for this long, and runs for them wait. */
    private static final Duration LONGEST_ABSENCE = Duration.ofDays(7);

    public record Entry(String id, String title, String service, boolean available) {}

    private final Sql sql;
    private final Outbox outbox;

    Catalogue(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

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
        worker.jobsAtOnce = heartbeat.jobsAtOnce();
        worker.persistAndFlush();
        if (heartbeat.at().plus(HEARTBEAT_TIMEOUT).isAfter(Instant.now())) {
            follow(heartbeat);
        }
    }

    /** Asks for the models that the catalogue lacks, and retires those that the live workers lack. */
    private void follow(Update.Heartbeat heartbeat) {
        if (!sql.column(String.class, "select id from model").containsAll(heartbeat.models())) {
            outbox.send(Topics.STOPS, heartbeat.worker(), Topics.announceAgain(heartbeat.worker()), null);
        }
        sql.change("""
                with offered as (select id, service from model where id in (select unnest(models) from worker)),
                verdict as (
                    select id, id in (select id from offered) as is_offered,
                        service in (select service from offered) or offered_at < ? as should_be
                    from model)
                update model m
                set retired = not is_offered, offered_at = case when is_offered then now() else offered_at end
                from verdict v where v.id = m.id and m.id in (
                    select id from model join verdict using (id)
                    where case when is_offered then retired or offered_at < now() - interval '1 hour' else should_be and not retired end
                    for update of model skip locked)
                """, Instant.now().minus(LONGEST_ABSENCE));
    }

    /** A model that takes runs. */
    public Optional<StoredModel> find(String id) {
        return stored(id).filter(model -> !model.retired);
    }

    /** The model of a stored run, retired or not. */
    public StoredModel ofRun(String id) {
        return stored(id)
                .orElseThrow(() -> new Refusal(
                        Problem.Type.UNAVAILABLE,
                        "No worker has announced the model " + Allowed.quote(id) + ". Start its service."));
    }

    private static Optional<StoredModel> stored(String id) {
        return id.indexOf('\0') < 0 ? StoredModel.findByIdOptional(id) : Optional.empty();
    }

    public List<Entry> entries() {
        Set<String> offered = Worker.<Worker>list("seenAt >= ?1", Instant.now().minus(HEARTBEAT_TIMEOUT)).stream()
                .flatMap(worker -> worker.models.stream())
                .collect(Collectors.toSet());
        return StoredModel.<StoredModel>list("retired = false", Sort.by("id")).stream()
                .map(model -> new Entry(model.id, model.title, model.service, offered.contains(model.id)))
                .toList();
    }

    public List<String> services() {
        return StoredModel.find("select distinct service from StoredModel where retired = false")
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
