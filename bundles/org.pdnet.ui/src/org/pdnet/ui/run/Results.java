package org.pdnet.ui.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;
import org.pdnet.ui.Signal;
import org.pdnet.ui.workspace.Target;
import org.pdnet.verifier.Progress;

/** The programs that were verified in this session, and their entries. Safe on any thread. */
public final class Results {
  /** The workbench's results. */
  public static final Results ALL = new Results();

  /** Raised when anything but a run's figures has changed, or may have gone out of date. */
  public final Signal changed = new Signal();

  /** Raised when a run has new figures. */
  public final Signal progressed = new Signal();

  private final Map<IFile, Section> sections = new LinkedHashMap<>();
  private final Map<Entry.Key, Entry> entries = new LinkedHashMap<>();
  private volatile Set<Job> owing = Set.of();
  private Optional<Object> latest = Optional.empty();

  /** A program, and what its last run had to say of it as a whole. */
  public record Section(Target target, Optional<Refusal> refusal, List<Warning> warnings) {}

  private Results() {}

  /** The programs, oldest first. */
  public synchronized List<Section> sections() {
    return List.copyOf(sections.values());
  }

  /** The program with this main file. */
  public synchronized Optional<Section> section(IFile main) {
    return sections.containsKey(main) ? Optional.of(sections.get(main)) : Optional.empty();
  }

  /** The entries of all programs. */
  public synchronized List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** The entries of one program. */
  public List<Entry> entries(IFile main) {
    return entries().stream().filter(entry -> entry.key().main().equals(main)).toList();
  }

  /** The entry with this key. */
  public synchronized Optional<Entry> entry(Entry.Key key) {
    return entries.containsKey(key) ? Optional.of(entries.get(key)) : Optional.empty();
  }

  /** The entries for a question, in each program that a file is part of. */
  public List<Entry> about(IFile file, Question question) {
    return sections().stream()
        .map(Section::target)
        .filter(target -> target.contains(file))
        .flatMap(target -> entry(new Entry.Key(target.main(), question)).stream())
        .toList();
  }

  /** The key or main file that most deserves attention since this was last asked. */
  public synchronized Optional<Object> takeLatest() {
    Optional<Object> taken = latest;
    latest = Optional.empty();
    return taken;
  }

  synchronized void pointAt(Object keyOrMain) {
    latest = Optional.of(keyOrMain);
    changed.raise();
  }

  synchronized void put(Section section) {
    sections.put(section.target().main(), section);
    changed.raise();
  }

  /** Replaces a section, unless it was removed in the meantime. */
  synchronized void update(Section section) {
    sections.replace(section.target().main(), section);
    changed.raise();
  }

  /** Hands a question to a job. Any earlier job has no more say in it. */
  synchronized void assign(Entry.Key key, Job job) {
    entries.put(
        key, new Entry(key, entry(key).flatMap(Entry::answer), Optional.of(job), Optional.empty()));
    entriesChanged();
  }

  /** Whether a job has a question left. A replay asks at every step, so this takes no lock. */
  boolean awaits(Job job) {
    return owing.contains(job);
  }

  private List<Entry> assignedTo(Job job) {
    return entries.values().stream().filter(entry -> entry.isRunBy(job)).toList();
  }

  synchronized void progress(Job job, Progress progress) {
    for (Entry entry : assignedTo(job)) {
      boolean meant =
          progress.property().isEmpty()
              || progress.property().equals(entry.key().question().label());
      entries.put(
          entry.key(),
          new Entry(
              entry.key(),
              entry.answer(),
              entry.run(),
              meant ? Optional.of(progress) : Optional.empty()));
      (meant == entry.progress().isPresent() ? progressed : changed).raise();
    }
  }

  /** Stores an answer and returns true, if the question is still this job's. */
  synchronized boolean answer(Job job, Entry.Key key, Entry.Answer answer) {
    if (entry(key).filter(entry -> entry.isRunBy(job)).isEmpty()) {
      return false;
    }
    entries.put(key, new Entry(key, Optional.of(answer), Optional.empty(), Optional.empty()));
    entriesChanged();
    return true;
  }

  /** Takes back what a job has left unanswered. */
  synchronized void release(Job job) {
    for (Entry entry : assignedTo(job)) {
      entries.put(
          entry.key(), new Entry(entry.key(), entry.answer(), Optional.empty(), Optional.empty()));
    }
    entriesChanged();
  }

  synchronized void remove(Entry.Key key) {
    entries.remove(key);
    entriesChanged();
  }

  synchronized void remove(IFile main) {
    sections.remove(main);
    entries.keySet().removeIf(key -> key.main().equals(main));
    entriesChanged();
  }

  private void entriesChanged() {
    owing = entries.values().stream().flatMap(it -> it.run().stream()).collect(Collectors.toSet());
    changed.raise();
  }
}
