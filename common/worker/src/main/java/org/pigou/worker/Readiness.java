package org.pigou.worker;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;

/** A worker is ready once it has announced its models and joined its queue. */
@Singleton
@org.eclipse.microprofile.health.Readiness
class Readiness implements HealthCheck {
    private final Models models;
    private final Announcer announcer;
    private final WarmUp warmUp;

    Readiness(Models models, Announcer announcer, WarmUp warmUp) {
        this.warmUp = warmUp;
        this.models = models;
        this.announcer = announcer;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder answer = HealthCheckResponse.named("models");
        announcer.trouble().ifPresent(text -> answer.withData("trouble", text));
        return answer.status(announcer.hasAnnounced())
                .withData("models", String.join(" ", models.ids()))
                .withData("warmingUp", warmUp.isWorthAwaiting())
                .build();
    }
}
