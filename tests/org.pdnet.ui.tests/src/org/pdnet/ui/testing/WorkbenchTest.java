package org.pdnet.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class WorkbenchTest extends WorkbenchCase {
  @Test
  void titleNamesTheProduct() throws Exception {
    open(file("a.c", "int main(void) { return 0; }\n"));
    Ui.screenshot("workbench.png");
    assertTrue(Ui.page().getWorkbenchWindow().getShell().getText().contains("PDNet"));
  }
}
