package org.polhode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** One jar that goes into Polhode's, or the finished jar itself. */
record Bundle(Path jar) {
  private static final Pattern BINARY =
      Pattern.compile(
          "(?i).*(\\.(so(\\.\\d+)*|dll|dylib|jnilib|exe|jar|[ot]tf|woff2?)|/ff(mpeg|probe))");
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(.*/)?(licen[cs]e|notice|copying)([-_]\\w+)?(\\.txt|\\.md)?");
  private static final Pattern SWITCH =
      Pattern.compile("--enable-(lib[\\w-]+|openssl|gnutls|zlib|nvenc|gpl|nonfree)");

  /** The runtime dependencies, as Maven resolved them for this build. */
  static List<Bundle> dependencies() throws IOException {
    String classPath = Files.readString(Path.of("target/bundled.classpath")).strip();
    return Stream.of(classPath.split(File.pathSeparator)).map(Path::of).map(Bundle::new).toList();
  }

  String artifact() {
    return jar.getParent().getParent().getFileName().toString();
  }

  String version() {
    return jar.getParent().getFileName().toString();
  }

  /** The paths of its native code, fonts and nested jars. */
  List<String> binaries() {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(BINARY.asMatchPredicate()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The licences and notices that it carries. */
  Stream<String> legalTexts() {
    return read(LEGAL.asMatchPredicate()).stream()
        .map(bytes -> new String(bytes, UTF_8).replace("\r\n", "\n").stripTrailing() + "\n");
  }

  /** What was built into its FFmpeg, whose avutil records how it was configured. */
  Stream<String> ffmpegSwitches() {
    return read(Pattern.compile("(.*/)?(lib)?avutil[-.](so|\\d).*").asMatchPredicate()).stream()
        .flatMap(bytes -> SWITCH.matcher(new String(bytes, ISO_8859_1)).results())
        .map(found -> found.group(1));
  }

  List<byte[]> read(Predicate<String> path) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<byte[]> contents = new ArrayList<>();
      for (String name : zip.stream().map(ZipEntry::getName).filter(path).sorted().toList()) {
        contents.add(zip.getInputStream(zip.getEntry(name)).readAllBytes());
      }
      return contents;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
