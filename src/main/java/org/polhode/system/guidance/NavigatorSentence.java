package org.polhode.system.guidance;

import java.util.List;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What becomes of a {@link Navigator}'s errors: the height's if it is loose, or else the greater of
 * the level ones.
 *
 * @param coupled whether the errors ahead and in height act on each other
 */
record NavigatorSentence(List<Channel> channels, boolean coupled) {
  private static final Formula SCHULER = new Formula("Schuler's formula", "a steady swing");

  Statement tell(Watch run) {
    if (!channels.get(2).isQuiet() || (coupled && !channels.get(1).isQuiet())) {
      return runaway(run);
    }
    Claim across = run.most(error(run, 0).abs());
    Claim ahead = run.most(error(run, 1).abs());
    if (across.isNil() && ahead.isNil()) {
      return Statement.of(
              "The believed position keeps to the true one: the error stays at %s.", ahead)
          .because(across);
    }
    return across.value() > ahead.value()
        ? level(run, 0, "across the track", across)
        : level(run, 1, "along the track", ahead);
  }

  /** In kilometres, if it ever comes to one. */
  private static Signal error(Watch run, int axis) {
    Signal metres = run.column(Navigator.column(axis)).withFloor(1e-6);
    return run.most(metres.abs()).value() < 1000 ? metres : metres.shownIn(Unit.of("km"));
  }

  private Statement runaway(Watch run) {
    Statement height =
        Statement.of("With no altimeter the error in height ends at %s.", run.last(error(run, 2)));
    return coupled
        ? height.then(
            "It feeds itself, and the vehicle's motion ties it to the error ahead, which ends at %s.",
            run.last(error(run, 1)))
        : height.then(
            "Gravity weakens with height, so any error there feeds itself, and in the end grows by e every %s.",
            Statement.given(Unit.SECOND, 1 / channels.get(2).rate()));
  }

  private Statement level(Watch run, int axis, String way, Claim most) {
    Channel channel = channels.get(axis);
    Statement reach = Statement.of("The error %s reaches %s.", way, most);
    if (channel.period().isEmpty()) {
      return reach.then("At orbital speed or above, nothing pulls it back.");
    }
    double period = channel.period().getAsDouble();
    Signal error = error(run, axis);
    Signal swing =
        Signal.of(
                "swing",
                Unit.METRE,
                state -> error.of(state) - channel.push(state.time()) / channel.stiffness())
            .withFloor(1e-6 * (1 + most.value()));
    String about = channel.creep() == 0 ? "" : ", about a mean that the gyros' drift carries away";
    return reach.then(
        run.period(swing)
            .map(
                measured ->
                    Statement.of("Gravity swings it to and fro every %s%s.", measured, about)
                        .then(SCHULER.against(measured, period)))
            .orElseGet(
                () ->
                    Statement.of(
                        "A whole swing under gravity would take %s.",
                        Statement.given(Unit.SECOND, period))));
  }
}
