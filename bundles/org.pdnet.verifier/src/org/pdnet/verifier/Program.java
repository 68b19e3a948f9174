package org.pdnet.verifier;

import java.io.IOException;
import java.util.List;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.source.Warning;

/**
 * A program that has been built into a net, which then serves any number of questions. It may be
 * shared between threads. Clients do not implement this interface.
 */
public interface Program {
  /** Returns the files that were read, headers too, as locations name them. */
  List<SourceFile> sources();

  /** Returns the warnings from building. */
  List<Warning> warnings();

  /** Returns every annotation in the sources that can be read. */
  List<Property> annotations();

  /**
   * Returns the properties that the request asks for, in the order of their results.
   *
   * @throws Refusal if one of them cannot be read or has an unknown name
   */
  List<Property> properties() throws Refusal;

  /** Returns what a formula can name, sorted by name. */
  List<Name> names();

  /**
   * Reads a formula and checks it against this program.
   *
   * @throws Refusal at the columns of bad syntax or an unknown name, suggesting any near miss
   */
  Property formula(String text) throws Refusal;

  /**
   * Checks that the atoms of a property make sense in this program.
   *
   * @throws Refusal at the columns of an unknown name, suggesting any near miss
   */
  void resolve(Property property) throws Refusal;

  /** Slices the program for a property, with no model checking. */
  Slice slice(Property property) throws Refusal;

  /** Writes the whole net. */
  void writeNet(NetFormat format, Appendable out) throws IOException;

  /** Verifies the request's properties. The time that building took counts towards the timeout. */
  Report verify(Monitor monitor) throws Refusal;

  /** Something that a formula can name, spelt as it is there: {@code count}, {@code main::i}. */
  record Name(String text, Kind kind) {
    /** What a name stands for. */
    public enum Kind {
      GLOBAL,
      LOCAL,
      CONSTANT,
      FUNCTION,
      LABEL
    }
  }
}
