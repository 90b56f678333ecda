package org.pigou.gateway.run;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a user submits. */
public record RunRequest(
        @Schema(required = true, examples = "dice") String model,

        @Schema(description = "As the model's schema allows; defaults fill in the rest")
        Map<String, Object> parameters,

        @Schema(maxLength = RunRequest.LONGEST_LABEL) @Nullable
        String label) {

    static final int LONGEST_LABEL = 200;
}
