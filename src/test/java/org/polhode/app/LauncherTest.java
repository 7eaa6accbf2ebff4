package org.polhode.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.polhode.host.Os;

class LauncherTest {
  private final AtomicBoolean javaFxWasFirst = new AtomicBoolean();
  private final CompletableFuture<Boolean> toolkit = new CompletableFuture<>();

  private void loadAwt(Os os) {
    Launcher.beside(toolkit, os, () -> javaFxWasFirst.set(toolkit.isDone())).join();
  }

  @Test
  void onAMacAwtWaitsForJavaFx() {
    toolkit.completeOnTimeout(true, 200, TimeUnit.MILLISECONDS);
    loadAwt(Os.MAC);
    assertThat(javaFxWasFirst).isTrue();
  }

  @Test
  void elsewhereTheyLoadSideBySide() {
    toolkit.completeOnTimeout(true, 30, TimeUnit.SECONDS);
    loadAwt(Os.WINDOWS);
    assertThat(javaFxWasFirst).isFalse();
  }
}
