package org.pdnet.ui.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.CCorePlugin;
import org.eclipse.cdt.core.CProjectNature;
import org.eclipse.cdt.core.language.settings.providers.ILanguageSettingsProvidersKeeper;
import org.eclipse.cdt.core.language.settings.providers.LanguageSettingsGenericProvider;
import org.eclipse.cdt.core.model.CoreModel;
import org.eclipse.cdt.core.settings.model.CIncludeFileEntry;
import org.eclipse.cdt.core.settings.model.CIncludePathEntry;
import org.eclipse.cdt.core.settings.model.CMacroEntry;
import org.eclipse.cdt.core.settings.model.CMacroFileEntry;
import org.eclipse.cdt.core.settings.model.ICLanguageSettingEntry;
import org.eclipse.cdt.core.settings.model.ICProjectDescription;
import org.eclipse.cdt.core.settings.model.ICSettingEntry;
import org.eclipse.cdt.core.settings.model.extension.impl.CDefaultConfigurationData;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pdnet.ui.settings.Setting;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.testing.Links;
import org.pdnet.ui.testing.Ui;
import org.pdnet.ui.testing.VerificationCase;

class ProjectsTest extends VerificationCase {
  private static final String CONFIGURED =
      "#include <depth.h>\n//@ ltl sum: G x == 7\nint x = DEPTH + WIDTH;\nint main(void) {}\n";
  private static final String SWITCHED =
      """
      //@ ltl small: G x == 0
      #ifdef BIG
      int x = 1;
      #else
      int x;
      #endif
      int main(void) {}
      """;

  private static List<String> programs(IResource... selection) {
    return Linker.targets(List.of(selection)).stream()
        .map(target -> target.units().stream().map(IFile::getName).collect(Collectors.joining(" ")))
        .toList();
  }

  private void convertToCdt() throws CoreException {
    CProjectNature.addCNature(project, null);
    CoreModel model = CoreModel.getDefault();
    ICProjectDescription description = model.createProjectDescription(project, false);
    var data = new CDefaultConfigurationData("demo.configuration", "Default", null);
    data.initEmptyData();
    description.createConfiguration(CCorePlugin.DEFAULT_PROVIDER_ID, data);
    model.setProjectDescription(project, description);
  }

  /** Does what <i>Paths and Symbols</i> does. */
  private void setEntries(ICLanguageSettingEntry... entries) throws CoreException {
    var provider = new LanguageSettingsGenericProvider();
    provider.setSettingEntries(null, null, null, List.of(entries));
    setProvider(provider);
  }

  private void setProvider(LanguageSettingsGenericProvider provider) throws CoreException {
    provider.setId("demo.provider");
    provider.setName("Entries");
    CoreModel model = CoreModel.getDefault();
    ICProjectDescription description = model.getProjectDescription(project);
    ((ILanguageSettingsProvidersKeeper) description.getDefaultSettingConfiguration())
        .setLanguageSettingProviders(List.of(provider));
    model.setProjectDescription(project, description);
  }

  @Test
  void eachMainFileTakesInWhatItLacks() throws Exception {
    file("queue.h", "void push(void);\nvoid unused(void);\nextern int size;\n");
    final IFile queue = file("queue.c", "#include \"queue.h\"\nvoid push(void) { size++; }\n");
    file("size.c", "int size;\n");
    final IFile other = file("unused.c", "void unused(void) {}\nstatic void push(void) {}\n");
    final IFile first = file("a.c", "#include \"queue.h\"\nint main(void) { push(); }\n");
    file("b.c", "// push();\nint main(void) { int size = 0; return size; }\n");

    assertEquals(List.of("a.c queue.c size.c", "b.c"), programs(project));
    assertEquals(List.of("a.c queue.c size.c"), programs(queue));
    assertEquals(List.of("a.c unused.c queue.c size.c"), programs(first, other));
    assertEquals(List.of("unused.c"), programs(other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int a, *b = &c, d[N] = {e, f};| a b d",
        "static int a; extern int b; typedef int c; int d;| d",
        "struct s { int a; } b; enum { C, D } e; struct t;| b e",
        "int f(int a, int b); int g(int (*c)(void)) { int d; } int h;| g h",
        "int (*hook)(void); void (*table[2])(int) = {a, b};| hook table",
        "static int f(void) { extern int a; } int g(void) {}| g",
        "__attribute__((cold)) void f(void) {} /* int a; */ char *s = \"{\"; int t;| f s t",
      })
  void anOutlineFindsWhatIsDefinedForOthers(String text, String names) {
    assertEquals(names, String.join(" ", new TreeSet<>(Outline.of(text).exported())));
  }

  @Test
  void linkedFileIsVerifiedAndMarked() throws Exception {
    file("lib/check.c", "#include <assert.h>\nvoid check(int x) {\n  assert(x);\n}\n");
    open(file("main.c", "void check(int);\nint main(void) { check(0); }\n"));
    Ui.execute(CHECK);
    awaitJobs();
    assertTrue(errorLines().contains("check.c:3"), errorLines().toString());
    assertEquals("Built from demo/main.c, demo/lib/check.c", select("main.c"));
  }

  @Test
  void includePathsAndMacrosComeFromTheCdtProject() throws Exception {
    final IFile header = file("include/depth.h", "#define DEPTH 3\n");
    convertToCdt();
    setEntries(
        new CIncludePathEntry(header.getParent().getLocation(), 0),
        new CMacroEntry("WIDTH", "4", 0));
    Links.click(open(file("a.c", CONFIGURED)), 2, "Verify");
    awaitVerdicts("a.c", "sum holds");

    setEntries(new CMacroEntry("WIDTH", "5", 0));
    awaitVerdicts("a.c", "sum out of date");
  }

  @Test
  void eachFileHasItsOwnMacrosAndIncludePaths() throws Exception {
    final IFile first =
        file(
            "a.c",
            """
            #include <depth.h>
            //@ ltl apart: G (mine == 11 && other == 22)
            extern int other;
            int mine = DEPTH + N;
            int main(void) { return other; }
            """);
    final IFile second =
        file("b.c", "#include <depth.h>\n#ifndef ONLY_A\nint other = DEPTH + N;\n#endif\n");
    final IFile ten = file("ten/depth.h", "#define DEPTH 10\n");
    final IFile twenty = file("twenty/depth.h", "#define DEPTH 20\n");
    convertToCdt();
    var provider = new LanguageSettingsGenericProvider();
    provider.setSettingEntries(
        null,
        first,
        null,
        List.of(
            new CIncludePathEntry(ten.getParent().getLocation(), 0),
            new CMacroEntry("N", "1", 0),
            new CMacroEntry("ONLY_A", "1", 0)));
    provider.setSettingEntries(
        null,
        second,
        null,
        List.of(
            new CIncludePathEntry(twenty.getParent().getLocation(), 0),
            new CMacroEntry("N", "2", 0)));
    setProvider(provider);
    Links.click(open(first), 2, "Verify");
    awaitVerdicts("a.c", "apart holds");
  }

  @Test
  void quoteOnlyPathsServeOnlyNamesInQuotes() throws Exception {
    final IFile quoted = file("quoted/depth.h", "#define DEPTH 100\n");
    file("quoted/width.h", "#define WIDTH 4\n");
    final IFile angled = file("angled/depth.h", "#define DEPTH 3\n");
    convertToCdt();
    setEntries(
        new CIncludePathEntry(quoted.getParent().getLocation(), ICSettingEntry.LOCAL),
        new CIncludePathEntry(angled.getParent().getLocation(), 0));
    Links.click(open(file("a.c", "#include \"width.h\"\n" + CONFIGURED)), 3, "Verify");
    awaitVerdicts("a.c", "sum holds");
  }

  /** The header has no guard, and only it declares what the other file defines. */
  @ParameterizedTest
  @ValueSource(strings = {"${project}/config/forced.h", "config/forced.h", "forced.h"})
  void forcedIncludeIsReadOnceBeforeTheFile(String name) throws Exception {
    final IFile header =
        file("config/forced.h", "#define BIG\nstatic int once = 1;\nextern int far;\n");
    file("far.c", "int far = 1;\n");
    convertToCdt();
    setEntries(
        new CIncludePathEntry(header.getParent().getLocation(), 0),
        new CIncludeFileEntry(name.replace("${project}", project.getLocation().toString()), 0));
    Links.click(open(file("a.c", SWITCHED.replace("{}", "{ return far; }"))), 1, "Verify");
    awaitVerdicts("a.c", "small violated");
    assertEquals("Built from demo/a.c, demo/far.c", select("a.c"));
  }

  @Test
  void missingForcedIncludeIsRefused() throws Exception {
    convertToCdt();
    setEntries(new CIncludeFileEntry("gone.h", 0));
    Links.click(open(file("a.c", SWITCHED)), 1, "Verify");
    awaitVerdicts("a.c refused", "small not run");
    assertTrue(details().contains("gone.h"), details());
  }

  @Test
  void macroFileIsRefused() throws Exception {
    final IFile header = file("big.h", "#define BIG\n");
    convertToCdt();
    setEntries(new CMacroFileEntry(header.getLocation(), 0));
    Links.click(open(file("a.c", SWITCHED)), 1, "Verify");
    awaitVerdicts("a.c refused", "small not run");
    assertTrue(details().contains("make the CDT project's macro file an include file"), details());
  }

  @Test
  void unsignedCharIsRefused() throws Exception {
    convertToCdt();
    setEntries(
        new CMacroEntry("__STDC__", "1", 0),
        new CMacroEntry("__x86_64__", "1", 0),
        new CMacroEntry("__CHAR_UNSIGNED__", "1", 0));
    Links.click(open(file("a.c", SWITCHED)), 1, "Verify");
    awaitVerdicts("a.c refused", "small not run");
    assertTrue(details().contains("compiled with -funsigned-char"), details());
    assertFalse(details().contains("-I and -D"), details());
  }

  @Test
  void orElseFromTheSettings() throws Exception {
    file("my headers/depth.h", "#define DEPTH 3\n");
    Settings.workspaceNode().put(Setting.INCLUDES.key(), "\"my headers\"");
    Settings.workspaceNode().put(Setting.MACROS.key(), "WIDTH=4");
    Links.click(open(file("a.c", CONFIGURED)), 2, "Verify");
    awaitVerdicts("a.c", "sum holds");
  }

  /** In Shift-JIS the second byte of the comment's last character is a backslash. */
  @ParameterizedTest
  @CsvSource({"UTF-8, 表, LF", "Shift_JIS, 表, CRLF", "UTF-16, 表, CR", "windows-1252, é, CRLF"})
  void theFilesOwnEncodingDecides(String encoding, String letter, String ends) throws Exception {
    String text =
        "int x;\nint main(void) { // %s\n  /* %s */ x = 1;\n}\n//@ ltl zero: G x == 0\n"
            .formatted(letter, letter);
    String newline = ends.replace("CR", "\r").replace("LF", "\n");
    IFile file = file("über uns.c", text.replace("\n", newline).getBytes(encoding));
    file.setCharset(encoding, null);
    Links.click(open(file), 5, "Verify");
    awaitVerdicts("über uns.c", "zero violated");
    assertTrue(markedText(markers()[0]).startsWith("x = 1"), markedText(markers()[0]));
  }
}
