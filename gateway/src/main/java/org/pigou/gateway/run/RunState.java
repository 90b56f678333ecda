package org.pigou.gateway.run;

import com.fasterxml.jackson.annotation.JsonValue;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.pigou.parameter.Choice;

/** Where a run stands. Once it has succeeded, failed or been cancelled, its state never changes. */
@Schema(enumeration = {"queued", "running", "succeeded", "failed", "cancelled"})
public enum RunState implements Choice {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean isFinal() {
        return this != QUEUED && this != RUNNING;
    }

    @JsonValue
    @Override
    public String id() {
        return Choice.super.id();
    }
}
