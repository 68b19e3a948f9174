package org.pdnet.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

class AssemblerNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int a; extern int b asm(\"a\"); int main() { b = 1; return a; }",
        "extern int b[] __asm__(\"\" \"a\"); int a[1]; int main() { return b[0]; }",
        "int a asm(\"c\"); extern int b asm(\"c\"); int main() { b = 1; return a; }",
        "int b asm(\"a\"); int main() { extern int a; return a; }",
        "void a(void) {} void b(void) asm(\"a\"); int main() { b(); }",
        "int main() { void quit(void) asm(\"abort\"); quit(); }",
        "void mine(void) {} void abort(void) asm(\"mine\"); int main() { abort(); }"
      })
  void twoNamesForOneSymbolAreRefused(String text) {
    assertThatThrownBy(() -> build(text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a.c:1:")
        .hasMessageContaining("a second name for that symbol");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int a asm(\"other\") = 2; extern int a asm(\"other\"); int main() { return a; }",
        "int a; int main() { register int r asm(\"a\") = 0; if (a) asm(\"a\"); return r; }",
        "int put(int) asm(\"put64\"); int put64(int); int main() { return put(1); }",
        "int scanf(const char *, ...) __asm__(\"\" \"__isoc99_scanf\"); int main() {}",
        "int __puts_alias(const char *) asm(\"puts\"); int puts(const char *); int main() {}"
      })
  void mereRenamingsAreAccepted(String text) {
    assertThat(build(text).net().transitions()).isNotEmpty();
  }

  private static Program build(String text) {
    return Builder.read(List.of(new SourceFile("a.c", text)), BuildOptions.DEFAULT)
        .build(List.of());
  }
}
