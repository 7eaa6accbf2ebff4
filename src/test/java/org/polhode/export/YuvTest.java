package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YuvTest {
  @ParameterizedTest
  @CsvSource({"300, 20", "257, 9", "128, 2"})
  void convertingOnlyWhatChangedGivesTheWholeConversion(int width, int height) {
    Size size = new Size(width, height);
    Random random = new Random(width);
    int[] pixels = new int[width * height];
    Yuv running = new Yuv(size);
    for (int frame = 0; frame < 200; frame++) {
      running.convert(pixels);
      Yuv fresh = new Yuv(size);
      fresh.convert(pixels);
      for (int plane = 0; plane < 3; plane++) {
        assertThat(running.plane(plane)).isEqualTo(fresh.plane(plane));
      }
      pixels[random.nextInt(pixels.length)] = random.nextInt() | 0xFF000000;
    }
  }
}
