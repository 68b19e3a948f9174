package org.pdnet.verifier;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.pdnet.core.property.Check;

/**
 * What to verify, and how. Immutable.
 *
 * <p>If it names no formula, property file, check or annotation, it asks for all annotations and
 * the checks {@code assertions}, {@code deadlock} and {@code runtime}.
 */
public final class Request {
  private final Builder values;

  /**
   * How one file is compiled.
   *
   * @param directory where the compiler runs, and so where relative paths start
   * @param flags the compiler's arguments as GCC spells them, without its own name
   */
  public record Compilation(Path directory, List<String> flags) {
    /** Copies the flags. */
    public Compilation {
      flags = List.copyOf(flags);
    }
  }

  private Request(Builder values) {
    this.values = values;
  }

  /** Starts a request with no files and every option at its default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the C files that are linked into the program. */
  public List<Path> files() {
    return List.copyOf(values.files);
  }

  /** Returns the encoding that was set for a file; without one it is detected. */
  public Optional<Charset> charset(Path file) {
    return Optional.ofNullable(values.charsets.get(key(file)));
  }

  /** Returns the text that stands in for a file's content on disk. */
  public Optional<String> text(Path file) {
    return Optional.ofNullable(values.texts.get(key(file)));
  }

  /** Returns the folders that are searched for headers, in order. */
  public List<Path> includeDirectories() {
    return List.copyOf(values.includeDirectories);
  }

  /** Returns the predefined macros, by name. */
  public Map<String, String> macros() {
    return Collections.unmodifiableMap(values.macros);
  }

  /** Returns the flags that were set for one file alone. */
  public Optional<Compilation> compilation(Path file) {
    return Optional.ofNullable(values.compilations.get(key(file)));
  }

  /** Returns the compilation database that supplies more files, include paths and macros. */
  public Optional<Path> compileCommands() {
    return values.compileCommands;
  }

  /** Returns the widths of the integer types, if they were set. */
  public Optional<DataModel> dataModel() {
    return values.dataModel;
  }

  /** Returns the function in which the program starts. */
  public String entry() {
    return values.entry;
  }

  /** Returns the LTL formulas to check. */
  public List<String> formulas() {
    return List.copyOf(values.formulas);
  }

  /** Returns the SV-COMP or DAMER files whose properties are checked. */
  public List<Path> propertyFiles() {
    return List.copyOf(values.propertyFiles);
  }

  /** Returns the built-in checks to run. */
  public List<Check> checks() {
    return List.copyOf(values.checks);
  }

  /** Returns the names of the chosen annotations. */
  public List<String> annotations() {
    return List.copyOf(values.annotations);
  }

  /** Tells whether every annotation was asked for. */
  public boolean allAnnotations() {
    return values.allAnnotations;
  }

  /** Returns which schedules count as runs. */
  public Fairness fairness() {
    return values.fairness;
  }

  /** Tells whether each statement is one step. */
  public boolean atomicStatements() {
    return values.atomicStatements;
  }

  /** Tells whether a wait on a condition variable may end without a signal. */
  public boolean spuriousWakeups() {
    return values.spuriousWakeups;
  }

  /** Tells whether the net is sliced before it is checked. */
  public boolean slicing() {
    return values.slicing;
  }

  /** Tells whether partial-order reduction is on. */
  public boolean partialOrderReduction() {
    return values.partialOrderReduction;
  }

  /** Returns the number of threads that search. */
  public int threads() {
    return values.threads;
  }

  /** Returns the time allowed for the whole request. */
  public Optional<Duration> timeout() {
    return values.timeout;
  }

  /** Returns the bytes that a search may use; without a figure, what the JVM can spare. */
  public OptionalLong maxMemory() {
    return values.maxMemory == 0 ? OptionalLong.empty() : OptionalLong.of(values.maxMemory);
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Collects a request. Methods that add something may be called many times. */
  public static final class Builder {
    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<Path, Charset> charsets = new HashMap<>();
    private final Map<Path, String> texts = new HashMap<>();
    private final List<Path> includeDirectories = new ArrayList<>();
    private final Map<String, String> macros = new LinkedHashMap<>();
    private final Map<Path, Compilation> compilations = new HashMap<>();
    private final Set<String> formulas = new LinkedHashSet<>();
    private final Set<Path> propertyFiles = new LinkedHashSet<>();
    private final Set<Check> checks = new LinkedHashSet<>();
    private final Set<String> annotations = new LinkedHashSet<>();
    private boolean allAnnotations;
    private Optional<Path> compileCommands = Optional.empty();
    private Optional<DataModel> dataModel = Optional.empty();
    private String entry = "main";
    private Fairness fairness = Fairness.WEAK;
    private boolean atomicStatements;
    private boolean spuriousWakeups = true;
    private boolean slicing = true;
    private boolean partialOrderReduction = true;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeout = Optional.empty();
    private long maxMemory;

    private Builder() {}

    private Builder(Builder other) {
      files.addAll(other.files);
      charsets.putAll(other.charsets);
      texts.putAll(other.texts);
      includeDirectories.addAll(other.includeDirectories);
      macros.putAll(other.macros);
      compilations.putAll(other.compilations);
      formulas.addAll(other.formulas);
      propertyFiles.addAll(other.propertyFiles);
      checks.addAll(other.checks);
      annotations.addAll(other.annotations);
      allAnnotations = other.allAnnotations;
      compileCommands = other.compileCommands;
      dataModel = other.dataModel;
      entry = other.entry;
      fairness = other.fairness;
      atomicStatements = other.atomicStatements;
      spuriousWakeups = other.spuriousWakeups;
      slicing = other.slicing;
      partialOrderReduction = other.partialOrderReduction;
      threads = other.threads;
      timeout = other.timeout;
      maxMemory = other.maxMemory;
    }

    /** Adds a {@code .c} or {@code .i} file to the program. */
    public Builder file(Path file) {
      files.add(file);
      return this;
    }

    /** Sets the encoding of any file that is read, a header too. It does not add the file. */
    public Builder charset(Path file, Charset charset) {
      charsets.put(key(file), charset);
      return this;
    }

    /** Uses this text for any file that is read, a header too. It does not add the file. */
    public Builder text(Path file, String text) {
      texts.put(key(file), text);
      return this;
    }

    /** Adds a folder to search for headers, as {@code -I} does. */
    public Builder includeDirectory(Path directory) {
      includeDirectories.add(directory);
      return this;
    }

    /** Defines a macro, as {@code -D name=value} does. */
    public Builder define(String name, String value) {
      macros.put(name, value);
      return this;
    }

    /**
     * Gives one file its own include paths, macros and forced includes, in place of any entry in
     * the compilation database. It does not add the file.
     */
    public Builder compilation(Path file, Compilation compilation) {
      compilations.put(key(file), compilation);
      return this;
    }

    /**
     * Takes include paths and macros from a {@code compile_commands.json}, and its C files too
     * unless files are given.
     */
    public Builder compileCommands(Path database) {
      compileCommands = Optional.of(database);
      return this;
    }

    /** Sets the widths of the integer types; by default LP64, or the compilation database's. */
    public Builder dataModel(DataModel model) {
      dataModel = Optional.of(model);
      return this;
    }

    /** Starts the program in this function instead of {@code main}. */
    public Builder entry(String function) {
      entry = function;
      return this;
    }

    /** Adds an LTL formula to check. */
    public Builder formula(String formula) {
      formulas.add(formula);
      return this;
    }

    /** Adds the properties of a file. */
    public Builder propertyFile(Path file) {
      propertyFiles.add(file);
      return this;
    }

    /** Adds a built-in check. */
    public Builder check(Check check) {
      checks.add(check);
      return this;
    }

    /** Adds the annotation of this name. */
    public Builder annotation(String name) {
      annotations.add(name);
      return this;
    }

    /** Adds every annotation in the program's files. */
    public Builder allAnnotations() {
      allAnnotations = true;
      return this;
    }

    /** Sets which schedules count as runs; weakly fair ones by default. */
    public Builder fairness(Fairness value) {
      fairness = value;
      return this;
    }

    /** Makes each statement one step, as the paper does; off by default. */
    public Builder atomicStatements(boolean on) {
      atomicStatements = on;
      return this;
    }

    /** Lets waits end without a signal; on by default. */
    public Builder spuriousWakeups(boolean on) {
      spuriousWakeups = on;
      return this;
    }

    /** Switches slicing; on by default. */
    public Builder slicing(boolean on) {
      slicing = on;
      return this;
    }

    /** Switches partial-order reduction; on by default. */
    public Builder partialOrderReduction(boolean on) {
      partialOrderReduction = on;
      return this;
    }

    /** Sets the number of threads that search, at least 1; one for each core by default. */
    public Builder threads(int count) {
      requirePositive(count > 0, "the number of threads");
      threads = count;
      return this;
    }

    /** Limits the time for the whole request; no limit by default. */
    public Builder timeout(Duration limit) {
      requirePositive(!limit.isNegative() && !limit.isZero(), "the timeout");
      timeout = Optional.of(limit);
      return this;
    }

    /** Limits the memory of a search. */
    public Builder maxMemory(long bytes) {
      requirePositive(bytes > 0, "the memory limit");
      maxMemory = bytes;
      return this;
    }

    /** Returns the request; later changes to this builder do not reach it. */
    public Request build() {
      return new Request(new Builder(this));
    }

    private static void requirePositive(boolean positive, String what) {
      if (!positive) {
        throw new IllegalArgumentException(what + " must be positive");
      }
    }
  }
}
