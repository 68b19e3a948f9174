package org.pdnet.core.ltl;

import java.util.List;

/** The common shapes of a property, for people who know no LTL. */
public enum FormulaPattern {
  /** {@code G p}. */
  ALWAYS("Always", "G %s", "This is always true"),
  /** {@code G !p}. */
  NEVER("Never", "G !%s", "This is never true"),
  /** {@code F p}. */
  EVENTUALLY("Eventually", "F %s", "This becomes true"),
  /** {@code G (p -> F q)}. */
  LEADS_TO("Leads to", "G (%s -> F %s)", "Whenever this is true", "this follows"),
  /** {@code G !(p && q)}. */
  MUTUAL_EXCLUSION("Mutual exclusion", "G !(%s && %s)", "This is never true", "together with this"),
  /** {@code !q W p}. */
  PRECEDES("Precedes", "!%2$s W %1$s", "This must have been true", "by the time that this is");

  private final String title;
  private final String template;
  private final List<String> prompts;

  FormulaPattern(String title, String template, String... prompts) {
    this.title = title;
    this.template = template;
    this.prompts = List.of(prompts);
  }

  /** The pattern's name in a menu. */
  public String title() {
    return title;
  }

  /** What to ask the user for: one label for each condition. */
  public List<String> prompts() {
    return prompts;
  }

  /** The text of the formula, given one condition for each prompt. */
  public String fill(List<String> conditions) {
    if (conditions.size() != prompts.size()) {
      throw new IllegalArgumentException(title + " takes " + prompts.size() + " conditions");
    }
    return template.formatted(conditions.stream().map(FormulaPattern::operand).toArray());
  }

  private static String operand(String condition) {
    String text = condition.strip();
    return text.matches("\\w+(\\([\\w:]*\\))?|\\{[^{}]*}") ? text : "(" + text + ")";
  }
}
