package org.pdnet.verifier.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Test
  void splitsAsShellsDo() {
    assertThat(ShellWords.split("cc  -DA=\\\"x\\\" '-I a b' \"-DB=\\\"y z\\\"\" -IC:\\inc"))
        .containsExactly("cc", "-DA=\"x\"", "-I a b", "-DB=\"y z\"", "-IC:\\inc");
  }
}
