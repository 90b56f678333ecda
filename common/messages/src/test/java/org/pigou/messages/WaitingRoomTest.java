package org.pigou.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaitingRoomTest {
    private final Deque<Runnable> begun = new ArrayDeque<>();
    private final List<String> done = new ArrayList<>();

    private record Named(String owner, boolean unwanted, Deque<Runnable> begun, List<String> done)
            implements WaitingRoom.Waiting {
        @Override
        public void begin(Runnable leave) {
            begun.add(() -> {
                done.add(owner);
                leave.run();
            });
        }

        @Override
        public boolean dropIfUnwanted() {
            return unwanted;
        }
    }

    private void add(WaitingRoom room, String owner, int jobs) {
        IntStream.range(0, jobs).forEach(job -> room.add(new Named(owner, false, begun, done)));
    }

    private String finishAll() {
        while (!begun.isEmpty()) {
            begun.remove().run();
        }
        return String.join("", done);
    }

    @Test
    void usersTakeTurnsHoweverLongTheFirstOnesLine() {
        WaitingRoom room = new WaitingRoom((own, all) -> all < 1);
        add(room, "a", 5);
        add(room, "b", 2);
        add(room, "c", 2);

        assertThat(finishAll()).isEqualTo("aabcabcaa");
    }

    @Test
    void oneUserGetsEveryThreadButTheSpareOne() {
        WaitingRoom room = new WaitingRoom((own, all) -> all < (own == 0 ? 3 : 2));
        add(room, "a", 5);
        assertThat(begun).hasSize(2);

        add(room, "b", 2);
        add(room, "c", 1);

        assertThat(begun).hasSize(3);
        assertThat(finishAll()).startsWith("aabc").hasSize(8);
    }

    @Test
    void cancelledJobsDoNotPileUpBehindLongOnes() {
        WaitingRoom room = new WaitingRoom((own, all) -> all < 1);
        add(room, "a", 2);
        IntStream.range(0, 10_000).forEach(job -> room.add(new Named("a", true, begun, done)));

        assertThat(finishAll()).hasSizeLessThan(200);
    }
}
