package org.polhode.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not sound Unicode. */
final class CodePage {
  private static final String WESTERN = "windows-1252";

  /** Latin text has its accents and signs in ones and twos. */
  private static final Pattern NOT_LATIN = Pattern.compile("[\\x80-\\x9F\\xA1-\\xFF]{3}");

  /** The detector needs about so many bytes, so a title or a row of headings is repeated. */
  private static final int SAMPLE = 4000;

  /** What the detector names, and the far commoner code page that extends or resembles it. */
  private static final Map<String, String> COMMONER =
      Map.of(
          "MACCYRILLIC", "windows-1251",
          "ISO-8859-7", "windows-1253",
          "SHIFT_JIS", "windows-31j",
          "EUC-KR", "x-windows-949");

  private CodePage() {}

  static Charset of(byte[] bytes) {
    String unicode = new String(bytes, StandardCharsets.UTF_8);
    long stray = unicode.chars().filter(letter -> letter == '\uFFFD').count();
    if (unicode.chars().filter(letter -> letter > 0x7F).count() > 4 * stray) {
      return StandardCharsets.UTF_8;
    }
    String sample =
        new String(bytes, 0, Math.min(bytes.length, 1 << 20), StandardCharsets.ISO_8859_1)
            .lines()
            .filter(line -> NOT_LATIN.matcher(line).find())
            .limit(200)
            .collect(Collectors.joining("\n", "", "\n"));
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(
        sample.repeat(1 + SAMPLE / sample.length()).getBytes(StandardCharsets.ISO_8859_1));
    detector.dataEnd();
    String found = detector.getDetectedCharset();
    if (sample.isBlank()
        || found == null
        || !Charset.isSupported(COMMONER.getOrDefault(found, found))) {
      // The detector cannot tell the Latin code pages apart, so this machine's own is taken.
      String own = System.getProperty("native.encoding", "");
      return Charset.forName(own.matches("(?i)(?:cp|windows-)125[047]") ? own : WESTERN);
    }
    return Charset.forName(COMMONER.getOrDefault(found, found));
  }

  /** As its users know it. */
  static String nameOf(Charset charset) {
    return Map.of("windows-31j", "Shift-JIS", "x-windows-949", "EUC-KR", "GB18030", "GBK")
        .getOrDefault(charset.name(), charset.name().replace("windows", "Windows"));
  }
}
