package com.radhaz.core.input;

/**
 * What is wrong with one input, and how to put it right.
 *
 * @param field the input's path, such as {@code antenna.diameterM}
 */
public record FieldProblem(String field, String message) {}
