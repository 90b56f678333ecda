package org.pigou.gateway.dataset;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.RunInput;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** The stored datasets. */
@ApplicationScoped
@Transactional
public class Datasets {

    public record DatasetPage(
            List<DatasetInfo> items, @Nullable UUID next) {}

    DatasetInfo get(String id) {
        return find(id).orElseThrow(() -> notFound(id));
    }

    Optional<DatasetInfo> find(String id) {
        return Ids.parse(id)
                .flatMap(key -> StoredDataset.<StoredDataset>findByIdOptional(key))
                .map(Datasets::describe);
    }

    /** Whether there is such a dataset; if so, it stays until the caller's transaction ends. */
    public boolean hold(UUID id) {
        return StoredDataset.findByIdOptional(id, LockModeType.PESSIMISTIC_READ).isPresent();
    }

    DatasetPage list(Page page) {
        List<StoredDataset> found = page.<StoredDataset>fetch(
                "listedAs",
                Map.of(),
                (query, values) -> StoredDataset.find(query, Sort.descending("listedAs"), values));
        return new DatasetPage(
                found.stream().limit(page.limit()).map(Datasets::describe).toList(),
                page.next(found, dataset -> dataset.listedAs));
    }

    void delete(String id) {
        StoredDataset dataset = Ids.parse(id)
                .flatMap(known -> StoredDataset.<StoredDataset>findByIdOptional(known, LockModeType.PESSIMISTIC_WRITE))
                .orElseThrow(() -> notFound(id));
        RunInput.refuseIfNeeded("dataset", "datasetId", dataset.id);
        dataset.delete();
    }

    private static DatasetInfo describe(StoredDataset dataset) {
        return Json.read(dataset.description, DatasetInfo.class);
    }

    private static Refusal notFound(String id) {
        return new Refusal(Problem.Type.NOT_FOUND, "There is no dataset " + Allowed.quote(id) + ".");
    }
}
