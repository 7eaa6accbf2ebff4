package org.polhode.export;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.polhode.dynamics.Motion;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.scene.Span;

/**
 * The simulated time of each frame. The range's end is left out, so that a whole period loops.
 *
 * @param seconds how long it plays
 */
public record Schedule(Span range, int frames, double seconds, IntToDoubleFunction instants) {

  static Schedule at(double time) {
    return new Schedule(new Span(time, time), 1, 0, frame -> time);
  }

  /** With {@code slowMotion}, events are slowed as they are in the window. */
  static Schedule over(Span range, double speed, double fps, boolean slowMotion, Motion motion) {
    double seconds = range.length() / speed;
    int frames = (int) Math.max(1, checked(Math.rint(seconds * fps)));
    if (!slowMotion) {
      return new Schedule(
          range, frames, seconds, frame -> range.from() + range.length() * frame / frames);
    }
    DoubleUnaryOperator step =
        t -> speed / fps * Motion.slowing(motion.eventsAfter(t).limit(1).toList(), t);
    double[] times =
        DoubleStream.iterate(
                range.from(),
                t -> t < range.to(),
                t -> t + step.applyAsDouble(t + step.applyAsDouble(t) / 2))
            .limit(Film.MOST_FRAMES + 1)
            .toArray();
    return new Schedule(
        range, (int) checked(times.length), times.length / fps, frame -> times[frame]);
  }

  static double checked(double frames) {
    if (frames > Film.MOST_FRAMES) {
      throw new BadInputException(
          "That makes %s frames or more, and the limit is 216,000. Shorten the range, raise the speed or lower the frame rate."
              .formatted(Numerals.brief(frames, 7)));
    }
    return frames;
  }

  /** The simulated time after so many seconds of play, which may fall between frames. */
  double timeAfter(double played) {
    double place = Math.min(1, played / seconds) * frames;
    int frame = Math.min(frames - 1, (int) place);
    return time(frame) + (place - frame) * stride(frame);
  }

  /** The simulated time from a frame to the next. */
  double stride(int frame) {
    return (frame + 1 < frames ? time(frame + 1) : range.to()) - time(frame);
  }

  public double time(int frame) {
    return instants.applyAsDouble(frame);
  }
}
