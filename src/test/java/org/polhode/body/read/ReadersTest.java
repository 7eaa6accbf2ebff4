package org.polhode.body.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polhode.io.Feedback;

class ReadersTest {
  @Test
  void tooManyTrianglesAreRefusedFromTheHeaderAlone() {
    ByteBuffer header =
        ByteBuffer.allocate(84).order(ByteOrder.LITTLE_ENDIAN).putInt(80, Triangles.MOST + 1);
    assertThatThrownBy(
            () ->
                StlReader.binary(
                    new ByteArrayInputStream(header.array()),
                    84 + 50L * (Triangles.MOST + 1),
                    Feedback.NONE))
        .hasMessageContaining("limit of 4 million");
  }

  @Property(seed = "51", tries = 2000)
  void numbersReadExactlyAsJavaReadsThem(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text =
        String.format(
            Locale.ROOT,
            "%." + random.nextInt(19) + (random.nextBoolean() ? "e" : "f"),
            random.nextGaussian() * Math.pow(10, random.nextInt(40) - 25));
    assertThat(
            new Words(new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)), 1)
                .coordinate())
        .isEqualTo(Double.parseDouble(text));
  }
}
