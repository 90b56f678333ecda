package org.pigou.gateway.run;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The JSON result of a run that succeeded. It has its own table, so that listings never read it. */
@Entity
public class RunResult extends PanacheEntityBase {
    @Id
    UUID runId;

    String body;
}
