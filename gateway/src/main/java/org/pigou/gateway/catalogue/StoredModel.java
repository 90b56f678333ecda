package org.pigou.gateway.catalogue;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A model as its worker last announced it. It outlasts the worker, so runs are accepted while their service is down. */
@Entity
@Table(name = "model")
public class StoredModel extends PanacheEntityBase {
    @Id
    public String id;

    public String title;
    public String service;
    public String parameterSchema;
    public String details;

    /** No worker has it any more. It takes no new runs, but its old ones keep their charts. */
    boolean retired;
}
