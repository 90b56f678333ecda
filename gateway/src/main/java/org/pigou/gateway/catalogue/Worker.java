package org.pigou.gateway.catalogue;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A worker that was recently heard from. */
@Entity
public class Worker extends PanacheEntityBase {
    @Id
    UUID id;

    List<String> models;
    Instant seenAt;
    int jobsAtOnce;
}
