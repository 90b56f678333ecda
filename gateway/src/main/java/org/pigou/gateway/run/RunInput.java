package org.pigou.gateway.run;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** An unfinished run's need of a dataset or of another run. While it lasts, that input cannot be deleted. */
@Entity
public class RunInput extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    UUID runId;

    @Nullable
    UUID datasetId;

    @Nullable
    UUID sourceId;

    /**
     * Refuses to delete an input that a run needs. The caller holds the input's lock, so no run can start to need it
     * meanwhile.
     */
    static void refuseIfNeeded(String kind, String field, UUID input) {
        RunInput.<RunInput>find(field, input).firstResultOptional().ifPresent(need -> {
            throw new Refusal(
                    Problem.Type.CONFLICT,
                    "Run " + need.runId + " still needs this " + kind + ". Wait for that run to end, or cancel it.");
        });
    }
}
