package org.pigou.gateway.shares;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pigou.gateway.http.Refusal;

class SharesTest {
    @Test
    void eachUserLeavesHalfOfTheFreePlaces() {
        Places places = new Places(64, "Full");
        List<Integer> taken = new ArrayList<>();
        for (String user : List.of("first", "second", "third")) {
            int count = 0;
            try {
                for (; count < 100; count++) {
                    places.take(user, 1);
                }
            } catch (Refusal full) {
                taken.add(count);
            }
        }

        assertThat(taken).containsExactly(32, 16, 8);
    }

    @Test
    void theLargestRequestFitsAndLeavesRoomForAnotherUsers() {
        Memory memory = new Memory(1 << 20);
        Places places = new Places(64, "Full");

        List<Runnable> held = List.of(
                memory.take("one", Long.MAX_VALUE),
                memory.take("other", Long.MAX_VALUE),
                places.take("one", Long.MAX_VALUE),
                places.take("other", Long.MAX_VALUE));
        assertThat(memory.shareInUse()).isEqualTo(1);
        held.forEach(Runnable::run);

        assertThat(List.of(memory.shareInUse(), places.shareInUse())).containsOnly(0.0);
    }

    @Test
    void aGateLetsAnotherUserPassThoseWhoWait() {
        Gate gate = new Gate(1, 2);
        List<String> inside = new ArrayList<>();
        Deque<Runnable> exits = new ArrayDeque<>();
        for (String user : List.of("many", "many", "many", "one")) {
            gate.enter(user, () -> false, leave -> {
                inside.add(user);
                exits.add(leave);
            });
        }
        assertThat(inside).containsExactly("many", "one");

        exits.remove().run();

        assertThat(inside).containsExactly("many", "one", "many");
    }
}
