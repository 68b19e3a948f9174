package org.pdnet.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.pdnet.core.property.Check;
import org.pdnet.verifier.trace.Trace;

/** Verifies C that is held in memory. It starts on line 2, after the common headers. */
public final class Programs {
  private static final Path FILE = Path.of("test.c");

  private Programs() {}

  /** A request for this program. */
  public static Request.Builder request(String source) {

    return Request.builder()
        .file(FILE)
        .text(FILE, "#include \"common.h\"\n" + source)
        .includeDirectory(Path.of("resources/verifier"))
        .threads(1)
        .timeout(Duration.ofSeconds(60));
  }

  /** The only result of a request. */
  public static Result result(Request.Builder request) {
    List<Result> results = Verifier.verify(request.build(), Monitor.NONE).results();
    assertThat(results).hasSize(1);
    return results.get(0);
  }

  /** The counterexample to a check or a formula. */
  public static Trace trace(String source, String property) {
    Request.Builder request = request(source);
    Check.named(property).ifPresentOrElse(request::check, () -> request.formula(property));
    Result result = result(request);
    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.VIOLATED);
    return result.trace().orElseThrow();
  }
}
