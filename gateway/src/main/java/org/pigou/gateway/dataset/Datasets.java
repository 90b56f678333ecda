package org.pigou.gateway.dataset;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** The stored datasets. Those of other users are treated as missing. */
@ApplicationScoped
@Transactional
public class Datasets {

    /** A CDI event, fired with the dataset locked. An observer prevents the deletion by throwing a {@link Refusal}. */
    public record Deleting(UUID id) {}

    private final Caller caller;
    private final Event<Deleting> deletions;

    Datasets(Caller caller, Event<Deleting> deletions) {
        this.caller = caller;
        this.deletions = deletions;
    }

    DatasetInfo get(String id) {
        return find(id).orElseThrow(() -> notFound(id));
    }

    Optional<DatasetInfo> find(String id) {
        return Ids.parse(id)
                .flatMap(key -> own(caller.user(), key, LockModeType.NONE))
                .map(Datasets::describe);
    }

    /**
     * Whether the user has such a dataset. If so, it is locked against deletion until the caller's transaction ends.
     */
    public boolean hold(String owner, UUID id) {
        return own(owner, id, LockModeType.PESSIMISTIC_READ).isPresent();
    }

    List<DatasetInfo> newestFirst(List<UUID> listedAs) {
        return StoredDataset.<StoredDataset>list("listedAs in ?1", Sort.descending("listedAs"), listedAs).stream()
                .map(Datasets::describe)
                .toList();
    }

    void delete(String id) {
        StoredDataset dataset = Ids.parse(id)
                .flatMap(known -> own(caller.user(), known, LockModeType.PESSIMISTIC_WRITE))
                .orElseThrow(() -> notFound(id));
        deletions.fire(new Deleting(dataset.id));
        dataset.delete();
    }

    private static Optional<StoredDataset> own(String owner, UUID id, LockModeType lock) {
        return StoredDataset.<StoredDataset>findByIdOptional(id, lock).filter(dataset -> dataset.owner.equals(owner));
    }

    private static DatasetInfo describe(StoredDataset dataset) {
        return Json.read(dataset.description, DatasetInfo.class);
    }

    private static Refusal notFound(String id) {
        return new Refusal(Problem.Type.NOT_FOUND, "There is no dataset " + Allowed.quote(id) + ".");
    }
}
