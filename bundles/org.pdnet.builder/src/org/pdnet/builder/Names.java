package org.pdnet.builder;

import java.util.List;
import java.util.Map;

/**
 * What a formula may name in a program, for completion. Each list is sorted.
 *
 * @param constants enum constants
 * @param functions those that the user's files define or call
 * @param labels by function
 * @param locals parameters and locals, by function
 */
public record Names(
    List<String> globals,
    List<String> constants,
    List<String> functions,
    Map<String, List<String>> labels,
    Map<String, List<String>> locals) {}
