package org.polhode.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LaneTest {
  private final Queue<Runnable> worker = new ArrayDeque<>();
  private final List<Object> delivered = new ArrayList<>();

  private Lane<Integer, Integer> lane(Lane.Work<Integer, Integer> work) {
    return new Lane<>(worker::add, Runnable::run, work, delivered::add, delivered::add);
  }

  private void drain() {
    while (!worker.isEmpty()) {
      worker.remove().run();
    }
  }

  @Test
  void nothingQueuesUpBehindADraggedSlider() {
    Lane<Integer, Integer> lane = lane((request, superseded) -> request);
    IntStream.rangeClosed(1, 100).forEach(lane::request);
    drain();
    assertThat(delivered).containsExactly(1, 100);
  }

  @Test
  void aNewRequestCancelsTheLast() {
    Lane<Integer, Integer> lane =
        lane(
            (request, superseded) -> {
              if (superseded.getAsBoolean()) {
                throw new CancellationException();
              }
              return request;
            });
    lane.request(1);
    lane.request(2);
    drain();
    assertThat(delivered).containsExactly(2);
  }

  @Test
  void aFailureIsReportedAndTheLaneGoesOn() {
    Lane<Integer, Integer> lane = lane((request, superseded) -> 6 / request);
    lane.request(0);
    lane.request(2);
    drain();
    assertThat(delivered.get(0)).isInstanceOf(ArithmeticException.class);
    assertThat(delivered.get(1)).isEqualTo(3);
  }
}
