package org.pigou.stack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class PlatformTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessIsIdentifiedByItsTicksSinceBootAndNotByTheClock() {
        StackState.Member self = StackState.Member.of("test", ProcessHandle.current());

        assertThat(self.birth()).matches("[\\da-f-]{36} [1-9]\\d*");
        assertThat(self.process()).isPresent();
        assertThat(new StackState.Member("test", self.pid(), self.birth() + "0").process())
                .isEmpty();
    }
}
