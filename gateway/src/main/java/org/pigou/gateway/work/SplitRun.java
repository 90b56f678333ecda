package org.pigou.gateway.work;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;

/** A batch whose shards are under way. It goes when its run ends. */
@Entity
public class SplitRun extends PanacheEntityBase {
    @Id
    UUID runId;

    /** JSON, with every reference to a summary filled in. */
    String job;

    UUID attempt;
    /** Kafka keys, one for each partition. Each carries one shard at a time. */
    List<String> lanes;

    /** The versions that computed its shards. */
    List<String> builds;

    int shards;
    int shardsReleased;
    int runs;
    int runsDone;
    double milliseconds;
}
