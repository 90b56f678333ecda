package org.pigou.gateway.dataset;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A dataset's description, in JSON. Its table and its original file lie in stored_part, which is streamed, not mapped. */
@Entity
@Table(name = "dataset")
public class StoredDataset extends PanacheEntityBase {
    @Id
    UUID id;

    UUID listedAs;
    String owner;

    String description;
}
