package org.pigou.messages;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DisksTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void theSystemsOwnFailureIsKnownHoweverItIsWrapped() {
        assertThatThrownBy(() -> Files.write(Path.of("/dev/full"), new byte[1]))
                .matches(failure -> Disks.isFull(new IllegalStateException(failure)));
        assertThatThrownBy(() -> Files.write(Path.of("/dev/null/file"), new byte[1]))
                .matches(failure -> !Disks.isFull(failure));
    }
}
