package org.pigou.gateway.work;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;

/** A batch whose shards are under way. It is deleted when its run ends. */
@Entity
@DynamicUpdate
public class SplitRun extends PanacheEntityBase {
    @Id
    UUID runId;

    /** The job as JSON, with every reference to another run's summary filled in. */
    String job;

    /** The attempt that split it, under which all its shards report. */
    UUID attempt;
    /** Kafka keys, one for each partition, for a gateway of release 0.1.0. */
    @Column(name = "lanes")
    List<String> partitionKeys;

    /** The versions that computed its shards. */
    List<String> builds;

    int shards;
    int shardsReleased;
    /** How often the model runs, in all shards together. */
    int runs;

    int runsDone;
    /** The computing time of the shards that are done. */
    double milliseconds;
}
