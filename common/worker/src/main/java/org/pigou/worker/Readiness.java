package org.pigou.worker;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** A worker is ready once it has announced its models and joined its queue. */
@Singleton
@org.eclipse.microprofile.health.Readiness
class Readiness implements HealthCheck {
    private final Models models;
    private final Announcer announcer;

    Readiness(Models models, Announcer announcer) {
        this.models = models;
        this.announcer = announcer;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("models")
                .status(announcer.hasAnnounced())
                .withData("models", String.join(" ", models.ids()))
                .build();
    }
}
