package org.pdnet.builder.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.junit.jupiter.api.Test;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.type.DataModel;

/** The tables in {@code models/} say what the headers and models do. */
class CatalogueTest {
  private static final Path HOME =
      Path.of("../../bundles/org.pdnet.builder/src/org/pdnet/builder/parse");

  @Test
  void indexListsExactlyWhatEachModelDefines() throws IOException {
    List<String> all = new ArrayList<>();
    for (Path file : files("models", ".c")) {
      for (IASTDeclaration declaration :
          ProgramTest.unit(Files.readString(file)).ast().getDeclarations()) {
        for (String name : defined(declaration)) {
          assertThat(Catalogue.modelFile(name)).as(name).isEqualTo(file.getFileName().toString());
          all.add(name);
        }
      }
    }
    String index = BuiltIn.text("models/index.txt").replaceAll("\\S+:", "");
    assertThat(index.strip().split("\\s+")).containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void everyFunctionInHeadersIsKnownAsStandard() throws IOException {
    for (Path file : files("include", ".h")) {

      Source source =
          Source.of(new SourceFile("a.c", "#define _GNU_SOURCE\n" + Files.readString(file)));
      for (DataModel model : DataModel.values()) {
        Program program = Program.parse(List.of(source), model, () -> false);
        for (IASTDeclaration declaration : program.units().get(0).ast().getDeclarations()) {
          IASTSimpleDeclaration simple = (IASTSimpleDeclaration) declaration;
          for (IASTDeclarator declarator : simple.getDeclarators()) {
            String name = declarator.getName().toString();
            if (declarator instanceof IASTFunctionDeclarator && !name.matches("|__pdnet_.*")) {
              assertThat(program.library().isStandard(name)).as(name).isTrue();
            }
          }
        }
      }
    }
    assertThat(Set.of("worker", "rint_", "lock", "end")).noneMatch(Catalogue::isStandard);
  }

  private static List<String> defined(IASTDeclaration declaration) {
    if (declaration instanceof IASTFunctionDefinition function) {
      return isExternal(function.getDeclSpecifier())
          ? List.of(function.getDeclarator().getName().toString())
          : List.of();
    }
    IASTSimpleDeclaration simple = (IASTSimpleDeclaration) declaration;
    return Stream.of(simple.getDeclarators())
        .filter(
            declarator ->
                isExternal(simple.getDeclSpecifier())
                    && !(declarator instanceof IASTFunctionDeclarator))
        .map(declarator -> declarator.getName().toString())
        .toList();
  }

  private static boolean isExternal(IASTDeclSpecifier specifier) {
    return specifier.getStorageClass() == IASTDeclSpecifier.sc_unspecified;
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(HOME.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
